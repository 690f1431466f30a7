import {
  getNamedType,
  getNullableType,
  isInterfaceType,
  isListType,
  isObjectType,
  isRequiredArgument,
  type GraphQLField,
  type GraphQLInterfaceType,
  type GraphQLObjectType,
  type GraphQLType,
} from 'graphql';

export type SchemaField = GraphQLField<unknown, unknown>;
export type RowType = GraphQLObjectType | GraphQLInterfaceType;

/** Where the rows stand in a field's value. */
export interface Rows {
  readonly type: RowType;
  /** The keys from the field to a row. */
  readonly keys: readonly string[];
  readonly isMany: boolean;
}

/** The keys under which a page may hold its rows. */
const HOLDERS = ['nodes', 'edges', 'data', 'docs', 'items', 'results'];

/** The rows of an object, a list or a connection. With `isPage`, any object that holds a list is looked into. */
export function rowsOf(value: GraphQLType, isPage = false): Rows | undefined {
  const type = getNamedType(value);
  if (!isRowType(type) || depthOfLists(value) > 1) return undefined;
  if (depthOfLists(value) === 1) return { type, keys: [], isMany: true };

  const fields = type.getFields();
  const data = getNamedType(fields.data?.type);
  if (fields.data && isRowType(data) && isEnvelope(data))
    return { type: data, keys: ['data'], isMany: depthOfLists(fields.data.type) > 0 };
  const isConnection =
    'pageInfo' in fields || 'hasNextPage' in fields || /(Connection|ResponseCollection)$/.test(type.name);
  const holder =
    (isConnection || isPage) &&
    HOLDERS.map((key) => fields[key]).find((field) => field && depthOfLists(field.type) === 1);
  if (!holder) return { type, keys: [], isMany: false };

  const item = getNamedType(holder.type);
  if (!isRowType(item)) return undefined;
  if (holder.name !== 'edges') return { type: item, keys: [holder.name], isMany: true };
  const node = getNamedType(item.getFields().node?.type);
  return isRowType(node) ? { type: node, keys: ['edges', 'node'], isMany: true } : undefined;
}

/** The fields of a row that can be selected without arguments, each with the key that it stands under, if any. */
export function fieldsOfRow(type: RowType): { field: SchemaField; under?: string }[] {
  const { attributes, ...others } = type.getFields();
  const inside = getNamedType(attributes?.type);
  const all =
    isEnvelope(type) && isRowType(inside)
      ? [
          ...Object.values(others).map((field) => ({ field })),
          ...Object.values(inside.getFields()).map((field) => ({ field, under: 'attributes' })),
        ]
      : Object.values(type.getFields()).map((field) => ({ field }));
  return all.filter(({ field }) => !field.args.some(isRequiredArgument));
}

/** Strapi 4 wraps a row as `{ id, attributes }`. */
export function isEnvelope(type: RowType): boolean {
  return type.name.endsWith('Entity') && Object.keys(type.getFields()).sort().join() === 'attributes,id';
}

export function isRowType(type: unknown): type is RowType {
  return isObjectType(type) || isInterfaceType(type);
}

export function depthOfLists(type: GraphQLType): number {
  const nullable = getNullableType(type);
  return isListType(nullable) ? 1 + depthOfLists(nullable.ofType) : 0;
}
