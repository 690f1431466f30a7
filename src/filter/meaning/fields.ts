import type { Cursor } from '../../walk/Cursor';
import { describe } from '../../walk/describe';
import { hasOwn, isObject } from '../../walk/objects';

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
    | { readonly one: Fields; readonly required?: boolean }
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
  const [first = '', ...rest] = path.split('.');
  if (rest.length > cursor.depthLeft)
    cursor.fail(
      'TOO_DEEP',
      `${describe(path)} passes through more relations than maxDepth allows. Shorten it, or raise maxDepth.`,
    );
  const through: Relation[] = [];
  let field = readField(cursor, fields, first, path);
  for (const name of rest) {
    if (!isRelation(field))
      cursor.fail(
        'UNKNOWN_FIELD',
        `${describe(path)} is not a field, because ${field.name} is no relation. End the path at ${field.name}.`,
      );
    through.push(field);
    field = readField(cursor, field.fields, name, path);
  }
  return { through, field };
}

export function readField(cursor: Cursor, fields: Fields, name: string, path = name): RowField {
  if (!hasOwn(fields, name)) {
    cursor.fail(
      'UNKNOWN_FIELD',
      `${describe(path)} is not a field. Use one of ${joinNames(Object.keys(fields))}.`,
    );
  }
  const entry: unknown = fields[name];
  if (isObject(entry)) {
    const required = entry.required === true;
    if (entry.array) return { ...readColumn(cursor, name, entry.array), required, isArray: true };
    if (isObject(entry.one)) return { name, type: 'one', required, fields: entry.one as Fields };
    if (isObject(entry.many)) return { name, type: 'many', required: false, fields: entry.many as Fields };
  }
  return readColumn(cursor, name, entry);
}

function readColumn(cursor: Cursor, name: string, entry: unknown): Column {
  if (isObject(entry) && Array.isArray(entry.enum))
    return { name, type: 'Enum', required: entry.required === true, values: entry.enum as string[] };
  const type = SCALARS.find((scalar) => entry === scalar || entry === `${scalar}!`);
  if (!type)
    cursor.fail(
      'INVALID_OPTION',
      `${describe(entry)} is not a type for fields.${name}. Use { enum }, { array }, { one }, { many } or ${joinNames(SCALARS)}.`,
    );
  const required = entry !== type;
  return type === 'Citext' ? { name, type: 'String', required, isCaseless: true } : { name, type, required };
}

export function joinNames(names: readonly string[]): string {
  return names.slice(0, 20).join(', ') + (names.length > 20 ? ', ...' : '');
}
