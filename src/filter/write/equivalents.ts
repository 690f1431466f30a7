import {
  group,
  not,
  nullTest,
  test,
  type Condition,
  type Test,
  type TestOperator,
} from '../meaning/condition';
import type { Column } from '../meaning/fields';
import { operatorsFor, TEXT } from '../meaning/operators';
import { isoOf, startOfDay, UTC } from '../meaning/time';
import type { Value } from '../meaning/values';

// More ways to say a test, for a server with few operators. The families have enough, and their requests are promised.

export const MIN_INT = -2147483648;
export const MAX_INT = 2147483647;

const OPPOSITE_BOUNDS: Partial<Record<TestOperator, TestOperator>> = {
  lt: 'gte',
  lte: 'gt',
  gt: 'lte',
  gte: 'lt',
};
const NEXT_BOUNDS: Partial<Record<TestOperator, readonly [TestOperator, 1 | -1]>> = {
  lt: ['lte', -1],
  lte: ['lt', 1],
  gt: ['gte', 1],
  gte: ['gt', -1],
};

/** A test, and the single tests that mean the same: `gt 3` is `gte 4`, and `ne A` is `in [B, C]`. */
export function equivalents(original: Test): Test[] {
  const positive = turned(original) ?? original;
  // Many servers take an empty text for no filter, which would let the nulls pass.
  const asNullTest = meetsAnyText(original)
    ? { ...nullTest(original), negated: !original.negated }
    : undefined;
  const all = new Set([asNullTest, original, positive, stepped(positive), byOtherValues(original)]);
  return [...all].filter((other) => other !== undefined);
}

/** Ways to say a test in two. Unlike `rewordings`, these may lead back to where they began. */
export function inTwoTests(original: Test): Condition[] {
  const { column, op, value, negated, ignoreCase } = original;
  if (negated || ignoreCase || column.isCaseless || !operatorsFor(column).includes('lt')) return [];
  if (op === 'eq') return [group('and', [test(original, 'gte', value), test(original, 'lte', value)])];
  if (op !== 'lt' && op !== 'gt') return [];
  return [group('and', [test(original, `${op}e`, value), not(test(ofValues(original), 'eq', value))])];
}

/** The same test for a place where nulls are dealt with otherwise, so that it may make of them what it likes. */
export function ofValues(original: Test): Test {
  return { ...original, column: { ...original.column, required: true } };
}

/** Where no null can be met, `not lt` is `gte`. */
export function turned(original: Test): Test | undefined {
  const op = OPPOSITE_BOUNDS[original.op];
  return op && original.negated && original.column.required ? test(original, op, original.value) : undefined;
}

/** A bound that includes its value, if it can be said so. */
export function asInclusive(bound: Test): Test {
  return (bound.op.endsWith('e') ? undefined : stepped(bound)) ?? bound;
}

export function meetsAnyText({ op, value }: Test): boolean {
  return TEXT.includes(op) && value === '';
}

export function isBound({ op }: Test): boolean {
  return op in OPPOSITE_BOUNDS;
}

export function isLowerBound({ op }: Test): boolean {
  return op === 'gt' || op === 'gte';
}

export function valuesOf({ value = [] }: Test): Value[] {
  return [value].flat();
}

/** The values of a column that has only a few. */
export function allValuesOf({ type, values, isArray }: Column): readonly Value[] | undefined {
  if (isArray) return undefined;
  return type === 'Boolean' ? [true, false] : values;
}

/** The day after or before, if it can be written. */
export function dayBeside(day: string, step: 1 | -1): string | undefined {
  return /^(?!0000)\d{4}-\d\d-\d\d/.exec(isoOf(startOfDay(day, UTC, step)))?.[0];
}

function stepped(bound: Test): Test | undefined {
  const [op, step] = NEXT_BOUNDS[bound.op] ?? [];
  const value = step && valueBeside(bound.column, bound.value as Value, step);
  return op && value !== undefined ? { ...bound, op, value } : undefined;
}

function valueBeside({ type }: Column, value: Value, step: 1 | -1): Value | undefined {
  if (type === 'Date') return dayBeside(String(value), step);
  if (type !== 'Int' && type !== 'BigInt') return undefined;
  const next = BigInt(value) + BigInt(step);
  if (BigInt.asIntN(type === 'Int' ? 32 : 64, next) !== next) return undefined;
  return type === 'Int' ? Number(next) : String(next);
}

function byOtherValues(original: Test): Test | undefined {
  const { column, op, negated } = original;
  const all = allValuesOf(column);
  if (all && op === 'isNull') return { ...test(original, 'in', all), negated: !negated };
  if (!all || !column.required || (op !== 'eq' && op !== 'in')) return undefined;
  const named = valuesOf(original);
  const [first, ...more] = all.filter((value) => !named.includes(value));
  if (first === undefined) return undefined;
  const others = more.length ? test(original, 'in', [first, ...more]) : test(original, 'eq', first);
  return { ...others, negated: !negated };
}
