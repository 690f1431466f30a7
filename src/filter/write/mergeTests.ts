import { compare } from '../meaning/compare';
import {
  group,
  hasValue,
  NO_ROW,
  not,
  test,
  type Condition,
  type Subject,
  type Test,
} from '../meaning/condition';
import { decimalParts, type Value } from '../meaning/values';
import { allValuesOf, asInclusive, isBound, isLowerBound, ofValues, turned, valuesOf } from './equivalents';

/** As few tests as mean the same as some tests of one column that must all hold. */
export function mergeTests(given: readonly [Test, ...Test[]]): Condition {
  // Some may have been merged before, and so no longer say that their column can be null.
  const first = given.find(({ column }) => !column.required) ?? given[0];
  const tests = given.map((part) => ({ ...part, column: first.column }));
  // A null fails every test but `isNull`, and so passes their negations.
  const barsNull = first.column.required || tests.some(({ op, negated }) => (op === 'isNull') === !!negated);
  const nullTest = tests.find(({ op, negated }) => op === 'isNull' && !negated);
  if (nullTest) return barsNull ? NO_ROW : nullTest;

  const onValues = tests.filter(({ op }) => op !== 'isNull');
  const own = onValues.map((part) => (barsNull && part.negated ? besideNotNull(part) : part));
  const isExact = !first.ignoreCase && !first.column.isCaseless && !first.column.isArray;
  const candidates = isExact ? candidatesOf(own, barsNull ? first : undefined) : undefined;
  if (candidates) return amongCandidates(candidates, own);

  const bounds = isExact ? own.filter(isBound) : [];
  const exclusions = own.filter(isExclusion);
  const others = own.filter((part) => !isExclusion(part) && !(isExact && isBound(part)));
  const merged = [...tightest(bounds), ...excludeAll(exclusions), ...withoutRepeats(others)];
  const needsNotNull = barsNull && merged.every((part) => part.kind === 'test' && part.negated);
  return group('and', needsNotNull ? [...merged, hasValue(first)] : merged);
}

/** The simplest test for one of some values. */
export function amongValues(subject: Subject, values: readonly Value[]): Condition {
  const distinct = [...new Map(values.map((value) => [identityOf(subject, value), value])).values()];
  const [only] = distinct;
  if (only === undefined) return NO_ROW;
  if (distinct.length === allValuesOf(subject.column)?.length) return hasValue(subject);
  return distinct.length === 1 ? test(subject, 'eq', only) : test(subject, 'in', distinct);
}

/** Where another test keeps the nulls out, it does not matter what a negation makes of them. */
function besideNotNull(negation: Test): Test {
  const bound = turned(ofValues(negation));
  return bound ? { ...bound, column: negation.column } : ofValues(negation);
}

/** A test that lists all the values that may pass. */
function candidatesOf(tests: readonly Test[], notNull: Subject | undefined): Test | undefined {
  const all = notNull && allValuesOf(notNull.column);
  return tests.find((part) => isChoice(part) && !part.negated) ?? (all && test(notNull, 'in', all));
}

function amongCandidates(candidates: Test, tests: readonly Test[]): Condition {
  const isSettled = (part: Test): boolean => isChoice(part) || isBound(part);
  const checks = tests.filter(isSettled).map(checkOf);
  const values = valuesOf(candidates).filter((value) => checks.every((passes) => passes(value)));
  return group('and', [amongValues(candidates, values), ...tests.filter((part) => !isSettled(part))]);
}

function checkOf(part: Test): (value: Value) => boolean {
  const listed = new Set(valuesOf(part).map((value) => identityOf(part, value)));
  return (value) =>
    (isBound(part) ? isInside(value, part) : listed.has(identityOf(part, value))) !== !!part.negated;
}

/** Whether a value meets a bound, less its negation. */
function isInside(value: Value, bound: Test): boolean {
  const order = compare(bound.column.type, value, bound.value as Value);
  return order === 0 ? bound.op.endsWith('e') : order > 0 === isLowerBound(bound);
}

/** The tightest bound on each side. Either all are negated, and let nulls pass, or none is. */
function tightest(bounds: readonly Test[]): Condition[] {
  const isTighter = (bound: Test, other: Test): boolean =>
    compare(bound.column.type, bound.value as Value, other.value as Value) === 0
      ? !checkOf(bound)(bound.value as Value)
      : checkOf(other)(bound.value as Value);
  const [lower, upper] = [true, false].map((side) =>
    bounds
      .filter((bound) => isLowerBound(bound) === side)
      .reduce<Test | undefined>((best, bound) => (!best || isTighter(bound, best) ? bound : best), undefined),
  );
  if (lower && upper && !lower.negated && leavesNothing(asInclusive(lower), asInclusive(upper)))
    return [NO_ROW];
  return [lower, upper].filter((bound) => bound !== undefined);
}

function leavesNothing(lower: Test, upper: Test): boolean {
  return !isInside(lower.value as Value, upper) || !isInside(upper.value as Value, lower);
}

function excludeAll(exclusions: readonly Test[]): Condition[] {
  const [first] = exclusions;
  if (!first) return [];
  const values = exclusions.flatMap(valuesOf);
  return [
    not(first.column.isArray ? test(first, 'hasAny', [...new Set(values)]) : amongValues(first, values)),
  ];
}

function withoutRepeats(tests: readonly Test[]): Test[] {
  const textOf = ({ op, negated, value }: Test): string => JSON.stringify([op, !!negated, value]);
  return [...new Map(tests.map((part) => [textOf(part), part])).values()];
}

function isChoice({ op }: Test): boolean {
  return op === 'eq' || op === 'in';
}

/** Whether a test says that none of its values is there. */
function isExclusion(part: Test): boolean {
  const asksForAny = part.op === 'hasAny' || (part.op === 'hasAll' && valuesOf(part).length === 1);
  return !!part.negated && (isChoice(part) || asksForAny);
}

/** What equal values share. Only a Decimal has several spellings, as `1.50` and `1.5`. */
function identityOf({ column }: Subject, value: Value): Value {
  if (column.type !== 'Decimal') return value;
  const [whole, power] = decimalParts(String(value));
  const digits = String(whole);
  const significant = digits.slice(0, digits.search(/[1-9]0*$/) + 1);
  return significant && `${significant}e${power + digits.length - significant.length}`;
}
