import { describe } from '../../walk/describe';
import {
  EVERY_ROW,
  group,
  NO_ROW,
  not,
  test,
  type Condition,
  type Subject,
  type TestOperator,
} from './condition';
import { dayBound, type Bound } from './days';
import type { Column } from './fields';
import type { Operator } from './format';
import { readList, type Context } from './reading';
import { resolveRelative } from './relative';
import type { Zone } from './time';
import { isDay, isWellFormed, isWhole, readOperand, type Value } from './values';
import { wholeTest } from './wholeNumbers';

/** The meaning of a rule that compares a column with `input`. Its tests hold only values that the column can. */
export function comparison(context: Context, subject: Subject, op: Operator, input: unknown): Condition {
  switch (op) {
    case 'ne':
      return not(comparison(context, subject, 'eq', input));
    case 'notIn':
      return not(comparison(context, subject, 'in', input));
    case 'between':
      return readRange(context, subject, input);
    case 'in':
    case 'hasAny':
    case 'hasAll':
      return readChoices(context, subject, op, input);
    default:
      return valueTest(subject, op as TestOperator, readOne(context, subject.column, input), context.zone);
  }
}

function readOne(context: Context, column: Column, input: unknown): Value {
  return readOperand(context.cursor, resolveRelative(context, column, input), column, context.zone);
}

function readRange(context: Context, subject: Subject, input: unknown): Condition {
  const { cursor, zone } = context;
  const { column } = subject;
  const isPair = Array.isArray(input) && input.length === 2;
  const [low, high] = isPair ? readList(cursor, input, (end) => readOne(context, column, end)) : [];
  if (low === undefined || high === undefined)
    return cursor.fail(
      'INVALID_VALUE',
      `${describe(input)} is not valid for between on ${column.name}. Give [low, high].`,
    );
  return group('and', [valueTest(subject, 'gte', low, zone), valueTest(subject, 'lte', high, zone)]);
}

function readChoices(context: Context, subject: Subject, op: TestOperator, input: unknown): Condition {
  const { cursor, zone } = context;
  const { column } = subject;
  if (!Array.isArray(input))
    return cursor.fail(
      'INVALID_VALUE',
      `${describe(input)} is not valid for ${op} on ${column.name}. Give an array.`,
    );
  // Finding the instants of a day is slow, and no time is ever dropped from a list.
  if (column.type === 'DateTime') context.expectFewValues?.(input.length);
  const values = readList(cursor, input, (item) => {
    const value = readOne(context, column, item);
    if (column.isArray && isWholeDay(column, value))
      cursor.fail(
        'INVALID_VALUE',
        `${describe(item)} is a whole day, but ${column.name} holds instants. Add the time.`,
      );
    return value;
  });
  const equality = (value: Value): Condition => valueTest(subject, 'eq', value, zone);
  // Few servers have a list operator for these.
  const needsSpellingOut =
    subject.ignoreCase || column.type === 'Boolean' || values.some((value) => isWholeDay(column, value));
  return op === 'in' && needsSpellingOut
    ? group('or', values.map(equality))
    : listTest(subject, op, values, equality);
}

/**
 * A test against a list, less the values that no row can hold, which are those whose `equality` is no row. An empty list
 * is never left in a test, because it means something else on each server.
 */
export function listTest(
  subject: Subject,
  op: TestOperator,
  values: readonly Value[],
  equality: (value: Value) => Condition,
): Condition {
  const possible = values
    .map(equality)
    .flatMap((part) => (part.kind === 'test' ? [part.value as Value] : []));
  if (op === 'hasAll' && possible.length < values.length) return NO_ROW;
  if (possible.length) return test(subject, op, possible);
  return op === 'hasAll' ? EVERY_ROW : NO_ROW;
}

function valueTest(subject: Subject, op: TestOperator, value: Value, zone: Zone): Condition {
  const { column } = subject;
  if (isWhole(column)) return wholeTest(subject, op, value, column.type === 'Int' ? 32 : undefined);
  if (isWholeDay(column, value)) return dayTest(subject, op as Bound | 'eq', value, zone);
  return isWellFormed(column, value) ? test(subject, op, value) : NO_ROW;
}

function dayTest(subject: Subject, op: Bound | 'eq', day: string, zone: Zone): Condition {
  if (op === 'eq')
    return group('and', [dayTest(subject, 'gte', day, zone), dayTest(subject, 'lte', day, zone)]);
  const bound = dayBound(op, day, zone);
  return test(subject, bound.op, bound.value);
}

/** A day on a DateTime field stands for every instant in it. */
function isWholeDay(column: Column, value: Value): value is string {
  return column.type === 'DateTime' && isDay(value);
}
