import type { Cursor } from '../../../walk/Cursor';
import { describe } from '../../../walk/describe';
import { isObject, type RawObject } from '../../../walk/objects';
import { at, readList, readObject } from '../../meaning/reading';
import { choose, isAbsent } from '../choose';
import { readData, readName, readScalar } from './values';

/** Hasura's comparisons on Postgres, less their `_`, with a reader for the value of each. */
const OPERATORS: Record<string, (cursor: Cursor, value: unknown) => unknown> = {
  eq: readScalar,
  neq: readScalar,
  ne: readScalar,
  gt: readScalar,
  gte: readScalar,
  lt: readScalar,
  lte: readScalar,
  in: readScalars,
  nin: readScalars,
  is_null: readBoolean,
  like: readString,
  nlike: readString,
  ilike: readString,
  nilike: readString,
  similar: readString,
  nsimilar: readString,
  regex: readString,
  nregex: readString,
  iregex: readString,
  niregex: readString,
  contains: readDocument,
  contained_in: readDocument,
  has_key: readString,
  has_keys_any: readScalars,
  has_keys_all: readScalars,
};

const CONNECTIVES: Record<string, string> = { and: '_and', or: '_or', not: '_not' };

/** Reads `{ clause }`. In a mutation, a clause that would match every row for want of conditions is refused. */
export function readWhere(cursor: Cursor, input: unknown, isWrite: boolean): RawObject {
  return readObject(cursor, input, ['clause'], (where) =>
    readClause(cursor, at(cursor, where, 'clause'), isWrite),
  );
}

function readClause(cursor: Cursor, input: unknown, isWrite: boolean): RawObject {
  return readObject(cursor, input, ['operator', 'class', 'conditions'], (clause) => {
    const relation = readRelation(cursor, clause);
    const parts = readList(cursor, at(cursor, clause, 'conditions'), (condition) =>
      isObject(condition) && condition.clause !== undefined
        ? readWhere(cursor, condition, isWrite)
        : readCondition(cursor, condition, relation),
    );
    if (isWrite && !parts.length)
      cursor.fail('INVALID_FILTER', 'A clause without conditions would change every row. Add a condition.');

    const operator = at(cursor, clause, 'operator');
    const connective = isAbsent(operator)
      ? undefined
      : choose(cursor, CONNECTIVES, operator, 'a way to join conditions');
    if (connective === '_and' || connective === '_or') return parts.length ? { [connective]: parts } : {};
    if (parts.length > 1)
      cursor.fail(
        'INVALID_FILTER',
        `${describe(operator)} is not a way to join several conditions. Use "and" or "or".`,
      );
    return connective ? { [connective]: parts[0] ?? {} } : (parts[0] ?? {});
  });
}

function readCondition(cursor: Cursor, input: unknown, outer: string[]): RawObject {
  return readObject(cursor, input, ['field', 'operator', 'value', 'class'], (condition) => {
    const field = readColumn(cursor, at(cursor, condition, 'field'));
    const path = [...outer, ...readRelation(cursor, condition), field];
    const operator = at(cursor, condition, 'operator');
    const read = choose(cursor, OPERATORS, operator, `an operator for ${field}`);
    // json-graphql-parser's manual has `ne`, which Hasura's schema does not.
    const key = operator === 'ne' ? '_neq' : `_${operator as string}`;
    return path.reduceRight((inner: RawObject, name) => ({ [name]: inner }), {
      [key]: read(cursor, at(cursor, condition, 'value')),
    });
  });
}

function readRelation(cursor: Cursor, object: RawObject): string[] {
  const name = at(cursor, object, 'class');
  return isAbsent(name) ? [] : [readColumn(cursor, name)];
}

/** As the name of a column or a relation, `_not` would turn its condition round. */
function readColumn(cursor: Cursor, input: unknown): string {
  const name = readName(cursor, input);
  if (Object.values(CONNECTIVES).includes(name))
    cursor.fail(
      'INVALID_FILTER',
      `${describe(name)} is not a column or a relation. Use a clause's operator.`,
    );
  return name;
}

function readScalars(cursor: Cursor, value: unknown): unknown[] {
  return Array.isArray(value)
    ? readList(cursor, value, (item) => readScalar(cursor, item))
    : cursor.fail('INVALID_VALUE', `${describe(value)} is not a list. Give an array.`);
}

function readBoolean(cursor: Cursor, value: unknown): boolean {
  return typeof value === 'boolean'
    ? value
    : cursor.fail('INVALID_VALUE', `${describe(value)} is not a boolean. Use true or false.`);
}

function readString(cursor: Cursor, value: unknown): string {
  return typeof value === 'string'
    ? value
    : cursor.fail('INVALID_VALUE', `${describe(value)} is not a string. Give the value as text.`);
}

function readDocument(cursor: Cursor, value: unknown): unknown {
  return value === null ? readScalar(cursor, value) : readData(cursor, value);
}
