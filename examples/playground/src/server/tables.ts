import {
  GraphQLBoolean,
  GraphQLEnumType,
  GraphQLFloat,
  GraphQLInt,
  GraphQLString,
  type GraphQLScalarType,
} from 'graphql';
import type { Fields } from 'plainql/filter';
import { boatFields } from './boats';

export type Row = Readonly<Record<string, unknown>>;
export type ColumnType = GraphQLScalarType | GraphQLEnumType;

/** A `Fields` object in graphql-js's terms. */
export interface Table {
  readonly name: string;
  readonly columns: { name: string; type: ColumnType; required: boolean }[];
  readonly relations: { name: string; kind: 'one' | 'many'; table: Table }[];
}

const SCALARS = [GraphQLString, GraphQLInt, GraphQLFloat, GraphQLBoolean];

export const boatTable = readTable('Boat', boatFields);

function readTable(tableName: string, fields: Fields): Table {
  const table: Table = { name: tableName, columns: [], relations: [] };
  for (const [name, field] of Object.entries(fields)) {
    const typeName = name.replace(/^./, (initial) => initial.toUpperCase()).replace(/s$/, '');
    if (typeof field === 'string') {
      const type = SCALARS.find((scalar) => scalar.name === field.replace('!', ''))!;
      table.columns.push({ name, type, required: field.endsWith('!') });
    } else if ('enum' in field) {
      table.columns.push({ name, type: enumOf(typeName, field.enum), required: !!field.required });
    } else if ('one' in field) {
      table.relations.push({ name, kind: 'one', table: readTable(typeName, field.one) });
    } else if ('many' in field) {
      table.relations.push({ name, kind: 'many', table: readTable(typeName, field.many) });
    }
  }
  return table;
}

export function enumOf(name: string, values: readonly string[]): GraphQLEnumType {
  return new GraphQLEnumType({ name, values: Object.fromEntries(values.map((value) => [value, {}])) });
}

/** The values at the end of a path: one for each item of a list on the way, and `null` behind a missing row. */
export function valuesAt(start: unknown, path: readonly string[]): unknown[] {
  return path.reduce((values, key) => values.flatMap((row) => (row as Row | null)?.[key] ?? null), [start]);
}
