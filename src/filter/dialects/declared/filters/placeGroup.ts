import { group, type Condition, type Group, type Test } from '../../../meaning/condition';
import type { NestedInput } from '../../../server/DeclaredFilters';
import type { Args } from '../../../server/Dialect';
import { firstOf } from '../../../server/firstOf';
import { allOf, andThen, isRefusal, unlessRefused, type Refusal } from '../../../write/Refusal';
import { withNeededArguments } from './neededArguments';
import {
  argsOf,
  freeNested,
  inputAt,
  isFree,
  nestedEntry,
  placeInside,
  type Entry,
  type Place,
  type PlaceCondition,
  type Placed,
} from './Place';
import { flagsOf, placeFlag } from './placeFlag';
import { mayPair, placePair } from './placeTest';
import { lacksGroup, needsOneArgument } from './refusals';
import { rephrase } from './rephrase';

// Servers disagree on what two tests mean in one item of a group, so each item gets one.

/** The entries of each item of a group. */
type Items = (readonly Entry[])[];

export function placeAnd(place: Place, condition: Group, put: PlaceCondition): Placed {
  const parts = withPairs(place, condition.parts);
  if (place.isOnOneRow) return needsOneArgument(place, condition, 'one related row');
  const [nested] = freeNested(place, 'and');
  if (!nested) return placeEach(place, parts, put);
  const placed = placeInAnd(place, nested, parts, put);
  // Where the items are of the place's own input, they could take all that it can.
  const mayDoMore = placeInside(place, nested).input !== place.input;
  return isRefusal(placed) && mayDoMore ? placeEach(place, parts, put) : placed;
}

export function placeOr(place: Place, condition: Group, put: PlaceCondition): Placed {
  const attempts = freeNested(place, 'or').map((nested) => placeAsItems(place, nested, condition, put));
  return firstOf(attempts, unlessRefused) ?? attempts[0] ?? lacksGroup(place, condition);
}

/** Gives a group the items that a condition comes to. */
export function placeAsItems(
  place: Place,
  nested: NestedInput,
  condition: Condition,
  put: PlaceCondition,
): Placed {
  const items = itemsOf(placeInside(place, nested), condition, put);
  return andThen(items, (all) => withGroup(place, nested, all, condition));
}

/** Puts a condition into one argument of a new object. */
export function placeAsOne(inside: Place, condition: Condition, put: PlaceCondition): Placed {
  return andThen(put({ ...inside, takesOneTest: true }, condition), (entries) =>
    entries.length === 1
      ? withNeededArguments({ ...inside, entries }, condition)
      : needsOneArgument(inside, condition, `"${inside.outer?.at.at(-1)}"`),
  );
}

/** Puts a group into one argument, if it is a pair that one takes. */
export function placeWhole(place: Place, { kind, parts }: Group): readonly Entry[] | undefined {
  const [first, second, third] = parts;
  const isPair = kind === 'and' && !third && first?.kind === 'test' && second?.kind === 'test';
  return isPair && first.column.name === second.column.name ? placePair(place, first, second) : undefined;
}

function placeEach(place: Place, parts: readonly Condition[], put: PlaceCondition): Placed {
  let { entries } = place;
  for (const part of parts) {
    const placed = put({ ...place, entries }, part);
    if (isRefusal(placed)) return placed;
    entries = placed;
  }
  return entries;
}

/** The parts that the group can take become its items, and the others stand beside it. */
function placeInAnd(
  place: Place,
  nested: NestedInput,
  parts: readonly Condition[],
  put: PlaceCondition,
): Placed {
  const inside = placeInside(place, nested);
  const items: Items = [];
  const others: Condition[] = [];
  for (const part of parts) {
    const own = itemsOf(inside, part, put);
    if (!isRefusal(own)) items.push(...own);
    else if (inside.input === place.input) return own;
    else others.push(part);
  }
  const entries = items.length ? withGroup(place, nested, items, group('and', parts)) : place.entries;
  return andThen(entries, (held) => placeEach({ ...place, entries: held }, others, put));
}

/** A group of the outer one's kind, and a rule that comes to such a group, give several items. */
function itemsOf(inside: Place, condition: Condition, put: PlaceCondition): Items | Refusal {
  const kind = inside.outer?.op;
  if (condition.kind === kind && !(kind === 'and' && inside.isOnOneRow)) {
    const { parts } = condition;
    const whole = placeWhole(inside, condition) ?? placeFlag(inside, condition);
    if (whole)
      return andThen(withNeededArguments({ ...inside, entries: whole }, condition), (item) => [item]);
    return andThen(
      allOf(parts, (part) => itemsOf(inside, part, put)),
      (items) => items.flat(),
    );
  }
  const one = placeAsOne(inside, condition, put);
  if (!isRefusal(one)) return [one];
  const several = rephrase(inside, condition, (further, other) =>
    other.kind === kind ? unlessRefused(itemsOf(further, other, put)) : undefined,
  );
  return several ?? one;
}

/** A group that takes an object has its items as the keys of that. */
function withGroup(place: Place, nested: NestedInput, items: Items, condition: Condition): Placed {
  const isDistinct = (item: readonly Entry[], index: number): boolean =>
    item.every((entry) =>
      isFree({ entries: items.slice(0, index).flat() }, { ...entry, fills: entry.at.slice(0, 1) }),
    );
  const asObject = (): Args | undefined =>
    items.every(isDistinct) ? argsOf(items.flat()) : asChain(place, nested, items);
  const value = nested.isList ? items.map(argsOf) : asObject();
  if (!value) return needsOneArgument(place, condition, `a key of "${nested.at.at(-1)}"`);
  return [...place.entries, nestedEntry(place, nested, value)];
}

/** An `and` that takes its own input has room for any number of items: `{ a, AND: { b, AND: { c } } }`. */
function asChain(place: Place, { op, input }: NestedInput, items: Items): Args | undefined {
  const link = inputAt(place.table, input).nested.find((inner) => inner.op === op && inner.input === input);
  if (op !== 'and' || !link || link.isList || link.fillsObject) return undefined;
  if (!isFree({ entries: items.flat() }, { at: link.at, fills: link.at })) return undefined;
  const chained = items.reduceRight((rest, item) => [...item, nestedEntry(place, link, argsOf(rest))]);
  return argsOf(chained);
}

/** The same parts, with each two that one argument takes together as a group of their own. */
function withPairs(place: Place, parts: readonly Condition[]): Condition[] {
  if (parts.length < 3) return [...parts];
  const places = [place, ...freeNested(place, 'and').map((nested) => placeInside(place, nested))];
  const result: Condition[] = [];
  for (const part of parts) {
    const isCandidate =
      part.kind === 'test' && places.some((one) => mayPair(one, part) || flagsOf(one).length);
    const index = isCandidate ? result.findIndex((other) => isPair(places, other, part)) : -1;
    const partner = result[index];
    if (partner) result[index] = { kind: 'and', parts: [partner, part] };
    else result.push(part);
  }
  return result;
}

function isPair(places: readonly Place[], first: Condition, second: Test): boolean {
  if (first.kind !== 'test' || first.column.name !== second.column.name) return false;
  const pair: Group = { kind: 'and', parts: [first, second] };
  return places.some((place) => placeWhole(place, pair) ?? placeFlag(place, pair));
}
