import type { Cursor } from '../../walk/Cursor';
import { describe } from '../../walk/describe';
import { hasOwn, isObject, ownValue } from '../../walk/objects';
import { QueryError } from '../../walk/QueryError';
import { COUNT, isClosed, TYPENAME } from './impliedFields';

export const SCALARS = [
  'String',
  'Int',
  'Float',
  'Boolean',
  'ID',
  'Date',
  'DateTime',
  'BigInt',
  'Decimal',
  'UUID',
  'Bytes',
  'Citext',
  'Opaque',
] as const;
export type Scalar = (typeof SCALARS)[number];

/** The type of a column that holds one value, or of the items of an array. */
type ValueType =
  | Scalar
  | `${Scalar}!`
  // Without `as const`, TypeScript sees the type names as strings.
  | (string & {})
  | { readonly enum: readonly string[]; readonly required?: boolean };

/** The fields that a filter may name, with their types. `!` and `required` promise that a field is never null. */
export interface Fields {
  readonly [name: string]:
    | ValueType
    | { readonly array: ValueType; readonly required?: boolean }
    // With `mayBeHidden` the related row exists, but permissions may hide it, so rules allow for a null.
    | { readonly one: Fields; readonly required?: boolean; readonly mayBeHidden?: boolean }
    | { readonly many: Fields };
}

export interface Column {
  readonly name: string;
  /** The type of its values, or of its items if it is an array. */
  readonly type: Exclude<Scalar, 'Citext'> | 'Enum';
  readonly required: boolean;
  /** The values of an enum. */
  readonly values?: readonly string[];
  readonly isArray?: boolean;
  /** Whether the database compares it without regard to case, as it does a `citext`. */
  readonly isCaseless?: boolean;
  /** The to-many whose rows it counts. Such a column is named like its path, as `_count.items`. */
  readonly counts?: Relation;
}

export interface Relation {
  readonly name: string;
  readonly type: 'one' | 'many';
  readonly required: boolean;
  readonly fields: Fields;
}

export type RowField = Column | Relation;

export function isRelation(field: RowField): field is Relation {
  return 'fields' in field;
}

/** A column at the end of a path, with the relations that the path passes through. */
export interface ColumnAt {
  readonly path: string;
  readonly through: readonly Relation[];
  readonly column: Column;
}

/** Follows a dotted path: the relations that it passes through, and the field at its end. */
export function findField(
  cursor: Cursor,
  fields: Fields,
  path: unknown,
): { through: Relation[]; field: RowField } {
  if (typeof path !== 'string')
    cursor.fail(
      'INVALID_FILTER',
      `${describe(path)} is not the name of a field. Use one of ${joinNames(Object.keys(fields))}.`,
    );
  const names = path.split('.');
  if (names.length - 1 > cursor.depthLeft)
    cursor.fail(
      'TOO_DEEP',
      `${describe(path)} passes through more relations than maxDepth allows. Shorten it, or raise maxDepth.`,
    );
  const { through, field, isWhole } = follow(fields, names);
  if (field && isWhole) return { through, field };
  const known = namesBeside(through.at(-1)?.fields ?? fields, names[through.length]);
  return cursor.fail(
    'UNKNOWN_FIELD',
    field
      ? `${describe(path)} is not a field, because ${field.name} is no relation. End the path at ${field.name}.`
      : `${describe(path)} is not a field. Use one of ${joinNames(known)}.`,
  );
}

/** What could have been meant by a name that is not there. */
function namesBeside(fields: Fields, name: string | undefined): string[] {
  const names = Object.keys(fields);
  const counts = name === COUNT ? names.flatMap((other) => countIn(fields, other)?.name ?? []) : [];
  return counts.length ? counts : names;
}

/** Whether a dotted path leads to a field. */
export function hasField(fields: Fields, path: string): boolean {
  return follow(fields, path.split('.')).isWhole;
}

/** Goes along some names as far as they lead. It stops early at a name that is not there, and at a column. */
function follow(
  root: Fields,
  names: readonly string[],
): { through: Relation[]; field?: RowField; isWhole: boolean } {
  const through: Relation[] = [];
  for (const [index, name] of names.entries()) {
    const fields = through.at(-1)?.fields ?? root;
    const [counted, ...beyond] = name === COUNT ? names.slice(index + 1) : [];
    const count = counted === undefined ? undefined : countIn(fields, counted);
    if (count) return { through, field: count, isWhole: !beyond.length };
    const field = hasOwn(fields, name) ? readField(fields, name) : typenameIn(fields, name);
    if (!field) break;
    const isLast = index === names.length - 1;
    if (isLast || !isRelation(field)) return { through, field, isWhole: isLast };
    through.push(field);
  }
  return { through, isWhole: false };
}

function typenameIn(fields: Fields, name: string): Column | undefined {
  return name === TYPENAME && !isClosed(fields) ? { name, type: 'String', required: true } : undefined;
}

/** The column `_count.name`. Where `fields` has a `_count` of its own, that says which counts there are. */
export function countIn(fields: Fields, name: string): Column | undefined {
  const { many } = (ownValue(fields, name) ?? {}) as { many?: Fields };
  const isThere = hasOwn(fields, COUNT)
    ? !!ownValue(ownValue(fields[COUNT], 'one'), name)
    : !!many && !isClosed(fields);
  return isThere ? countOf({ name, type: 'many', required: false, fields: many ?? {} }) : undefined;
}

export function countOf(counts: Relation): Column {
  return { name: `${COUNT}.${counts.name}`, type: 'Int', required: true, counts };
}

/** The columns of the row itself. */
export function ownColumns(fields: Fields): Column[] {
  return Object.keys(fields).flatMap((name) => {
    const field = readField(fields, name);
    return isRelation(field) ? [] : [field];
  });
}

/** Reads one entry of `fields`. */
export function readField(fields: Fields, name: string): RowField {
  const entry: unknown = fields[name];
  if (isObject(entry)) {
    const required = entry.required === true;
    if (entry.array) return { ...readColumn(name, entry.array), required, isArray: true };
    if (isObject(entry.one))
      return { name, type: 'one', required: required && !entry.mayBeHidden, fields: entry.one as Fields };
    if (isObject(entry.many)) return { name, type: 'many', required: false, fields: entry.many as Fields };
  }
  return readColumn(name, entry);
}

function readColumn(name: string, entry: unknown): Column {
  if (isObject(entry) && Array.isArray(entry.enum))
    return { name, type: 'Enum', required: entry.required === true, values: entry.enum as string[] };
  const type = SCALARS.find((scalar) => entry === scalar || entry === `${scalar}!`);
  if (!type)
    throw new QueryError(
      'INVALID_OPTION',
      `${describe(entry)} is not a type for fields.${name}. Use { enum }, { array }, { one }, { many } or ${joinNames(SCALARS)}.`,
    );
  const required = entry !== type;
  return type === 'Citext' ? { name, type: 'String', required, isCaseless: true } : { name, type, required };
}

/** Names for a message, the first twenty of them. */
export function joinNames(names: readonly string[]): string {
  return names.slice(0, 20).join(', ') + (names.length > 20 ? ', ...' : '');
}
