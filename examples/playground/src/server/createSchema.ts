import {
  GraphQLID,
  GraphQLList,
  GraphQLNonNull,
  GraphQLObjectType,
  GraphQLSchema,
  GraphQLString,
  isEnumType,
} from 'graphql';
import type { GraphQLFieldConfig, GraphQLFieldConfigMap, GraphQLOutputType } from 'graphql';
import { boats } from './boats';
import { input, on, type Condition, type Members } from './conditions';
import type { SortKey } from './listArguments';
import type { Shape } from './shapes';
import { boatTable, valuesAt, type ColumnType, type Row, type Table } from './tables';

/** An executable schema of the boats. Its resolver knows only the arguments that it is sent. */
export function createSchema(shape: Shape): GraphQLSchema {
  const where = filterOf(boatTable, shape, new Map());
  const field: GraphQLFieldConfig<unknown, unknown, Row> = {
    type: listOf(objectOf(boatTable, shape), shape),
    args: { [shape.filter]: { type: where.type }, ...shape.sort.types, ...shape.page.types },
    resolve(_, args) {
      const keys = shape.sort.read(args);
      const { limit, offset } = shape.page.read(args);
      return boats
        .filter((boat) => where.test(args[shape.filter] ?? {}, boat))
        .sort((a, b) => keys.reduce((order, key) => order || compare(a, b, key), 0))
        .slice(offset, offset + limit);
    },
  };
  return new GraphQLSchema({
    query: new GraphQLObjectType({ name: 'Query', fields: { [shape.root]: field } }),
  });
}

function filterOf(table: Table, shape: Shape, byType: Map<ColumnType, Condition>): Condition {
  function column(name: string, type: ColumnType, key = name): Members {
    const operators = Object.entries(shape.operators).map(
      ([word, operator]) => [word, operator(type)] as const,
    );
    if (shape.hasSuffixes) {
      return Object.fromEntries(operators.map(([suffix, test]) => [name + suffix, test && on(key, test)]));
    }
    if (!byType.has(type))
      byType.set(
        type,
        input(`${type}Filter`, () => Object.fromEntries(operators)),
      );
    return { [name]: on(key, byType.get(type)!) };
  }

  return input(`${table.name}Filter`, (self) =>
    Object.assign(
      shape.logic(self),
      column(shape.id ?? 'id', GraphQLID, 'id'),
      ...table.columns.map(({ name, type }) =>
        column(name, shape.hasTextEnums && isEnumType(type) ? GraphQLString : type),
      ),
      ...table.relations.map(({ name, kind, table }) => shape[kind]?.(name, filterOf(table, shape, byType))),
    ),
  );
}

function objectOf(table: Table, shape: Shape): GraphQLObjectType {
  const fields: GraphQLFieldConfigMap<Row, unknown> = {};
  for (const { name, type, required } of table.columns) {
    fields[name] = { type: required ? new GraphQLNonNull(type) : type };
  }
  for (const { name, kind, table: related } of table.relations) {
    const type = objectOf(related, shape);
    fields[name] = { type: kind === 'one' ? type : listOf(type, shape) };
  }
  return new GraphQLObjectType({ name: table.name, fields });
}

/** `[Boat]`, `{ nodes: [Boat] }` or `{ edges: [{ node: Boat }] }` */
function listOf(row: GraphQLObjectType, { connection: [items, item] = [] }: Shape): GraphQLOutputType {
  const holder = (suffix: string, name: string, type: GraphQLOutputType) =>
    new GraphQLObjectType({ name: row.name + suffix, fields: { [name]: { type, resolve: (held) => held } } });
  const list = new GraphQLList(new GraphQLNonNull(item ? holder('Edge', item, row) : row));
  return new GraphQLNonNull(items ? holder('Connection', items, list) : list);
}

/** As in Postgres, a null is greater than any value. */
function compare(first: Row, second: Row, { path, descending }: SortKey): number {
  const cellOf = (row: Row) => valuesAt(row, path)[0] as string | number | null;
  const [a, b] = [cellOf(first), cellOf(second)];
  const order = a === b ? 0 : a === null ? 1 : b === null || a < b ? -1 : 1;
  return descending ? -order : order;
}
