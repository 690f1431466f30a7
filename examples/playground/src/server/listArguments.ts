import {
  GraphQLEnumType,
  GraphQLInputObjectType,
  GraphQLInt,
  GraphQLList,
  GraphQLNonNull,
  GraphQLString,
  type GraphQLFieldConfigArgumentMap,
  type GraphQLInputType,
} from 'graphql';
import { boatTable, enumOf, type Row, type Table } from './tables';

/** Some arguments of the list field, and how the resolver reads them. */
export interface Arguments<T> {
  readonly types: GraphQLFieldConfigArgumentMap;
  read(args: Row): T;
}

export interface SortKey {
  readonly path: readonly string[];
  readonly descending: boolean;
}

export interface Page {
  readonly limit: number;
  readonly offset: number;
}

const listOf = (type: GraphQLInputType) => ({ type: new GraphQLList(new GraphQLNonNull(type)) });
const toOne = ({ relations }: Table) => relations.filter(({ kind }) => kind === 'one');

/** `[{ port: { name: desc } }]`. With `wrapsNullable`, a column that may be null takes `{ sort: desc }`. */
export function sortByObjects(
  argument: string,
  { asc = 'asc', desc = 'desc', throughRelations = false, wrapsNullable = false },
): Arguments<SortKey[]> {
  const direction = enumOf('Direction', [asc, desc]);
  const wrapped = new GraphQLInputObjectType({
    name: 'NullableOrder',
    fields: { sort: { type: new GraphQLNonNull(direction) } },
  });
  const typeOf = (table: Table): GraphQLInputType =>
    new GraphQLInputObjectType({
      name: `${table.name}Order`,
      fields: Object.fromEntries([
        ...table.columns.map(({ name, required }) => [
          name,
          { type: wrapsNullable && !required ? wrapped : direction },
        ]),
        ...(throughRelations ? toOne(table) : []).map(({ name, table }) => [name, { type: typeOf(table) }]),
      ]),
    });
  const keysOf = (value: unknown, path: string[]): SortKey[] =>
    typeof value === 'string'
      ? [{ path, descending: value === desc }]
      : Object.entries(value as Row).flatMap(([name, inner]) =>
          keysOf(inner, name === 'sort' ? path : [...path, name]),
        );
  return {
    types: { [argument]: listOf(typeOf(boatTable)) },
    read: (args) => ((args[argument] ?? []) as Row[]).flatMap((object) => keysOf(object, [])),
  };
}

/** `[FOR_SALE_DESC]` */
export function sortByConstants(): Arguments<SortKey[]> {
  const values = boatTable.columns.flatMap(({ name }) =>
    ['ASC', 'DESC'].map((direction) => [
      `${name.replace(/[A-Z]/g, '_$&').toUpperCase()}_${direction}`,
      { value: { path: [name], descending: direction === 'DESC' } },
    ]),
  );
  return {
    types: {
      orderBy: listOf(new GraphQLEnumType({ name: 'BoatOrder', values: Object.fromEntries(values) })),
    },
    read: ({ orderBy = [] }) => orderBy as SortKey[],
  };
}

/** `["port.name:desc"]` */
export function sortByStrings(): Arguments<SortKey[]> {
  return {
    types: { sort: listOf(GraphQLString) },
    read: ({ sort = [] }) =>
      (sort as string[]).map((key) => ({
        path: key.split(':')[0]!.split('.'),
        descending: key.endsWith(':desc'),
      })),
  };
}

/** `orderBy: port__name, orderDirection: desc` */
export function sortByOneKey(): Arguments<SortKey[]> {
  const names = (table: Table): string[] => [
    ...table.columns.map(({ name }) => name),
    ...toOne(table).flatMap(({ name, table }) => names(table).map((inner) => `${name}__${inner}`)),
  ];
  return {
    types: {
      orderBy: { type: enumOf('BoatOrder', names(boatTable)) },
      orderDirection: { type: enumOf('Direction', ['asc', 'desc']) },
    },
    read: ({ orderBy, orderDirection }) =>
      typeof orderBy === 'string'
        ? [{ path: orderBy.split('__'), descending: orderDirection === 'desc' }]
        : [],
  };
}

export function paging(limit: string, offset: string, defaultLimit = Infinity): Arguments<Page> {
  return {
    types: { [limit]: { type: GraphQLInt }, [offset]: { type: GraphQLInt } },
    read: (args) => ({ limit: Number(args[limit] ?? defaultLimit), offset: Number(args[offset] ?? 0) }),
  };
}

/** Moves paging into an input object. */
export function pagingIn(argument: string, { types, read }: Arguments<Page>): Arguments<Page> {
  return {
    types: { [argument]: { type: new GraphQLInputObjectType({ name: 'Pagination', fields: types }) } },
    read: (args) => read((args[argument] ?? {}) as Row),
  };
}
