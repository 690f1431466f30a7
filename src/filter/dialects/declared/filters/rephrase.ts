import {
  EVERY_ROW,
  group,
  holdsWithoutRow,
  isEveryRow,
  isGroup,
  negatedIf,
  not,
  related,
  test,
  type Condition,
  type Related,
} from '../../../meaning/condition';
import { firstOf } from '../../../server/firstOf';
import { byPaths } from '../../../write/byPaths';
import { valuesOf } from '../../../write/equivalents';
import { tighten } from '../../../write/tighten';
import { filtersOf, type Place } from './Place';
import { otherWords, whileRewording } from './placeTest';

/** Tries the other ways to say a rule, and gives the first result. */
export function rephrase<T>(
  place: Place,
  condition: Condition,
  attempt: (place: Place, other: Condition) => T | undefined,
): T | undefined {
  if (isGroup(condition)) return undefined;
  if (condition.kind === 'related')
    return firstOf(aboutRelation(place, condition), (other) => attempt(place, other));
  if (!isTested(place, condition.column.name)) return undefined;
  const further = whileRewording(place, condition);
  return firstOf(otherWords(place, condition), (other) => attempt(further, other));
}

/** Whether any argument of the list is about a field of this name. No other words help where none is. */
export function isTested({ table }: Place, name: string): boolean {
  return filtersOf(table).inputs.some(({ fields }) => fields.some(({ field }) => field === name));
}

export function isEntered({ table }: Pick<Place, 'table'>, name: string): boolean {
  return filtersOf(table).inputs.some(({ nested }) => nested.some(({ field }) => field === name));
}

function aboutRelation(place: Place, rule: Related): Condition[] {
  const isOne = rule.relation.type === 'one';
  const ways = isOne ? [tighten(byPaths(rule, ({ name }) => name === rule.relation.name))] : [];
  if (isEveryRow(rule.where)) return ways;
  const isInput = isEntered(place, rule.relation.name);
  return [
    ...ways,
    ...(isOne && isInput ? apartFromMissing(rule) : []),
    ...(isOne && !isInput ? [] : byParts(rule)),
  ];
}

/** Servers disagree on whether a missing row meets the rules inside a relation's input, so that is said beside them. */
function apartFromMissing({ relation, where, negated, path }: Related): Condition[] {
  const exists = related(relation, EVERY_ROW, path);
  const ifThere = (inside: Condition): Condition => related({ ...relation, required: true }, inside, path);
  if (negated) return [group('or', [ifThere(not(where)), not(exists)])];
  return !relation.required && holdsWithoutRow(where) ? [group('and', [ifThere(where), exists])] : [];
}

/** Some row meets one of two conditions if some row meets one, or some row the other. */
function byParts({ relation, where, negated, path }: Related): Condition[] {
  const isChoice = where.kind === 'test' && where.op === 'in' && !where.negated;
  const whole = isChoice
    ? group(
        'or',
        valuesOf(where).map((value) => test(where, 'eq', value)),
      )
    : where;
  if (!isGroup(whole) || (whole.kind === 'and' && relation.type === 'many')) return [];
  const parts = whole.parts.map((part) => related(relation, part, path));
  return [negatedIf(negated, group(whole.kind, parts))];
}
