import { getNamedType, isLeafType, isScalarType, type GraphQLSchema } from 'graphql';
import { joinNames, SCALARS } from '../../filter/meaning/fields';
import type { Dialect } from '../../filter/server/Dialect';
import { describe } from '../../walk/describe';
import { isRecord } from '../../walk/objects';
import { QueryError } from '../../walk/QueryError';
import type { KnownType } from './columnType';
import type { Declaration } from './declared/Declaration';
import { fieldsOfRow, isRowType, rowsOf, type SchemaField, type RowType, type Wrapping } from './rows';

/** The name of a type, as in `fields`, or the values of an enum. */
type TypeOption = string | { readonly enum: readonly string[] };

export interface ListOptions extends Declaration {
  /** How many relations a path may pass through. The default is 2, and the most is 32. */
  depth?: number;
  /** The type of each custom scalar that needs one, such as `{ Money: 'Decimal' }`. */
  scalars?: Readonly<Record<string, TypeOption>>;
  /** The type of each column that the schema misstates, by its path or as `Type.field`, such as `{ dueOn: 'Date' }`. */
  columns?: Readonly<Record<string, TypeOption>>;
  /** The columns that tell rows apart, where the schema does not show them. They end every sort. */
  uniqueKey?: readonly string[];
  /** A dialect to use in place of the family's. With one, the family need not be known. */
  dialect?: Dialect;
}

export interface Corrections {
  readonly scalars: Readonly<Record<string, KnownType>>;
  readonly columns: ReadonlyMap<SchemaField, KnownType & { readonly required: boolean }>;
}

export function readDepth({ depth = 2 }: Pick<ListOptions, 'depth'>): number {
  if (Number.isInteger(depth) && depth >= 0 && depth <= 32) return depth;
  refuse(`${describe(depth)} is not a depth. Give a whole number from 0 to 32.`);
}

export function readCorrections(
  schema: GraphQLSchema,
  row: RowType,
  options: ListOptions,
  wrapping?: Wrapping,
): Corrections {
  const scalars = entriesOf('scalars', options.scalars).map(([name, type]) => {
    if (!isScalarType(schema.getType(name)))
      refuse(`${describe(name)} is not a scalar of the schema. Check the name.`);
    return [name, readType(type)] as const;
  });
  const columns = entriesOf('columns', options.columns).map(
    ([path, type]) =>
      [
        findColumn(schema, row, path, wrapping),
        { ...readType(type), required: typeof type === 'string' && type.endsWith('!') },
      ] as const,
  );
  return { scalars: Object.fromEntries(scalars), columns: new Map(columns) };
}

function entriesOf(name: string, option: unknown): [string, unknown][] {
  if (option === undefined || option === null) return [];
  return isRecord(option)
    ? Object.entries(option)
    : refuse(`${describe(option)} is not valid for ${name}. Give an object.`);
}

function readType(option: unknown): KnownType {
  if (
    isRecord(option) &&
    Array.isArray(option.enum) &&
    option.enum.every((value) => typeof value === 'string')
  )
    return { type: { enum: [...option.enum] } };
  const name = typeof option === 'string' && option.replace(/!$/, '');
  if (name === 'SmallInt') return { type: 'Int', bits: 16 };
  const type = SCALARS.find((scalar) => scalar === name);
  return type
    ? { type }
    : refuse(`${describe(option)} is not a type. Use { enum }, SmallInt, ${joinNames(SCALARS)}.`);
}

function findColumn(
  schema: GraphQLSchema,
  row: RowType,
  path: string,
  wrapping: Wrapping | undefined,
): SchemaField {
  const [first = '', ...rest] = path.split('.');
  const named = schema.getType(first);
  const field =
    fieldAt(row, [first, ...rest], wrapping) ??
    (isRowType(named) ? fieldAt(named, rest, wrapping) : undefined);
  if (field && isLeafType(getNamedType(field.type))) return field;
  refuse(
    `${describe(path)} in columns is not a column. Give its path from ${row.name}, or write it as Type.field.`,
  );
}

function fieldAt(
  row: RowType,
  [name, ...rest]: string[],
  wrapping: Wrapping | undefined,
): SchemaField | undefined {
  const field = fieldsOfRow(row, wrapping).find((found) => found.field.name === name)?.field;
  if (!field || !rest.length) return field;
  const related = rowsOf(field.type, wrapping);
  return related && fieldAt(related.type, rest, wrapping);
}

function refuse(message: string): never {
  throw new QueryError('INVALID_OPTION', message);
}
