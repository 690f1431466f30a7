import {
  allRules,
  isGroup,
  not,
  pathOf,
  type Condition,
  type Related,
  type Test,
} from '../../../meaning/condition';
import { firstOf } from '../../../server/firstOf';
import { andThen, cannotExpress, isRefusal, unlessRefused, type Refusal } from '../../../write/Refusal';
import { argsOf, freeNested, nestedEntry, placeInside, type Entry, type Place, type Placed } from './Place';
import { placeFlag } from './placeFlag';
import { placeAnd, placeAsItems, placeAsOne, placeOr, placeWhole } from './placeGroup';
import { placeRelated } from './placeRelated';
import { placeTest } from './placeTest';
import { lacksArgument } from './refusals';
import { isTested, rephrase } from './rephrase';

/** Finds free arguments for a condition: as it is, in other words, or else inside a group. */
export function placeCondition(place: Place, condition: Condition): Placed {
  if (place.patience.left-- <= 0)
    return cannotExpress(
      place.table.server,
      'a filter this intricate',
      pathOf(condition),
      () => 'Simplify it.',
    );
  const direct = placeAsItIs(place, condition);
  if (direct && !isRefusal(direct)) return direct;

  const refusals: Refusal[] = direct ? [direct] : [];
  const rephrased = rephrase(place, condition, (further, other) => {
    const placed = placeCondition(further, other);
    // A rule on a relation is best explained by the rule on its path, and a test as the user wrote it.
    if (isRefusal(placed) && condition.kind === 'related') refusals.push(placed);
    return unlessRefused(placed);
  });
  return (
    rephrased ??
    placeInNot(place, condition) ??
    placeInGroup(place, condition) ??
    refusals[0] ??
    lacksArgument(place, condition)
  );
}

function placeAsItIs(place: Place, condition: Condition): Placed | undefined {
  if (condition.kind === 'test') return placeTest(place, condition) ?? placeFlag(place, condition);
  if (condition.kind === 'related')
    return placeFlag(place, condition) ?? placeRelated(place, condition, placeCondition);
  if (!condition.parts.length) return undefined;
  const placeParts = condition.kind === 'and' ? placeAnd : placeOr;
  return (
    placeWhole(place, condition) ??
    placeFlag(place, condition) ??
    placeParts(place, condition, placeCondition)
  );
}

/** Some servers negate the keys of a `not` one by one, and others together, so it gets only one. */
function placeInNot(place: Place, condition: Condition): readonly Entry[] | undefined {
  if (place.isNegated || place.isOnOneRow || !allRules(condition, isAboutAbsence)) return undefined;
  const needsOwnNullTest = place.needsOwnNullTest || !allRules(condition, ({ negated }) => !!negated);
  return firstOf(freeNested(place, 'not'), (nested) => {
    if (nested.dropsNulls && !allRules(condition, isNeverUnknown)) return undefined;
    const inside = { ...placeInside(place, nested), isNegated: true, needsOwnNullTest };
    const placed = andThen(placeAsOne(inside, not(condition), placeCondition), (entries) => {
      const args = argsOf(entries);
      return [...place.entries, nestedEntry(place, nested, nested.isList ? [args] : args)];
    });
    return unlessRefused(placed);
  });
}

/** The input of a group may have arguments that the one around it lacks. */
function placeInGroup(place: Place, condition: Condition): readonly Entry[] | undefined {
  if (place.outer || isGroup(condition)) return undefined;
  if (condition.kind === 'test' && !isTested(place, condition.column.name)) return undefined;
  return firstOf([...freeNested(place, 'and'), ...freeNested(place, 'or')], (nested) =>
    unlessRefused(placeAsItems(place, nested, condition, placeCondition)),
  );
}

/** A server that can ask only whether a value exists says `isNull` as the opposite of that. */
function isAboutAbsence(rule: Test | Related): boolean {
  return !!rule.negated || (rule.kind === 'test' && rule.op === 'isNull');
}

/** In SQL a comparison with null is unknown, and so is its opposite. */
function isNeverUnknown(rule: Test | Related): boolean {
  return rule.kind === 'test' ? rule.column.required || rule.op === 'isNull' : rule.relation.type === 'many';
}
