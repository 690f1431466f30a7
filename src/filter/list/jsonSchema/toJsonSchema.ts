import type { CheckedPaths } from '../../meaning/checked';
import { isNoRow } from '../../meaning/condition';
import type { Fields } from '../../meaning/fields';
import { reading, type Context } from '../../meaning/reading';
import { maxPageSizeOf, type PageOptions } from '../../meaning/readPage';
import type { Dialect } from '../../server/Dialect';
import { tableOf, type Table } from '../../server/Table';
import { takesFilter } from '../../write/writeFilter';
import { hasOwnSearch, openArguments, type ArgumentOptions } from '../openArguments';
import { chosenColumns, type PathOptions } from '../paths';
import { readListView } from '../readListView';
import { FilterSchemas } from './FilterSchemas';
import { pageSchema, sortSchema } from './sortAndPage';
import { objectSchema, paramSchema, type JsonSchema } from './valueSchemas';

type Options = PageOptions & PathOptions & ArgumentOptions & { dialect: Dialect };

/** Unlike a view, `fields` comes from the program, and a large schema has very many paths. */
const MAX_NODES = 5_000_000;

const FILTER =
  'Which rows are wanted. A rule through a to-many, such as items.sku, holds if any related row meets it. ' +
  'ne, notIn and not also give the rows without a value. The server may refuse some groups of rules.';

/**
 * Describes the views that a list takes as JSON Schema 2020-12, for an API's callers or a language model's tool call. It
 * has the columns of `paths`, or all. It also takes `{ dialect, fields }`.
 *
 * @example
 * Object.keys(toJsonSchema({ dialect: hasura, fields: { name: 'String' } }).properties);
 * // [ 'filter', 'search', 'sort', 'page' ]
 */
export function toJsonSchema<const F extends Fields, const P extends readonly string[] = string[]>(
  list: PageOptions & { fields: F; dialect: Dialect; paths?: CheckedPaths<P, F> },
): { type: 'object'; properties: Record<string, JsonSchema>; [keyword: string]: unknown } {
  const options = { ...list, maxNodes: list?.maxNodes ?? MAX_NODES } as Options;
  return reading(options, (context) => {
    const table = tableOf(options);
    const columns = chosenColumns(context, 'all');
    const filters = new FilterSchemas(table);
    const parts = {
      filter: { ...filters.filter('filter', columns, 0), description: FILTER },
      search: searchSchema(context, table),
      params: paramsSchema(options, table),
      sort: sortSchema(table, columns),
      page: pageSchema(table.server, maxPageSizeOf(options)),
    };
    const properties = Object.entries(parts).flatMap(([key, part]) => (part ? [[key, part] as const] : []));
    return {
      $schema: 'https://json-schema.org/draft/2020-12/schema',
      type: 'object',
      properties: Object.fromEntries(properties),
      additionalProperties: false,
      $defs: filters.definitions,
    };
  });
}

function searchSchema(context: Context<Options>, table: Table): JsonSchema | undefined {
  const { options } = context;
  if (hasOwnSearch(options)) return { type: 'string', description: "Text for the server's own search." };
  // A word that is a number is looked for in the most columns.
  const { condition } = readListView({ ...context, options: { ...options, maxRules: Infinity } }, table, {
    search: '1',
  });
  if (isNoRow(condition) || !takesFilter(table, condition)) return undefined;
  return { type: 'string', description: 'Words, each of which has to be in some column.' };
}

function paramsSchema(options: Options, { server }: Table): JsonSchema | undefined {
  const open = openArguments(options);
  const params = Object.entries(server.source?.filters?.params ?? {}).filter(([key]) => open.includes(key));
  if (!params.length) return undefined;
  return objectSchema(Object.fromEntries(params.map(([key, { takes }]) => [key, paramSchema(takes)])));
}
