import type { Cursor } from '../../walk/Cursor';
import { describe } from '../../walk/describe';
import { QueryError } from '../../walk/QueryError';
import { complement, join, noRow } from '../meaning/combine';
import { findField, isRelation, type Column, type RowField } from '../meaning/fields';
import type { Filter, Operator } from '../meaning/format';
import type { Context } from '../meaning/reading';
import type { Zone } from '../meaning/time';
import { readOperand, type Value } from '../meaning/values';
import { hasLocalDay, inInstants, readMoment } from './times';

/** The field that a rule of a UI is about. */
export interface Target {
  /** The name that the UI gave. */
  readonly name: string;
  /** The path up to its last to-many, if it passes through one. */
  readonly list: string;
  /** The rest of the path, which has one value at most. */
  readonly field: string;
  readonly column: RowField;
  readonly nullable: boolean;
  readonly zone: Zone;
  /** The cursor of the call, which stands in the rule while that is read. */
  readonly cursor: Cursor;
}

/** The kinds of test that a UI's operator may need its field to allow. */
export type Need = 'null' | 'equality' | 'order' | 'text' | 'number' | 'date' | 'boolean';

const ALLOWED: Record<RowField['type'], readonly Need[]> = {
  String: ['null', 'equality', 'order', 'text'],
  Enum: ['null', 'equality', 'text'],
  ID: ['null', 'equality'],
  UUID: ['null', 'equality'],
  Bytes: ['null', 'equality'],
  Opaque: ['null'],
  Boolean: ['null', 'equality', 'boolean'],
  Int: ['null', 'equality', 'order', 'number'],
  Float: ['null', 'equality', 'order', 'number'],
  BigInt: ['null', 'equality', 'order', 'number'],
  Decimal: ['null', 'equality', 'order', 'number'],
  Date: ['null', 'equality', 'order', 'date'],
  DateTime: ['null', 'equality', 'order', 'date'],
  one: ['null'],
  many: [],
};

export function findTarget({ cursor, options, zone }: Context, name: unknown): Target {
  const { through, field: column } = findField(cursor, options.fields, name);
  const start = through.map(({ type }) => type).lastIndexOf('many') + 1;
  const rest = [...through.slice(start), column];
  const pathOf = (steps: RowField[]): string => steps.map((step) => step.name).join('.');
  return {
    name: name as string,
    list: pathOf(through.slice(0, start)),
    field: pathOf(rest),
    column,
    nullable: rest.some(({ required }) => !required),
    zone,
    cursor,
  };
}

/** Whether a UI's name for a column is the path of a field. */
export function isField(context: Context, name: unknown): boolean {
  if (typeof name !== 'string') return false;
  try {
    findTarget(context, name);
    return true;
  } catch (error) {
    if (error instanceof QueryError && error.code === 'UNKNOWN_FIELD') return false;
    throw error;
  }
}

export function allows({ column }: Target, need: Need): boolean {
  return isArray(column) ? need === 'null' : ALLOWED[column.type].includes(need);
}

/** Whether a target is a key, which is compared whole even in a text box. */
export function isKey({ column }: Target): boolean {
  return ['ID', 'UUID', 'Bytes'].includes(column.type) && !isArray(column);
}

/** Whether a target is a UUID or Bytes, whose values have a fixed form and no case. */
export function isHex(target: Target): boolean {
  return isKey(target) && target.column.type !== 'ID';
}

export function isArray(field: RowField): boolean {
  return !isRelation(field) && field.isArray === true;
}

export function expectAllowed(target: Target, need: Need, operator: unknown): void {
  if (!allows(target, need)) misfit(target, operator);
}

export function misfit({ cursor, name, column }: Target, operator: unknown): never {
  const kind = isRelation(column) ? 'a relation' : column.isArray ? 'an array' : `of type ${column.type}`;
  return cursor.fail(
    'UNSUPPORTED',
    `${describe(operator)} does not apply to ${name}, which is ${kind}. Take it out of the UI, or change the field.`,
  );
}

/** Reads a value for a target that is no relation. */
export function valueFor(target: Target, value: unknown): Value {
  const { cursor, name, column, zone } = target;
  if (column.type === 'DateTime') return readMoment(target, value);
  return readOperand(cursor, value, { ...(column as Column), name }, zone);
}

export function rule(target: Target, op: Operator, value: unknown): Filter {
  if (!isArray(target.column) && hasLocalDay(target, value))
    return inInstants(target, op, value as Value | Value[]);
  return { field: target.field, op, value };
}

/** Compares a target with a value that lies before or after all that a row can hold. A null passes no comparison. */
export function beyondAllRows(target: Target, op: Operator, side: 'before' | 'after'): Filter {
  const passing = side === 'after' ? ['ne', 'lt', 'lte'] : ['ne', 'gt', 'gte'];
  return passing.includes(op) ? complement(isNull(target)) : noRow();
}

export function isNull({ field, nullable }: Target): Filter {
  return nullable ? { field, op: 'isNull' } : noRow();
}

export function isText({ column }: Target): boolean {
  return column.type === 'String' && !column.isArray;
}

/** Null, and for text also `''`. */
export function isEmpty(target: Target): Filter {
  return join('or', [isNull(target), isText(target) ? rule(target, 'eq', '') : noRow()]);
}

/** The rows that have a value and yet fail a filter, as SQL's NOT selects them. */
export function failing(target: Target, filter: Filter): Filter {
  return join('and', [complement(filter), complement(isNull(target))]);
}

/** Lifts a filter on a target to the row. Behind a to-many, one and the same related row has to pass all of it. */
export function onRow({ list }: Target, filter: Filter): Filter {
  if (!list) return filter;
  return 'field' in filter
    ? { ...filter, field: `${list}.${filter.field}` }
    : { field: list, op: 'some', value: filter };
}
