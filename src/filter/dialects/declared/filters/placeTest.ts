import { group, isGroup, nullTest, type Condition, type Test } from '../../../meaning/condition';
import type { Value } from '../../../meaning/values';
import { firstOf } from '../../../server/firstOf';
import {
  asInclusive,
  dayBeside,
  equivalents,
  inTwoTests,
  isBound,
  isLowerBound,
  MAX_INT,
  MIN_INT,
  ofValues,
} from '../../../write/equivalents';
import { rewordings } from '../../../write/rewordings';
import { dayStartedBy, operandFor, operandOf, standsFor, takesDays } from './operand';
import { isFree, slotsOf, type Entry, type Place, type Slot } from './Place';

/** Puts a test into one argument, if a free one stands for it. */
export function placeTest(place: Place, original: Test): readonly Entry[] | undefined {
  const slots = usableSlots(place, original.column.name);
  if (!slots.length) return undefined;
  const tests = isOwnNullTest(place, original) ? [original] : equivalents(original);
  const placed = firstOf(tests, (test) =>
    firstOf(ownOperatorFirst(slots, test), (slot) =>
      standsFor(slot, test) ? fill(place, slot, operandFor(slot, test)) : undefined,
    ),
  );
  return placed ?? firstOf(tests, (test) => placeAsOpenRange(place, test));
}

/** A bound on an Int is a range that reaches to the least or the greatest Int. */
function placeAsOpenRange(place: Place, bound: Test): readonly Entry[] | undefined {
  if (bound.column.type !== 'Int' || !isBound(bound)) return undefined;
  const end: Test = isLowerBound(bound)
    ? { ...bound, op: 'lte', value: MAX_INT }
    : { ...bound, op: 'gte', value: MIN_INT };
  return placePair(place, bound, end);
}

/** The other ways to say a test, less those that lead back to a test which is being reworded. */
export function otherWords(place: Place, test: Test): Condition[] {
  if (place.reworded.includes(kindOf(test)) || isOwnNullTest(place, test)) return [];
  const passesNull = test.negated && test.op !== 'isNull' && !test.column.required;
  return [
    ...(passesNull ? [group('or', [ofValues(test), nullTest(test)])] : []),
    ...rewordings(place.table, test),
    ...inTwoTests(test),
  ];
}

export function whileRewording(place: Place, test: Test): Place {
  return { ...place, reworded: [...place.reworded, kindOf(test)] };
}

/** Puts two tests that must both hold into one argument: a range, or an exclusion that drops the nulls too. */
export function placePair(place: Place, first: Test, second: Test): readonly Entry[] | undefined {
  if (isOwnNullTest(place, first) || isOwnNullTest(place, second)) return undefined;
  return firstOf(usableSlots(place, first.column.name), (slot) =>
    fill(place, slot, pairOperand(slot, first, second) ?? pairOperand(slot, second, first)),
  );
}

/** Whether a condition is a test that one of the place's arguments may take together with another. */
export function mayPair(place: Place, part: Condition): part is Test {
  if (isGroup(part) || part.kind === 'related') return false;
  return slotsOf(place.input, part.column.name).some(
    (slot) => slot.op === 'between' || slot.dropsNulls || takesDays(slot, part.column),
  );
}

export function usableSlots(place: Place, field?: string): Slot[] {
  const slots = slotsOf(place.input, field).filter(
    ({ alone }) => !alone || (place.takesAlone && !place.outer),
  );
  return place.isTrial ? slots.map(forTrial) : slots;
}

/** A refused text is an exception that the user is told of. A refused value of an enum would stand in a UI's choices. */
function forTrial(slot: Slot): Slot {
  const item = typeof slot.takes === 'object' && 'list' in slot.takes ? slot.takes.list : slot.takes;
  return typeof item === 'object' && 'enum' in item ? slot : { ...slot, refuse: undefined };
}

/** Gives an argument its value. Only `hasAll` can take that of a second rule. */
export function fill(place: Place, slot: Slot, value: unknown): readonly Entry[] | undefined {
  if (value === undefined) return undefined;
  const { entries } = place;
  const { at, fills } = slot;
  if (isFree(place, slot)) return [...entries, { at, fills, value }];
  const earlier = entries.find((entry) => String(entry.at) === String(at));
  if (slot.op !== 'hasAll' || !Array.isArray(earlier?.value) || !Array.isArray(value)) return undefined;
  const items: unknown[] = earlier.value.concat(value);
  const all = [...new Map(items.map((item) => [JSON.stringify(item), item])).values()];
  return entries.map((entry) => (entry === earlier ? { ...entry, value: all } : entry));
}

function pairOperand(slot: Slot, first: Test, second: Test): unknown {
  if (slot.dropsNulls && first.negated && second.op === 'isNull' && second.negated)
    return standsFor(slot, ofValues(first)) ? operandFor(slot, first) : undefined;
  const isRange = [first, second].every((test) => isBound(test) && !test.negated);
  if (!isRange || !isLowerBound(first) || isLowerBound(second) || slot.value !== undefined) return undefined;
  if (takesDays(slot, first.column)) return daysOperand(slot, first, second);
  const [low, high] = [asInclusive(first), asInclusive(second)];
  if (slot.op !== 'between' || low.op !== 'gte' || high.op !== 'lte') return undefined;
  return operandOf(slot, [low.value, high.value] as Value[], first.column);
}

function daysOperand(slot: Slot, low: Test, high: Test): unknown {
  const [start, end] = [low, high].map(({ value }) => dayStartedBy(value as Value));
  const last = end && dayBeside(end, -1);
  if (low.op !== 'gte' || high.op !== 'lt' || !start || !last) return undefined;
  if (slot.op === 'between') return operandOf(slot, [start, last]);
  return start === last && (slot.op === 'eq' || slot.op === 'in') ? operandOf(slot, [start]) : undefined;
}

/** `eq` goes to an argument for `eq` before one for `in`. */
function ownOperatorFirst(slots: readonly Slot[], { op, negated }: Test): Slot[] {
  const own = negated && op === 'eq' ? 'ne' : op;
  return [...slots].sort((a, b) => Number(b.op === own) - Number(a.op === own));
}

function isOwnNullTest({ needsOwnNullTest }: Place, { op }: Test): boolean {
  return !!needsOwnNullTest && op === 'isNull';
}

function kindOf({ op, negated, column }: Test): string {
  return `${op} ${!!negated} ${column.required}`;
}
