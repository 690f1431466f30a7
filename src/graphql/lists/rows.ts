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
export interface RowsAt {
  readonly type: RowType;
  /** The keys from the field to a row. */
  readonly keys: readonly string[];
  readonly isMany: boolean;
}

/** How a server wraps its rows, where it does so in a way of its own. */
export interface Wrapping {
  /** The rows in a value of this type, if it is such a wrapper. */
  rowsIn(type: RowType): RowsAt | undefined;
  /** The key under which a row of this type keeps its fields, if it has one. */
  fieldsUnder(row: RowType): string | undefined;
}

export interface RowField {
  readonly field: SchemaField;
  /** The key between the row and the field. */
  readonly under?: string;
}

/** The keys under which a page may hold its rows. */
const HOLDERS = ['nodes', 'edges', 'data', 'docs', 'items', 'results'];

/** The rows of an object, a list or a connection. */
export function rowsOf(value: GraphQLType, wrapping?: Wrapping): RowsAt | undefined {
  const type = getNamedType(value);
  if (!isRowType(type) || depthOfLists(value) > 1) return undefined;
  if (depthOfLists(value) === 1) return { type, keys: [], isMany: true };
  return wrapping?.rowsIn(type) ?? (isConnection(type) ? rowsOfPage(type) : oneRow(type));
}

/** The rows of an object that is taken for a page. If it holds no list, it is one row itself. */
export function rowsOfPage(page: RowType): RowsAt | undefined {
  const fields = page.getFields();
  const holder = HOLDERS.map((key) => fields[key]).find((field) => field && depthOfLists(field.type) === 1);
  if (!holder) return oneRow(page);

  const item = getNamedType(holder.type);
  if (!isRowType(item)) return undefined;
  if (holder.name !== 'edges') return { type: item, keys: [holder.name], isMany: true };
  const node = getNamedType(item.getFields().node?.type);
  return isRowType(node) ? { type: node, keys: ['edges', 'node'], isMany: true } : undefined;
}

function isConnection(type: RowType): boolean {
  const fields = type.getFields();
  return 'pageInfo' in fields || 'hasNextPage' in fields || type.name.endsWith('Connection');
}

function oneRow(type: RowType): RowsAt {
  return { type, keys: [], isMany: false };
}

/** The fields of a row that can be selected without arguments. */
export function fieldsOfRow(row: RowType, wrapping?: Wrapping): RowField[] {
  const under = wrapping?.fieldsUnder(row);
  const inside = under === undefined ? undefined : getNamedType(row.getFields()[under]?.type);
  const own = Object.values(row.getFields()).map((field) => ({ field }));
  const all = isRowType(inside)
    ? [
        ...own.filter(({ field }) => field.name !== under),
        ...Object.values(inside.getFields()).map((field) => ({ field, under })),
      ]
    : own;
  return all.filter(({ field }) => !field.args.some(isRequiredArgument));
}

/** An aggregate of related rows looks like a relation, but no filter can pass through it. */
export function isAggregate({ name }: SchemaField): boolean {
  return /(_a|A)ggregates?$/.test(name);
}

export function isRowType(type: unknown): type is RowType {
  return isObjectType(type) || isInterfaceType(type);
}

export function depthOfLists(type: GraphQLType): number {
  const nullable = getNullableType(type);
  return isListType(nullable) ? 1 + depthOfLists(nullable.ofType) : 0;
}
