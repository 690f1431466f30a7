import { graphqlSync, type GraphQLSchema } from 'graphql';
import { fields, format } from 'plainql';
import * as dialects from 'plainql/filter';
import { fromQueryBuilder, toArgs, type Dialect, type View } from 'plainql/filter';
import type { RuleGroupType } from 'react-querybuilder';
import { boatFields, boats } from '../server/boats';
import { createSchema } from '../server/createSchema';
import * as shapes from '../server/shapes';
import { valuesAt } from '../server/tables';
import type { Column } from './columns';
import { finishedRules } from './rules';

export interface Server {
  readonly dialect: Dialect;
  readonly shape: shapes.Shape;
  readonly schema: GraphQLSchema;
}

export interface Search extends Pick<View, 'sort' | 'page'> {
  readonly rules: RuleGroupType;
  readonly columns: readonly Column[];
}

/** The values in one column of one row: one, or any number behind a to-many. */
export type Cell = readonly unknown[];

const NAMES = ['hasura', 'postgraphile', 'prisma', 'keystone', 'strapi', 'theGraph', 'pgGraphql'] as const;

export const servers: readonly Server[] = NAMES.map((name) => ({
  dialect: dialects[name],
  shape: shapes[name],
  schema: createSchema(shapes[name]),
}));

/** What an application does with plainql: from the state of its UI to the text of a query. */
export function writeQuery({ rules, columns, sort, page }: Search, { dialect, shape }: Server): string {
  const { filter } = fromQueryBuilder(finishedRules(rules), { fields: boatFields });
  const __args = toArgs({ filter, sort, page }, { dialect, fields: boatFields });
  const paths = columns.map((column) => [...(shape.connection ?? []), ...pathOf(column, shape)].join('.'));
  return format({ query: { [shape.root]: { __args, ...fields(paths) } } }, { width: 60 });
}

/** Has graphql-js parse, validate and execute the text. */
export function fetchRows(source: string, columns: readonly Column[], { schema, shape }: Server): Cell[][] {
  const { data, errors } = graphqlSync({ schema, source });
  if (errors) throw errors[0];
  const rows = valuesAt(data, [shape.root, ...(shape.connection ?? [])]);
  return rows.map((row) => columns.map((column) => valuesAt(row, pathOf(column, shape))));
}

/** The sample schemas have no totals, so all the rows are fetched and counted. */
export function countRows(search: Search, server: Server): number {
  const query = writeQuery({ ...search, page: { limit: boats.length } }, server);
  return fetchRows(query, search.columns, server).length;
}

function pathOf({ name, isList }: Column, { connection = [] }: shapes.Shape): string[] {
  const [first, ...rest] = name.split('.');
  return [first!, ...(isList ? connection : []), ...rest];
}
