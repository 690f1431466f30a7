import type { Operator } from '../../meaning/format';
import {
  compares,
  comparesWithSeveral,
  joined,
  opposite,
  oppositeWithoutNulls,
  testsEmpty,
  testsText,
  withoutWholeDays,
  type Question,
} from '../questions';

export type GridType = 'string' | 'number' | 'boolean' | 'date' | 'dateTime' | 'singleSelect' | 'multiSelect';

type Operators = Record<string, Question>;

/** The operators that the grid offers for each type unless it is told otherwise, and what each asks of a server. */
export const STOCK_OPERATORS: Record<GridType, () => Operators> = {
  string: stringOperators,
  number: numberOperators,
  boolean: booleanOperators,
  singleSelect: singleSelectOperators,
  multiSelect: multiSelectOperators,
  date: dateOperators,
  dateTime: dateTimeOperators,
};

const CASELESS = { ignoreCase: true };

function stringOperators(): Operators {
  return {
    contains: testsText('contains', CASELESS),
    doesNotContain: opposite(testsText('contains', CASELESS)),
    equals: testsText('eq', CASELESS),
    doesNotEqual: opposite(testsText('eq', CASELESS)),
    startsWith: testsText('startsWith', CASELESS),
    endsWith: testsText('endsWith', CASELESS),
    isEmpty: testsEmpty,
    isNotEmpty: opposite(testsEmpty),
    isAnyOf: testsText('in', CASELESS),
  };
}

function numberOperators(): Operators {
  return {
    '=': compares('eq'),
    '!=': opposite(compares('eq')),
    '>': compares('gt'),
    '>=': compares('gte'),
    '<': compares('lt'),
    '<=': compares('lte'),
    isEmpty: testsEmpty,
    isNotEmpty: opposite(testsEmpty),
    isAnyOf: comparesWithSeveral('in'),
  };
}

function booleanOperators(): Operators {
  // The column shows null as false.
  return {
    is: (abilities) => [abilities.rule('eq', true), abilities.rule('ne', true)],
  };
}

function singleSelectOperators(): Operators {
  return {
    is: compares('eq'),
    not: compares('ne'),
    isAnyOf: comparesWithSeveral('in'),
  };
}

function multiSelectOperators(): Operators {
  const hasItems: Question = (abilities) => [abilities.rule('hasAny', abilities.column.values)];
  return {
    contains: comparesWithSeveral('hasAny'),
    doesNotContain: opposite(comparesWithSeveral('hasAny')),
    isEmpty: opposite(hasItems),
    isNotEmpty: hasItems,
  };
}

function dateOperators(): Operators {
  return {
    is: date('eq'),
    not: oppositeWithoutNulls(date('eq')),
    after: date('gt'),
    onOrAfter: date('gte'),
    before: date('lt'),
    onOrBefore: date('lte'),
    isEmpty: testsEmpty,
    isNotEmpty: opposite(testsEmpty),
  };
}

/** A time stands for its whole minute. */
function dateTimeOperators(): Operators {
  return {
    ...dateOperators(),
    is: joined('and', date('gte'), date('lt')),
    not: joined('or', date('lt'), date('gte')),
  };
}

function date(op: Operator): Question {
  return withoutWholeDays(compares(op));
}
