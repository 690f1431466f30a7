import type { Cursor } from '../../walk/Cursor';
import { describe } from '../../walk/describe';
import { isObject, type RawObject } from '../../walk/objects';
import { comparison } from './comparison';
import { group, not, related, type Condition } from './condition';
import { findField, isRelation, joinNames, type RowField, type Fields } from './fields';
import type { Operator } from './format';
import { at, readList, readObject, expectWithinMaxRules, type Context } from './reading';
import { readValue } from './values';

const EQUALITY: Operator[] = ['eq', 'ne', 'in', 'notIn', 'isNull'];
const ORDER: Operator[] = ['lt', 'lte', 'gt', 'gte', 'between'];
const TEXT: Operator[] = ['contains', 'startsWith', 'endsWith'];

/** The operators of each type, where they are not those of equality and order. */
const OPERATORS: Partial<Record<RowField['type'], Operator[]>> = {
  String: [...EQUALITY, ...ORDER, ...TEXT],
  ID: EQUALITY,
  UUID: EQUALITY,
  Bytes: EQUALITY,
  Enum: EQUALITY,
  Boolean: EQUALITY,
  Opaque: ['isNull'],
  one: ['isNull'],
  many: ['some', 'every', 'none'],
};

/** The operators that the format has for a field, whatever the server. */
export function operatorsFor(field: RowField): readonly Operator[] {
  if (!isRelation(field) && field.isArray) return ['hasAny', 'hasAll', 'isNull'];
  return OPERATORS[field.type] ?? [...EQUALITY, ...ORDER];
}

/** Checks a filter and gives its meaning, on which everything else works. No filter is every row. */
export function readFilter(context: Context, input: unknown): Condition {
  const { cursor, options } = context;
  let rules = 0;
  return input === undefined || input === null || readNode(input, options.fields);

  function readNode(filter: unknown, fields: Fields): Condition {
    const kind = (['and', 'or', 'not'] as const).find((key) => isObject(filter) && filter[key] !== undefined);
    if (!kind) return readRule(filter, fields);
    return readObject(cursor, filter, [kind], (object) =>
      kind === 'not'
        ? not(readNode(at(cursor, object, kind), fields))
        : group(
            kind,
            readList(cursor, at(cursor, object, kind), (part) => readNode(part, fields)),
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
      if (ignoreCase && (field.type !== 'String' || field.isArray || ORDER.includes(op))) {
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
        const where = readNode(at(cursor, rule, 'value'), field.fields);
        const some = related(field, op === 'every' ? not(where) : where, path, op === 'every');
        condition = op === 'some' ? some : not(some);
      } else {
        // Some servers match a pattern against a citext as plain text, unless they are told to ignore case.
        const subject = {
          column: field,
          ignoreCase: ignoreCase || (field.isCaseless && TEXT.includes(op)),
          path,
        };
        condition = comparison(context, subject, op, at(cursor, rule, 'value'));
      }

      // Behind a missing to-one every value is missing, even a required one.
      let passesMissing =
        op === 'isNull' ? readFlag(cursor, rule, 'value', true) : passesNull(op, rule.value);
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

function passesNull(op: Operator, value: unknown): boolean {
  const asksForNothing = op === 'hasAll' && Array.isArray(value) && !value.length;
  return asksForNothing || ['ne', 'notIn', 'every', 'none'].includes(op);
}

function readOperator(cursor: Cursor, op: unknown, field: RowField): Operator {
  const operators = operatorsFor(field);
  return (
    operators.find((known) => known === op) ??
    cursor.fail(
      'INVALID_FILTER',
      `${describe(op)} is not an operator for ${field.name}. Use ${joinNames(operators)}.`,
    )
  );
}

function readFlag(cursor: Cursor, rule: RawObject, name: string, otherwise: boolean): boolean {
  return readValue(cursor, at(cursor, rule, name) ?? otherwise, {
    name,
    type: 'Boolean',
    required: true,
  }) as boolean;
}
