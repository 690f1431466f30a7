import {
  getNamedType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isListType,
  isNonNullType,
  isScalarType,
  type GraphQLSchema,
} from 'graphql';
import { SCALARS, type Fields, type Scalar } from '../filter/meaning/fields';
import { describe } from '../walk/describe';
import { QueryError } from '../walk/QueryError';
import { valueEntry, type KnownType } from './lists/columnType';
import { FieldsWalk, type ColumnStep, type RelationStep } from './lists/FieldsWalk';
import { readDepth } from './lists/options';
import { fieldsOfRow, isAggregate, isRowType, type RowType, type SchemaField } from './lists/rows';
import { childOf, fieldsOf, type Parent } from './lookUp';

export interface FilterFieldsOptions {
  /** How many relations a path may pass through. The default is 2, and the most is 32. */
  depth?: number;
  /** The filter type of each custom scalar, such as `{ Money: 'Decimal' }`. One that has none is left out. */
  scalars?: Readonly<Record<string, string>>;
}

/**
 * The names that servers give to each of the filter's types. A list tells more of them apart, such as a UUID from an
 * ID, but the `fields` that these give are in users' programs.
 */
const PLAIN_SCALARS: readonly (readonly [RegExp, Scalar])[] = [
  [/^(string|text|varchar|bpchar|citext|uri|url)$/i, 'String'],
  [/^(int|smallint)$/i, 'Int'],
  [/^float[48]?$/i, 'Float'],
  [/^boolean$/i, 'Boolean'],
  [/^(id|uuid)$/i, 'ID'],
  [/^(date|calendarday)$/i, 'Date'],
  // Postgres's `timestamp` comes as text, but a `Timestamp` is often a number.
  [/^([Dd]ate[Tt]ime(ISO)?|timestamp(tz)?)$/, 'DateTime'],
  [/^(bigint|int8|long)$/i, 'BigInt'],
  [/^(decimal|bigdecimal|bigfloat|numeric)$/i, 'Decimal'],
];

export function filterFields(schema: GraphQLSchema, typeName: string, options: FilterFieldsOptions): Fields {
  const type = schema.getType(String(typeName));
  if (!isRowType(type)) refuse(typeName, 'an object type or interface of the schema. Check the name');
  const depth = readDepth(options);
  const scalars = readScalars(schema, options);
  const walk = new FieldsWalk<RowType>((row, withRelations) =>
    fieldsOfRow(row).flatMap(({ field }) => {
      const step = columnStep(field, scalars) ?? (withRelations ? relationStep(field) : undefined);
      return step ?? [];
    }),
  );
  return withFilterableFirst(walk.fieldsOf(type, depth), schema.getType(`${typeName}Filter`));
}

function readScalars(schema: GraphQLSchema, { scalars }: FilterFieldsOptions): Map<string, Scalar> {
  const entries = Object.entries(scalars ?? {}).map(([name, given]) => {
    if (!isScalarType(schema.getType(name))) refuse(name, 'a scalar of the schema. Check the name');
    const type = SCALARS.find((known) => known === given);
    return [name, type ?? refuse(given, `a filter type. Use one of ${SCALARS.join(', ')}`)] as const;
  });
  return new Map(entries);
}

function columnStep(field: SchemaField, scalars: ReadonlyMap<string, Scalar>): ColumnStep | undefined {
  const type = valueTypeOf(field, scalars);
  return type && { name: field.name, entry: valueEntry(type, isNonNullType(field.type)) };
}

function valueTypeOf(
  field: SchemaField,
  scalars: ReadonlyMap<string, Scalar>,
): KnownType['type'] | undefined {
  const type = getNullableType(field.type);
  if (isEnumType(type)) return { enum: type.getValues().map(({ name }) => name) };
  if (!isScalarType(type)) return undefined;
  return scalars.get(type.name) ?? PLAIN_SCALARS.find(([names]) => names.test(type.name))?.[1];
}

function relationStep(field: SchemaField): RelationStep<RowType> | undefined {
  const node = nodeOf(childOf(field));
  const to = node ?? childOf(field);
  if (!isRowType(to) || isAggregate(field)) return undefined;
  const isMany = !!node || isListType(getNullableType(field.type));
  return { name: field.name, to, isMany, required: isNonNullType(field.type) };
}

/** A dialect may say "no rows" by the first column. Relay's node id often comes first, and no filter has that. */
function withFilterableFirst(fields: Fields, filter: unknown): Fields {
  if (!isInputObjectType(filter)) return fields;
  const isInFilter = (name: string): boolean => name !== 'nodeId' && name in filter.getFields();
  const first = Object.entries(fields).find(
    ([name, entry]) => isInFilter(name) && (typeof entry === 'string' || 'enum' in entry),
  );
  return first ? { [first[0]]: first[1], ...fields } : fields;
}

/** What a Relay connection lists. */
function nodeOf(type: Parent): Parent {
  const { pageInfo, nodes, edges } = fieldsOf(type) ?? {};
  const isConnection = pageInfo || getNamedType(type)?.name.endsWith('Connection');
  return isConnection ? childOf(nodes ?? fieldsOf(childOf(edges))?.node) : undefined;
}

function refuse(value: unknown, expected: string): never {
  throw new QueryError('INVALID_OPTION', `${describe(value)} is not ${expected}.`);
}
