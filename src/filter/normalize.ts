import { isObject, type RawObject } from '../walk/objects';
import { currentPath, fail, refuse } from '../notation/walk';
import { group, not, related, type Condition, type Test } from './condition';
import { findField, isRelation, listOf, type Column, type Field, type Fields } from './fields';
import type { Operator } from './format';
import { at, readList, readObject, type FilterOptions } from './input';
import { isoOf, startOfDay } from './time';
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
export function normalize(input: unknown, { fields, timeZone, maxRules }: FilterOptions): Condition {
  let rules = 0;
  return input === undefined || input === null || readFilter(input, fields);

  function readFilter(filter: unknown, fields: Fields): Condition {
    const kind = (['and', 'or', 'not'] as const).find((key) => isObject(filter) && filter[key] !== undefined);
    if (!kind) return readRule(filter, fields);
    return readObject(filter, [kind], (object) =>
      kind === 'not'
        ? not(readFilter(at(object, kind), fields))
        : group(
            kind,
            readList(at(object, kind), (part) => readFilter(part, fields)),
          ),
    );
  }

  function readRule(input: unknown, fields: Fields): Condition {
    if (!(++rules <= (maxRules ?? 5000)))
      fail('TOO_LARGE', 'The filter exceeds maxRules. Split it, or raise the limit.');
    const path = currentPath();
    return readObject(input, ['field', 'op', 'value', 'ignoreCase'], (rule) => {
      const { through, field } = findField(fields, at(rule, 'field'));
      const op = readOperator(at(rule, 'op'), field);
      const ignoreCase = readFlag(rule, 'ignoreCase', false);
      if (ignoreCase && (field.type !== 'String' || ORDER.includes(op))) {
        fail('INVALID_FILTER', `${op} on ${field.name} cannot ignore case. Remove ignoreCase.`);
      }

      let condition: Condition;
      if (op === 'isNull') {
        const isNull = isRelation(field)
          ? not(related(field, true, path))
          : { kind: 'test' as const, column: field, op, path };
        const unlessRequired = !field.required && isNull;
        condition = readFlag(rule, 'value', true) ? unlessRequired : not(unlessRequired);
      } else if (isRelation(field)) {
        const where = readFilter(at(rule, 'value'), field.fields);
        const some = related(field, op === 'every' ? not(where) : where, path, op === 'every');
        condition = op === 'some' ? some : not(some);
      } else {
        condition = compare({ column: field, ignoreCase, path }, op, at(rule, 'value'), timeZone);
      }

      // Behind a missing to-one every value is missing, even a required one.
      let passesMissing =
        op === 'isNull' ? readFlag(rule, 'value', true) : ['ne', 'notIn', 'every', 'none'].includes(op);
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

function readOperator(op: unknown, { name, type }: Field): Operator {
  const operators = OPERATORS[type] ?? [...EQUALITY, ...ORDER];
  return (
    operators.find((known) => known === op) ??
    refuse('INVALID_FILTER', op, `an operator for ${name}. Use ${listOf(operators)}`)
  );
}

function readFlag(rule: RawObject, name: string, otherwise: boolean): boolean {
  return readValue(at(rule, name) ?? otherwise, { name, type: 'Boolean', required: true }) as boolean;
}

function compare(subject: Subject, op: Operator, input: unknown, zone?: string): Condition {
  const read = (value: unknown): Value => readValue(value, subject.column, zone);
  if (op === 'ne' || op === 'notIn') return not(compare(subject, op === 'ne' ? 'eq' : 'in', input, zone));
  if (op !== 'in' && op !== 'between') return test(subject, op as Test['op'], read(input), zone);

  if (!Array.isArray(input) || (op === 'between' && input.length !== 2)) {
    refuse(
      'INVALID_VALUE',
      input,
      `valid for ${op} on ${subject.column.name}, which takes a list${op === 'in' ? '' : ' of two'}`,
    );
  }
  const values = readList(input, read);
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

function test(subject: Subject, op: Test['op'], value: Value, zone?: string): Condition {
  if (!isRange(subject.column, value)) return { kind: 'test', ...subject, op, value };
  if (op === 'eq')
    return group('and', [test(subject, 'gte', value, zone), test(subject, 'lte', value, zone)]);
  const isBefore = op.startsWith('l');
  const bound = startOfDay(value, zone, op === 'lte' || op === 'gt' ? 1 : 0);
  // 9999-12-31 often stands for "never", and 0001-01-01 for "always". No year beyond them can be written.
  if (bound > Date.parse(LAST_INSTANT)) return test(subject, isBefore ? 'lte' : 'gt', LAST_INSTANT);
  return test(subject, isBefore ? 'lt' : 'gte', isoOf(Math.max(bound, Date.parse('0001-01-01'))));
}

/** A day on a DateTime field stands for every instant in it. */
function isRange(column: Column, value: Value): value is string {
  return column.type === 'DateTime' && isDay(value);
}
