import { describe } from '../../../walk/describe';
import { isDate } from '../../../walk/objects';
import { complement, everyRow, join, joinFinished, noRow } from '../../meaning/combine';
import { FIRST_INSTANT, LAST_INSTANT, type Bound } from '../../meaning/days';
import type { Filter } from '../../meaning/format';
import { readList } from '../../meaning/reading';
import { dayOf, isoOf } from '../../meaning/time';
import { isNumeral } from '../../meaning/values';
import { isAbsent } from '../choose';
import { numberRule } from '../numbers';
import { allows, beyondAllRows, expectAllowed, isNull, rule, type Target } from '../target';
import { readMoment, sideOfAllRows } from '../times';

const DAY = 86_400_000;
const DATE_TEXT = /^\d{4}-\d\d-\d\d/;

/** Both ends are included, and put in order. An end that is no number is open. */
export function inNumberRange(target: Target, value: unknown, name: string): Filter | undefined {
  expectAllowed(target, 'number', name);
  return inRange(target, readEnds(target, value), readNumber, numberRule);
}

/** Version 8 counts a null as 0. Behind a missing relation its cell is `undefined`, which is in no range. */
export function inNumberRangeOf8(target: Target, value: unknown, name: string): Filter | undefined {
  const range = inNumberRange(target, value, name);
  const [low = -Infinity, high = Infinity] = readEnds(target, value).map(readNumber);
  const hasZero = Math.sign(Number(low)) * Math.sign(Number(high)) <= 0;
  if (!range || !hasZero || target.column.required) return range;
  const relation = target.field.split('.').slice(0, -1).join('.');
  const hasRow = relation ? complement({ field: relation, op: 'isNull' }) : everyRow();
  return join('or', [range, join('and', [isNull(target), hasRow])]);
}

export function inDateRange(target: Target, value: unknown, name: string): Filter | undefined {
  expectAllowed(target, 'date', name);
  return inRange(target, readEnds(target, value), (end) => readInstant(target, end), instantRule);
}

/** `between` and `betweenInclusive`, which drop an upper end that is less than the lower. */
export function between(target: Target, value: unknown, name: string): Filter | undefined {
  const [low, high] = readEnds(target, value);
  const [above, below] = name === 'between' ? (['gt', 'lt'] as const) : (['gte', 'lte'] as const);
  const isReversed = !isAbsent(low) && Number(low) > Number(high);
  return joinFinished('and', [
    compare(target, above, low, name),
    isReversed ? undefined : compare(target, below, high, name),
  ]);
}

/** Compares as `greaterThan` and its kin do, to which a null is 0, or earlier than any date. */
export function compare(target: Target, op: Bound, end: unknown, name: string): Filter | undefined {
  const isDated = allows(target, 'date');
  if (!isDated) expectAllowed(target, 'number', name);
  if (isAbsent(end)) return undefined;
  const bound = isDated ? readInstant(target, end) : readNumber(end);
  if (bound === undefined) return undefined;

  // The table tests for equality with `===`, so to it the text "5" is never equal to the number 5.
  const isNeverEqual = typeof end === 'string' && ['Int', 'Float'].includes(target.column.type);
  const wantsMore = op === 'gt' || op === 'gte';
  const strictOp = wantsMore ? 'gt' : 'lte';
  const filter = isDated
    ? instantRule(target, op, Number(bound))
    : numberRule(target, isNeverEqual ? strictOp : op, bound);
  const isNullMore = !isDated && Number(bound) < 0;
  return join('or', [filter, isNullMore === wantsMore ? isNull(target) : noRow()]);
}

function inRange<End>(
  target: Target,
  given: readonly unknown[],
  read: (end: unknown) => End | undefined,
  toRule: (target: Target, op: Bound, end: End) => Filter,
): Filter | undefined {
  if (given.every(isAbsent)) return undefined;
  const ends = given.map(read);
  const [low, high] = Number(ends[0]) > Number(ends[1]) ? ends.reverse() : ends;
  const bounds = joinFinished('and', [
    low === undefined ? undefined : toRule(target, 'gte', low),
    high === undefined ? undefined : toRule(target, 'lte', high),
  ]);
  return bounds ?? complement(isNull(target));
}

function readEnds({ cursor, name }: Target, value: unknown): unknown[] {
  if (!Array.isArray(value) || value.length > 2)
    return cursor.fail('INVALID_VALUE', `${describe(value)} is not a range for ${name}. Give [min, max].`);
  return readList(cursor, [value[0], value[1]], (end) => end);
}

/** Reads as the table does, but keeps all the digits of a numeral. */
function readNumber(end: unknown): number | string | undefined {
  const number = typeof end === 'string' ? parseFloat(end) : typeof end === 'bigint' ? Number(end) : end;
  if (typeof number !== 'number' || Number.isNaN(number)) return undefined;
  if (!Number.isFinite(number)) return Math.sign(number) * Number.MAX_VALUE;
  const text = typeof end === 'number' ? '' : String(end).trim();
  return isNumeral(text) ? text : number;
}

/** As in `new Date`, a bare day is its midnight in UTC. Text that is not yet a date is no end. */
function readInstant(target: Target, end: unknown): number | undefined {
  if (typeof end === 'string' && Number.isNaN(Date.parse(end))) return undefined;
  if (sideOfAllRows(end) === 'after') return Infinity;
  if (typeof end === 'string') {
    const isFinished = DATE_TEXT.test(end) && !end.startsWith('0000');
    return isFinished ? Date.parse(readMoment(target, end)) : undefined;
  }
  const time = isDate(end) ? end.getTime() : end;
  return typeof time === 'number' && !Number.isNaN(time) ? time : undefined;
}

/** The table takes a row's day for its midnight in UTC. */
function instantRule(target: Target, op: Bound, instant: number): Filter {
  if (instant > LAST_INSTANT) return beyondAllRows(target, op, 'after');
  if (instant < FIRST_INSTANT) return beyondAllRows(target, op, 'before');
  if (target.column.type === 'DateTime') return rule(target, op, isoOf(instant));
  const duringDay = op === 'gt' || op === 'gte' ? 'gt' : 'lte';
  return rule(target, instant % DAY === 0 ? op : duringDay, dayOf(instant));
}
