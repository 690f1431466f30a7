import type { Operator } from '../../meaning/format';
import {
  compares,
  joined,
  opposite,
  oppositeWithoutNulls,
  testsEmpty,
  testsText,
  withoutWholeDays,
  type Question,
} from '../questions';

// The options of the grid's filters, in its order, and what each asks of a server.

const CASELESS = { ignoreCase: true };

export function textOptions(): Record<string, Question> {
  return {
    contains: testsText('contains', CASELESS),
    notContains: opposite(testsText('contains', CASELESS)),
    equals: testsText('eq', CASELESS),
    notEqual: opposite(testsText('eq', CASELESS)),
    startsWith: testsText('startsWith', CASELESS),
    endsWith: testsText('endsWith', CASELESS),
    blank: testsEmpty,
    notBlank: opposite(testsEmpty),
  };
}

export function booleanOptions(): Record<string, Question> {
  return {
    true: (abilities) => [abilities.rule('eq', true)],
    false: (abilities) => [abilities.rule('eq', false)],
  };
}

export function numberOptions(): Record<string, Question> {
  return {
    equals: compares('eq'),
    notEqual: oppositeWithoutNulls(compares('eq')),
    greaterThan: compares('gt'),
    greaterThanOrEqual: compares('gte'),
    lessThan: compares('lt'),
    lessThanOrEqual: compares('lte'),
    inRange: joined('and', compares('gt'), compares('lt')),
    blank: testsEmpty,
    notBlank: opposite(testsEmpty),
  };
}

export function dateOptions(): Record<string, Question> {
  // To the grid, a day on a DateTime is its midnight.
  const date = (op: Operator): Question => withoutWholeDays(compares(op));
  return {
    equals: date('eq'),
    notEqual: oppositeWithoutNulls(date('eq')),
    lessThan: date('lt'),
    greaterThan: date('gt'),
    inRange: joined('and', date('gt'), date('lt')),
    blank: testsEmpty,
    notBlank: opposite(testsEmpty),
  };
}
