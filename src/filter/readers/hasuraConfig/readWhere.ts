import { isObject, type RawObject } from '../../../walk/objects';
import { fail, refuse } from '../../../notation/walk';
import { at, readList, readObject } from '../../input';
import { choose, isAbsent } from '../choose';
import { readData, readName, readScalar } from './values';

/** Hasura's comparisons on Postgres, less their `_`, with a reader for the value of each. */
const OPERATORS: Record<string, (value: unknown) => unknown> = {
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
export function readWhere(input: unknown, isWrite: boolean): RawObject {
  return readObject(input, ['clause'], (where) => readClause(at(where, 'clause'), isWrite));
}

function readClause(input: unknown, isWrite: boolean): RawObject {
  return readObject(input, ['operator', 'class', 'conditions'], (clause) => {
    const relation = readRelation(clause);
    const parts = readList(at(clause, 'conditions'), (condition) =>
      isObject(condition) && condition.clause !== undefined
        ? readWhere(condition, isWrite)
        : readCondition(condition, relation),
    );
    if (isWrite && !parts.length)
      fail('INVALID_FILTER', 'A clause without conditions would change every row. Add a condition.');

    const operator = at(clause, 'operator');
    const connective = isAbsent(operator)
      ? undefined
      : choose(CONNECTIVES, operator, 'a way to join conditions');
    if (connective === '_and' || connective === '_or') return parts.length ? { [connective]: parts } : {};
    if (parts.length > 1) refuse('INVALID_FILTER', operator, 'a way to join several conditions. Use and, or');
    return connective ? { [connective]: parts[0] ?? {} } : (parts[0] ?? {});
  });
}

function readCondition(input: unknown, outer: string[]): RawObject {
  return readObject(input, ['field', 'operator', 'value', 'class'], (condition) => {
    const field = readColumn(at(condition, 'field'));
    const path = [...outer, ...readRelation(condition), field];
    const operator = at(condition, 'operator');
    const read = choose(OPERATORS, operator, `an operator for ${field}`);
    // json-graphql-parser's manual has `ne`, which Hasura's schema does not.
    const key = operator === 'ne' ? '_neq' : `_${operator as string}`;
    return path.reduceRight((inner: RawObject, name) => ({ [name]: inner }), {
      [key]: read(at(condition, 'value')),
    });
  });
}

function readRelation(object: RawObject): string[] {
  const name = at(object, 'class');
  return isAbsent(name) ? [] : [readColumn(name)];
}

/** As the name of a column or a relation, `_not` would turn its condition round. */
function readColumn(input: unknown): string {
  const name = readName(input);
  if (Object.values(CONNECTIVES).includes(name))
    refuse('INVALID_FILTER', name, "a column or a relation. Use a clause's operator");
  return name;
}

function readScalars(value: unknown): unknown[] {
  return Array.isArray(value)
    ? readList(value, readScalar)
    : refuse('INVALID_VALUE', value, 'a list. Use one');
}

function readBoolean(value: unknown): boolean {
  return typeof value === 'boolean' ? value : refuse('INVALID_VALUE', value, 'a boolean. Use true or false');
}

function readString(value: unknown): string {
  return typeof value === 'string' ? value : refuse('INVALID_VALUE', value, 'a string. Use one');
}

function readDocument(value: unknown): unknown {
  return value === null ? readScalar(value) : readData(value);
}
