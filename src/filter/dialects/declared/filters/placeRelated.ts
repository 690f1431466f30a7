import {
  allRules,
  group,
  hasValue,
  holdsWithoutRow,
  isEveryRow,
  isGroup,
  mapGroup,
  not,
  type Condition,
  type Related,
} from '../../../meaning/condition';
import type { NestedInput } from '../../../server/DeclaredFilters';
import { firstOf } from '../../../server/firstOf';
import { insideByPaths } from '../../../write/byPaths';
import { andThen, unlessRefused } from '../../../write/Refusal';
import { tighten } from '../../../write/tighten';
import { meetsNoNull } from '../../../write/writeRelated';
import { withNeededArguments } from './neededArguments';
import {
  argsOf,
  freeNested,
  nestedEntry,
  placeInside,
  type Place,
  type PlaceCondition,
  type Placed,
} from './Place';
import { placeAsOne } from './placeGroup';

/** Puts a rule on a relation into that relation's input, or into an argument for a path through it. */
export function placeRelated(place: Place, rule: Related, put: PlaceCondition): Placed | undefined {
  const { relation, where, negated } = rule;
  // Many servers take an empty object for no filter.
  if (isEveryRow(where)) return undefined;
  const into = (op: NestedInput['op'], inside: (nested: NestedInput) => Condition[]): (() => Placed)[] =>
    freeNested(place, op, relation.name).flatMap((nested) =>
      inside(nested).map((condition) => () => enter(place, nested, rule, condition, put)),
    );
  const attempts = negated
    ? [...into('none', () => [where]), ...into('every', (nested) => forEvery(nested, not(where)))]
    : into('some', (nested) => (mayMeetMissingRow(nested, rule) ? [] : [where]));
  if (!negated && relation.type === 'many')
    attempts.push(() => put({ ...place, isOnOneRow: true }, tighten(insideByPaths(rule))));

  const refusals: Placed[] = [];
  const placed = firstOf(attempts, (attempt) => {
    const result = attempt();
    refusals.push(result);
    return unlessRefused(result);
  });
  return placed ?? refusals[0];
}

function enter(
  place: Place,
  nested: NestedInput,
  rule: Related,
  where: Condition,
  put: PlaceCondition,
): Placed {
  const inside = {
    ...placeInside(place, nested),
    fields: rule.relation.fields,
    isOnOneRow: nested.takesOneRule,
    needsOwnNullTest: place.needsOwnNullTest || nested.op === 'every',
  };
  const takesOne = nested.takesOneRule || (place.takesOneTest && rule.relation.type === 'one');
  const entries = takesOne
    ? placeAsOne(inside, where, put)
    : andThen(put(inside, where), (held) => withNeededArguments({ ...inside, entries: held }, where));
  return andThen(entries, (held) => {
    const args = argsOf(held);
    return [...place.entries, nestedEntry(place, nested, nested.isList ? [args] : args)];
  });
}

/** In a join, a row that is not there may pass for one full of nulls. */
function mayMeetMissingRow({ takesOneRule }: NestedInput, { relation, where }: Related): boolean {
  const mayBeJoined = relation.type === 'one' ? !relation.required : takesOneRule;
  return !!mayBeJoined && holdsWithoutRow(where);
}

/** Servers disagree on whether a null passes `every`, so nulls are kept out in so many words where that can be said. */
function forEvery({ dropsNulls }: NestedInput, where: Condition): Condition[] {
  if (meetsNoNull(where)) return [where];
  if (!dropsNulls) return [withoutNulls(where), where];
  return allRules(where, ({ kind }) => kind === 'test') ? [withoutNulls(where)] : [];
}

function withoutNulls(condition: Condition): Condition {
  if (isGroup(condition)) return mapGroup(condition, withoutNulls);
  const failsOnNull = condition.kind === 'test' && condition.op !== 'isNull' && !condition.negated;
  return failsOnNull ? group('and', [condition, hasValue(condition)]) : condition;
}
