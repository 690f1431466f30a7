import type { Cursor } from '../walk/Cursor';
import { describe } from '../walk/describe';
import { isObject, type RawObject } from '../walk/objects';
import { group, not, related, type Condition, type Test } from './condition';
import { findField, isRelation, listOf, type Column, type Field, type Fields } from './fields';
import type { Operator } from './format';
import { at, readList, readObject, expectWithinMaxRules, type Context } from './input';
import { isoOf, startOfDay, type Zone } from './time';
import { isDay, readValue, type Value } from './values';

const EQUALITY: Operator[] = ['eq', 'ne', 'in', 'notIn', 'isNull'];
const ORDER: Operator[] = ['lt', 'lte', 'gt', 'gte', 'between'];
const TEXT: Operator[] = ['contains', 'startsWith', 'endsWith'];

/** The operators of each type, where they are not those of equality and order. */
const OPERATORS: Partial<Record<Field['type'], Operator[]>> = {
  String: [...EQUALITY, ...ORDER, ...TEXT],
  ID: EQUALITY,
  Enum: EQUALITY,
  Boolean: EQUALITY,
  one: ['isNull'],
  many: ['some', 'every', 'none'],
};

const LAST_INSTANT = '9999-12-31T23:59:59.999Z';

/** A rule, less its operator and value. */
type Subject = Pick<Test, 'column' | 'ignoreCase' | 'path'>;

/** Checks a filter and gives its meaning, on which everything else works. No filter is every row. */
export function normalize(context: Context, input: unknown): Condition {
  const { cursor, options } = context;
  let rules = 0;
  return input === undefined || input === null || readFilter(input, options.fields);

  function readFilter(filter: unknown, fields: Fields): Condition {
    const kind = (['and', 'or', 'not'] as const).find((key) => isObject(filter) && filter[key] !== undefined);
    if (!kind) return readRule(filter, fields);
    return readObject(cursor, filter, [kind], (object) =>
      kind === 'not'
        ? not(readFilter(at(cursor, object, kind), fields))
        : group(
            kind,
            readList(cursor, at(cursor, object, kind), (part) => readFilter(part, fields)),
          ),
    );
  }

  function readRule(input: unknown, fields: Fields): Condition {
    rules++;
    expectWithinMaxRules(context, rules);
    const path = cursor.path();
    return readObject(cursor, input, ['field', 'op', 'value', 'ignoreCase'], (rule) => {
      const { through, field } = findField(cursor, fields, at(cursor, rule, 'field'));
      const op = readOperator(cursor, at(cursor, rule, 'op'), field);
      const ignoreCase = readFlag(cursor, rule, 'ignoreCase', false);
      if (ignoreCase && (field.type !== 'String' || ORDER.includes(op))) {
        cursor.fail('INVALID_FILTER', `${op} on ${field.name} cannot ignore case. Remove ignoreCase.`);
      }

      let condition: Condition;
      if (op === 'isNull') {
        const isNull = isRelation(field)
          ? not(related(field, true, path))
          : { kind: 'test' as const, column: field, op, path };
        const unlessRequired = !field.required && isNull;
        condition = readFlag(cursor, rule, 'value', true) ? unlessRequired : not(unlessRequired);
      } else if (isRelation(field)) {
        const where = readFilter(at(cursor, rule, 'value'), field.fields);
        const some = related(field, op === 'every' ? not(where) : where, path, op === 'every');
        condition = op === 'some' ? some : not(some);
      } else {
        condition = compare(context, { column: field, ignoreCase, path }, op, at(cursor, rule, 'value'));
      }

      // Behind a missing to-one every value is missing, even a required one.
      let passesMissing =
        op === 'isNull'
          ? readFlag(cursor, rule, 'value', true)
          : ['ne', 'notIn', 'every', 'none'].includes(op);
      for (const relation of through.reverse()) {
        passesMissing &&= relation.type === 'one';
        condition = passesMissing
          ? not(related(relation, not(condition), path))
          : related(relation, condition, path);
      }
      return condition;
    });
  }
}

function readOperator(cursor: Cursor, op: unknown, { name, type }: Field): Operator {
  const operators = OPERATORS[type] ?? [...EQUALITY, ...ORDER];
  return (
    operators.find((known) => known === op) ??
    cursor.fail('INVALID_FILTER', `${describe(op)} is not an operator for ${name}. Use ${listOf(operators)}.`)
  );
}

function readFlag(cursor: Cursor, rule: RawObject, name: string, otherwise: boolean): boolean {
  return readValue(cursor, at(cursor, rule, name) ?? otherwise, {
    name,
    type: 'Boolean',
    required: true,
  }) as boolean;
}

function compare(context: Context, subject: Subject, op: Operator, input: unknown): Condition {
  const { cursor, zone } = context;
  const read = (value: unknown): Value => readValue(cursor, value, subject.column, zone);
  if (op === 'ne' || op === 'notIn') return not(compare(context, subject, op === 'ne' ? 'eq' : 'in', input));
  if (op !== 'in' && op !== 'between') return test(subject, op as Test['op'], read(input), zone);

  if (!Array.isArray(input) || (op === 'between' && input.length !== 2)) {
    const wanted = op === 'in' ? 'a list. Give an array' : 'a list of two. Give [low, high]';
    cursor.fail(
      'INVALID_VALUE',
      `${describe(input)} is not valid for ${op} on ${subject.column.name}, which takes ${wanted}.`,
    );
  }
  const values = readList(cursor, input, read);
  if (op === 'between')
    return group('and', [test(subject, 'gte', values[0]!, zone), test(subject, 'lte', values[1]!, zone)]);
  // Few servers have a list operator for these, and an empty list means something else on each.
  const isSpeltOut =
    subject.ignoreCase ||
    subject.column.type === 'Boolean' ||
    !values.length ||
    values.some((value) => isRange(subject.column, value));
  return isSpeltOut
    ? group(
        'or',
        values.map((value) => test(subject, 'eq', value, zone)),
      )
    : { kind: 'test', ...subject, op, value: values };
}

function test(subject: Subject, op: Test['op'], value: Value, zone: Zone): Condition {
  if (!isRange(subject.column, value)) return { kind: 'test', ...subject, op, value };
  if (op === 'eq')
    return group('and', [test(subject, 'gte', value, zone), test(subject, 'lte', value, zone)]);
  const isBefore = op.startsWith('l');
  const bound = startOfDay(value, zone, op === 'lte' || op === 'gt' ? 1 : 0);
  // 9999-12-31 often stands for "never", and 0001-01-01 for "always". No year beyond them can be written.
  if (bound > Date.parse(LAST_INSTANT)) return test(subject, isBefore ? 'lte' : 'gt', LAST_INSTANT, zone);
  return test(subject, isBefore ? 'lt' : 'gte', isoOf(Math.max(bound, Date.parse('0001-01-01'))), zone);
}

/** A day on a DateTime field stands for every instant in it. */
function isRange(column: Column, value: Value): value is string {
  return column.type === 'DateTime' && isDay(value);
}
