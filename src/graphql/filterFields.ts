import {
  getNamedType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isListType,
  isNonNullType,
  isRequiredArgument,
  isScalarType,
  type GraphQLSchema,
} from 'graphql';
import { SCALARS as FILTER_TYPES, type Fields, type Scalar } from '../filter/meaning/fields';
import { hasOwn, setKey } from '../walk/objects';
import { describe } from '../walk/describe';
import { QueryError } from '../walk/QueryError';
import { childOf, conditionOf, fieldsOf, type FieldDefinition, type Parent } from './lookUp';

export interface FilterFieldsOptions {
  /** How many relations a path may pass through. The default is 2, and the most is 32. */
  depth?: number;
  /** The filter type of each custom scalar, such as `{ Money: 'Decimal' }`. One that has none is left out. */
  scalars?: Readonly<Record<string, string>>;
}

/** The names that servers give to each of the filter's types. */
const SCALARS: Partial<Record<Scalar, RegExp>> = {
  String: /^(string|text|varchar|bpchar|citext|uri|url)$/i,
  Int: /^(int|smallint)$/i,
  Float: /^float[48]?$/i,
  Boolean: /^boolean$/i,
  ID: /^(id|uuid)$/i,
  Date: /^(date|calendarday)$/i,
  // Hasura's `timestamp` is text, but a `Timestamp` is often a number.
  DateTime: /^([Dd]ate[Tt]ime(ISO)?|timestamp(tz)?)$/,
  BigInt: /^(bigint|int8|long)$/i,
  Decimal: /^(decimal|bigdecimal|bigfloat|numeric)$/i,
};

export function filterFields(
  schema: GraphQLSchema,
  typeName: string,
  { depth = 2, scalars = {} }: FilterFieldsOptions,
): Fields {
  const root = conditionOf(schema, undefined, String(typeName));
  if (!fieldsOf(root)) refuse(typeName, 'an object type or interface of the schema. Check the name');
  if (!Number.isInteger(depth) || depth < 0 || depth > 32) refuse(depth, 'a depth from 0 to 32');
  for (const [name, type] of Object.entries(scalars ?? {})) {
    if (!isScalarType(schema.getType(name))) refuse(name, 'a scalar of the schema. Check the name');
    if (!FILTER_TYPES.some((known) => known === type))
      refuse(type, `a filter type. Use one of ${FILTER_TYPES.join(', ')}`);
  }
  // A type's fields at one depth are made once, or their number would be a power of the depth.
  const made = new Map<string, Fields>();

  function fields(type: Parent, left: number): Fields {
    const id = `${type?.name} ${left}`;
    if (made.has(id)) return made.get(id)!;
    const result = {};
    for (const field of Object.values(fieldsOf(type) ?? {})) {
      const entry =
        !field.args.some(isRequiredArgument) && (childOf(field) ? relation(field, left) : column(field));
      if (entry) setKey(result, field.name, entry);
    }
    made.set(id, result);
    return result;
  }

  function column({ type }: FieldDefinition): Fields[string] | undefined {
    const named = getNullableType(type);
    if (isEnumType(named))
      return {
        enum: named.getValues().map(({ name }) => name),
        ...(isNonNullType(type) && { required: true }),
      };
    if (!isScalarType(named)) return undefined;
    const scalar = hasOwn(scalars ?? {}, named.name)
      ? scalars[named.name]
      : Object.entries(SCALARS).find(([, names]) => names.test(named.name))?.[0];
    return scalar && scalar + (isNonNullType(type) ? '!' : '');
  }

  function relation(field: FieldDefinition, left: number): Fields[string] | undefined {
    // An aggregate looks like a relation, but no filter can pass through it.
    if (!left || /(_a|A)ggregates?$/.test(field.name)) return undefined;
    const node = nodeOf(childOf(field));
    const related = fields(node ?? childOf(field), left - 1);
    if (!Object.keys(related).length) return undefined;
    if (node || isListType(getNullableType(field.type))) return { many: related };
    return { one: related, ...(isNonNullType(field.type) && { required: true }) };
  }

  return withFilterableFirst(fields(root, depth), schema.getType(`${typeName}Filter`));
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
