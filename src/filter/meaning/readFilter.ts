import type { Cursor } from '../../walk/Cursor';
import { describe } from '../../walk/describe';
import { isObject, type RawObject } from '../../walk/objects';
import type { Path } from '../../walk/QueryError';
import { comparison } from './comparison';
import { EVERY_ROW, group, lacksValue, negatedIf, not, related, type Condition } from './condition';
import { findField, isRelation, joinNames, type Fields, type Relation, type RowField } from './fields';
import type { Operator } from './format';
import { operatorsFor, ORDER, TEXT } from './operators';
import { at, expectWithinMaxRules, readList, readObject, type Context } from './reading';
import { ADVICE_ON_SCALARS, readValue } from './values';

/** The reading of one filter. */
interface Reading {
  readonly context: Context;
  rules: number;
}

/** Checks a filter and gives its meaning, on which everything else works. No filter is every row. */
export function readFilter(context: Context, input: unknown): Condition {
  if (input === undefined || input === null) return EVERY_ROW;
  return readPart({ context, rules: 0 }, context.options.fields, input);
}

function readPart(reading: Reading, fields: Fields, input: unknown): Condition {
  const { cursor } = reading.context;
  const kind = (['and', 'or', 'not'] as const).find((key) => isObject(input) && input[key] !== undefined);
  if (!kind) return readRule(reading, fields, input);
  return readObject(cursor, input, [kind], (object) => {
    const inside = at(cursor, object, kind);
    const read = (part: unknown): Condition => readPart(reading, fields, part);
    return kind === 'not' ? not(read(inside)) : group(kind, readList(cursor, inside, read));
  });
}

function readRule(reading: Reading, fields: Fields, input: unknown): Condition {
  const { cursor } = reading.context;
  reading.rules++;
  expectWithinMaxRules(reading.context, reading.rules);
  const path = cursor.path();
  return readObject(cursor, input, ['field', 'op', 'value', 'ignoreCase'], (rule) => {
    const { through, field } = findField(cursor, fields, at(cursor, rule, 'field'));
    const op = readOperator(cursor, at(cursor, rule, 'op'), field);
    const condition = readOwnRule(reading, rule, field, op, path);
    return behind(through, condition, passesNull(cursor, rule, op), path);
  });
}

/** The meaning of a rule for the row that has its field. */
function readOwnRule(
  reading: Reading,
  rule: RawObject,
  field: RowField,
  op: Operator,
  path: Path,
): Condition {
  const { context } = reading;
  const { cursor } = context;
  const ignoreCase = readFlag(cursor, rule, 'ignoreCase', false);
  if (ignoreCase && (field.type !== 'String' || field.isArray || ORDER.includes(op)))
    cursor.fail('INVALID_FILTER', `${op} on ${field.name} cannot ignore case. Remove ignoreCase.`);

  if (op === 'isNull') {
    const isNull = isRelation(field)
      ? not(related(field, EVERY_ROW, path))
      : lacksValue({ column: field, path, writtenAs: op });
    return negatedIf(!readFlag(cursor, rule, 'value', true), isNull);
  }
  const value = at(cursor, rule, 'value');
  if (isRelation(field)) {
    const where = readPart(reading, field.fields, value);
    const isEvery = op === 'every';
    return negatedIf(op !== 'some', related(field, negatedIf(isEvery, where), path, isEvery));
  }
  // Some servers match a pattern against a citext as plain text, unless they are told to ignore case.
  const isCaseless = ignoreCase || (field.isCaseless && TEXT.includes(op));
  return comparison(context, { column: field, ignoreCase: isCaseless, path, writtenAs: op }, op, value);
}

/** A condition on a related row, as one on the row. If a to-one is missing, every value behind it is null, even a required one. */
function behind(through: readonly Relation[], own: Condition, ownPassesNull: boolean, path: Path): Condition {
  let condition = own;
  let passesMissing = ownPassesNull;
  for (const relation of [...through].reverse()) {
    passesMissing &&= relation.type === 'one';
    condition = passesMissing
      ? not(related(relation, not(condition), path))
      : related(relation, condition, path);
  }
  return condition;
}

function passesNull(cursor: Cursor, rule: RawObject, op: Operator): boolean {
  if (op === 'isNull') return readFlag(cursor, rule, 'value', true);
  const asksForNothing = op === 'hasAll' && Array.isArray(rule.value) && !rule.value.length;
  return asksForNothing || ['ne', 'notIn', 'every', 'none'].includes(op);
}

function readOperator(cursor: Cursor, op: unknown, field: RowField): Operator {
  const operators = operatorsFor(field);
  const advice = field.type === 'ID' || field.type === 'Opaque' ? ` ${ADVICE_ON_SCALARS}.` : '';
  return (
    operators.find((known) => known === op) ??
    cursor.fail(
      'INVALID_FILTER',
      `${describe(op)} is not an operator for ${field.name}. Use ${joinNames(operators)}.${advice}`,
    )
  );
}

function readFlag(cursor: Cursor, rule: RawObject, name: string, otherwise: boolean): boolean {
  const flag = at(cursor, rule, name) ?? otherwise;
  return readValue(cursor, flag, { name, type: 'Boolean', required: true }) === true;
}
