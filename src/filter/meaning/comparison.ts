import { describe } from '../../walk/describe';
import { group, not, type Condition, type Subject, type Test } from './condition';
import type { Column } from './fields';
import type { Operator } from './format';
import { readList, type Context } from './reading';
import { resolveRelative } from './relative';
import { isoOf, startOfDay, type Zone } from './time';
import { isDay, isWellFormed, isWhole, readOperand, type Value } from './values';
import { wholeTest } from './wholeNumbers';

const LAST_INSTANT = '9999-12-31T23:59:59.999Z';

/** The meaning of a rule that compares a column with `input`. Its tests hold only values that the column can. */
export function comparison(context: Context, subject: Subject, op: Operator, input: unknown): Condition {
  const { cursor, zone } = context;
  const { column } = subject;
  const read = (value: unknown): Value =>
    readOperand(cursor, resolveRelative(context, column, value), column, zone);
  if (op === 'ne') return not(comparison(context, subject, 'eq', input));
  if (op === 'notIn') return not(comparison(context, subject, 'in', input));

  if (op === 'between') {
    const [low, high] = Array.isArray(input) && input.length === 2 ? readList(cursor, input, read) : [];
    if (low === undefined || high === undefined)
      return cursor.fail(
        'INVALID_VALUE',
        `${describe(input)} is not valid for between on ${column.name}. Give [low, high].`,
      );
    return group('and', [test(subject, 'gte', low, zone), test(subject, 'lte', high, zone)]);
  }
  if (op !== 'in' && op !== 'hasAny' && op !== 'hasAll')
    return test(subject, op as Test['op'], read(input), zone);

  if (!Array.isArray(input))
    cursor.fail(
      'INVALID_VALUE',
      `${describe(input)} is not valid for ${op} on ${column.name}. Give an array.`,
    );
  const values = readList(cursor, input, (item) => {
    const value = read(item);
    if (column.isArray && isRange(column, value))
      cursor.fail(
        'INVALID_VALUE',
        `${describe(item)} is a whole day, but ${column.name} holds instants. Add the time.`,
      );
    return value;
  });
  const needsSpellingOut =
    subject.ignoreCase || column.type === 'Boolean' || values.some((value) => isRange(column, value));
  // Few servers have a list operator for these.
  if (op === 'in' && needsSpellingOut)
    return group(
      'or',
      values.map((value) => test(subject, 'eq', value, zone)),
    );
  return listTest(subject, op, values, (value) => test(subject, 'eq', value, zone));
}

/**
 * A test against a list, less the values that no row can hold, which are those whose `equality` is false. An empty list
 * is never left in a test, because it means something else on each server.
 */
export function listTest(
  subject: Subject,
  op: Test['op'],
  values: readonly Value[],
  equality: (value: Value) => Condition,
): Condition {
  const possible = values
    .map(equality)
    .flatMap((part) => (typeof part !== 'boolean' && part.kind === 'test' ? [part.value as Value] : []));
  if (op === 'hasAll' && possible.length < values.length) return false;
  return possible.length ? { kind: 'test', ...subject, op, value: possible } : op === 'hasAll';
}

function test(subject: Subject, op: Test['op'], value: Value, zone: Zone): Condition {
  const { column } = subject;
  if (isWhole(column)) return wholeTest(subject, op, value, column.type === 'Int' ? 32 : undefined);
  if (isRange(column, value)) return dayTest(subject, op, value, zone);
  return isWellFormed(column, value) && { kind: 'test', ...subject, op, value };
}

function dayTest(subject: Subject, op: Test['op'], day: string, zone: Zone): Condition {
  if (op === 'eq')
    return group('and', [dayTest(subject, 'gte', day, zone), dayTest(subject, 'lte', day, zone)]);
  const isBefore = op === 'lt' || op === 'lte';
  const bound = startOfDay(day, zone, op === 'lte' || op === 'gt' ? 1 : 0);
  // 9999-12-31 often stands for "never", and 0001-01-01 for "always". No year beyond them can be written.
  if (bound > Date.parse(LAST_INSTANT)) return test(subject, isBefore ? 'lte' : 'gt', LAST_INSTANT, zone);
  return test(subject, isBefore ? 'lt' : 'gte', isoOf(Math.max(bound, Date.parse('0001-01-01'))), zone);
}

/** A day on a DateTime field stands for every instant in it. */
function isRange(column: Column, value: Value): value is string {
  return column.type === 'DateTime' && isDay(value);
}
