import type { Cursor } from '../../walk/Cursor';
import { describe } from '../../walk/describe';
import { complement, join, noRow } from '../meaning/combine';
import {
  findField,
  hasField,
  isRelation,
  type Column,
  type Relation,
  type RowField,
} from '../meaning/fields';
import type { Filter, Operator } from '../meaning/format';
import { operatorsFor } from '../meaning/operators';
import { expectWithinMaxRules, type Context } from '../meaning/reading';
import type { Zone } from '../meaning/time';
import { asOperand, readOperand, type Value } from '../meaning/values';
import { hasLocalDay, asMoment, inInstants, readMoment } from './times';

/** The field that a rule of a UI is about. */
export interface Target {
  /** The name that the UI gave. */
  readonly name: string;
  /** The path up to its last to-many, if it passes through one. */
  readonly toMany: string;
  /** The rest of the path, which has one value at most. */
  readonly field: string;
  /** All the relations on the path. */
  readonly through: readonly Relation[];
  readonly column: RowField;
  readonly nullable: boolean;
  readonly zone: Zone;
  /** The cursor of the call, which stands in the rule while that is read. */
  readonly cursor: Cursor;
  /** Refuses so many rules before they are made, if the call allows fewer. */
  expectRules(count: number): void;
}

/** Anything that has a field, where only its type matters. */
export type Typed = Pick<Target, 'column'>;

/** The kinds of test that a UI's operator may need its field to allow. */
export type Need = 'null' | 'equality' | 'order' | 'text' | 'items' | 'number' | 'date' | 'boolean';

const TYPES_FOR: Record<'number' | 'date' | 'boolean', readonly RowField['type'][]> = {
  number: ['Int', 'Float', 'BigInt', 'Decimal'],
  date: ['Date', 'DateTime'],
  boolean: ['Boolean'],
};

/** The operator of the format that stands for each of the other needs. */
const OPERATOR_FOR = {
  null: 'isNull',
  equality: 'eq',
  order: 'lt',
  text: 'contains',
  items: 'hasAny',
} as const;

export function findTarget(context: Context, name: unknown): Target {
  const { cursor, options, zone } = context;
  const { through, field: column } = findField(cursor, options.fields, name);
  const start = through.map(({ type }) => type).lastIndexOf('many') + 1;
  const rest = [...through.slice(start), column];
  const pathOf = (steps: RowField[]): string => steps.map((step) => step.name).join('.');
  return {
    name: name as string,
    toMany: pathOf(through.slice(0, start)),
    field: pathOf(rest),
    through,
    column,
    nullable: rest.some(({ required }) => !required),
    zone,
    cursor,
    expectRules: (count) => expectWithinMaxRules(context, count),
  };
}

/** Whether a UI's name for a column is the path of a field. */
export function isField({ options }: Context, name: unknown): boolean {
  return typeof name === 'string' && hasField(options.fields, name);
}

export function allows({ column }: Typed, need: Need): boolean {
  if (need === 'number' || need === 'date' || need === 'boolean')
    return !isArray(column) && TYPES_FOR[need].includes(column.type);
  // The reader searches an enum's values itself.
  const asked = need === 'text' && column.type === 'Enum' ? 'equality' : need;
  return operatorsFor(column).includes(OPERATOR_FOR[asked]);
}

/** Whether a target is a key, which is compared whole even in a text box. */
export function isKey({ column }: Typed): boolean {
  return ['ID', 'UUID', 'Bytes'].includes(column.type) && !isArray(column);
}

/** Whether a target is a UUID or Bytes, whose values have a fixed form and no case. */
export function isHex(target: Typed): boolean {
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

/** The same, but `undefined` for a value that the target cannot be compared with. */
export function valueIfValid(target: Target, value: unknown): Value | undefined {
  const { cursor, column, zone } = target;
  return column.type === 'DateTime'
    ? asMoment(target, value)
    : asOperand(cursor, value, column as Column, zone);
}

export function rule(target: Target, op: Operator, value: unknown): Filter {
  if (isArray(target.column) || !hasLocalDay(target, value)) return { field: target.field, op, value };
  // Each day becomes rules of its own, and finding where one starts is slow.
  if (Array.isArray(value)) target.expectRules(value.length);
  return inInstants(target, op, value as Value | Value[]);
}

/** Compares a target with a value that lies before or after all that a row can hold. A null passes no comparison. */
export function beyondAllRows(target: Target, op: Operator, side: 'before' | 'after'): Filter {
  const passing = side === 'after' ? ['ne', 'lt', 'lte'] : ['ne', 'gt', 'gte'];
  return passing.includes(op) ? complement(isNull(target)) : noRow();
}

export function isNull({ field, nullable }: Target): Filter {
  return nullable ? { field, op: 'isNull' } : noRow();
}

export function isText({ column }: Typed): boolean {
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
export function onRow({ toMany }: Target, filter: Filter): Filter {
  if (!toMany) return filter;
  return 'field' in filter
    ? { ...filter, field: `${toMany}.${filter.field}` }
    : { field: toMany, op: 'some', value: filter };
}
