import { walk } from '../../walk/Cursor';
import { describe } from '../../walk/describe';
import { ownValue } from '../../walk/objects';
import type { CheckedPaths, CheckedView } from '../meaning/checked';
import type { Fields } from '../meaning/fields';
import type { Page, View } from '../meaning/format';
import { reading, type Context } from '../meaning/reading';
import { maxPageSizeOf, type PageOptions } from '../meaning/readPage';
import { readView } from '../meaning/readView';
import type { Args, Dialect } from '../server/Dialect';
import type { Source } from '../server/Source';
import { tableOf, type Table } from '../server/Table';
import { joinArgs } from '../write/joinArgs';
import { orThrow } from '../write/Refusal';
import { filterArgs, writeFilter } from '../write/writeFilter';
import { writePage } from '../write/writePage';
import { writeSort } from '../write/writeSort';
import type { List } from './List';
import { expectRequiredArgs, readOtherArgs } from './otherArgs';
import { nextPage, planPaging, type Paging } from './paging';
import { chosenColumns } from './paths';
import { readRows } from './readRows';
import type { OwnPaths, Row } from './Row';
import { nodeAt, select, selectionOf, selectLeaf, type Node, type Selection } from './selection';
import { withUniqueKey } from './stableOrder';
import { readTotal, selectTotal, totalFor } from './total';

interface ListQueryOptions<F extends Fields = Fields, Paths = readonly string[]>
  extends PageOptions, List<F> {
  fields: F;
  /** The columns to select, such as `['id', 'customer.name', 'items.sku']`. The default is the row's own. */
  paths?: Paths;
  /** `false` spares the server counting the rows. */
  total?: boolean;
  /** Makes `next` hold a cursor, even where the server has offsets. */
  cursors?: boolean;
  /** The root field's other arguments. */
  args?: Readonly<Record<string, unknown>>;
}

/** One page of a list. */
export interface ListPage<R = Record<string, unknown>> {
  rows: R[];
  /** How many rows the filter has on all pages, if the server can count them. */
  total?: number;
  /** The `page` that follows. It is absent at the end. */
  next?: Page;
}

type ListQuery<R> = {
  readonly query: { query: Record<string, unknown> };
  /** Reads the `data` of the response to `query`. */
  readonly unpack: (data: unknown) => ListPage<R>;
};

/** All that it takes to read the answer. */
interface Plan {
  readonly dialect: Dialect;
  readonly source: Source;
  readonly selection: Selection;
  readonly paging: Paging;
  readonly totalAt: readonly string[] | undefined;
}

/**
 * Makes the query for one page of a list, and the function that reads its answer.
 *
 * @throws {QueryError} for a bad view or path, and for one that the server cannot express exactly.
 * @example
 * const { list } = withSchema(`
 *   input Int_comparison_exp { _eq: Int, _is_null: Boolean }
 *   input boats_bool_exp { id: Int_comparison_exp }
 *   type boats { id: Int! }
 *   type Query { boats(where: boats_bool_exp, limit: Int, offset: Int): [boats!]! }`);
 * const { unpack } = toListQuery({ page: { limit: 1 } }, list('boats'));
 * unpack({ boats: [{ id: 7 }, { id: 8 }] });
 * // { rows: [ { id: 7 } ], next: { limit: 1, offset: 1 } }
 */
export function toListQuery<
  const F extends Fields,
  const V extends View,
  const P extends readonly string[] = OwnPaths<F>[],
>(view: CheckedView<V, F>, list: ListQueryOptions<F, CheckedPaths<P, F>>): ListQuery<Row<F, P[number]>>;
export function toListQuery(view: unknown, list: ListQueryOptions): ListQuery<unknown> {
  return reading(list, (context) => {
    const { cursor } = context;
    const table = tableOf(list);
    const { server } = table;
    const { source } = server;
    if (!source)
      return cursor.fail(
        'INVALID_OPTION',
        'A dialect and fields are not yet a list. Get one from withSchema(schema).list(name) or from "plainql lists", or use toArgs.',
      );
    const columns = chosenColumns(context, 'own');
    if (!columns.length) cursor.fail('INVALID_OPTION', 'There is no column to select. Name one in paths.');
    const selection = selectionOf(cursor, table, columns);
    const otherArgs = readOtherArgs(cursor, source, list.args ?? {});
    const total = readSwitch(context, 'total', true) ? totalFor(source, otherArgs) : undefined;
    const { where, args, paging } = writeView(context, table, source, view, total !== undefined);

    const operation: Node = {};
    const field = nodeAt(operation, [source.name]);
    const allArgs = { ...otherArgs, ...args };
    expectRequiredArgs(cursor, source, allArgs);
    if (Object.keys(allArgs).length) field.__args = allArgs;
    select(nodeAt(field, source.rows), selection);
    for (const key of source.pageInfo ?? [])
      if (key !== 'endCursor' || paging.byCursor) selectLeaf(operation, [...pageInfoAt(source), key]);
    const counterArgs = { ...server.dialect.counterArgs, ...otherArgs };
    const totalAt = total && selectTotal(operation, source, total, where, counterArgs);

    return {
      query: { query: operation },
      unpack: (data) => unpack({ dialect: server.dialect, source, selection, paging, totalAt }, data),
    };
  });
}

function writeView(
  context: Context<ListQueryOptions>,
  table: Table,
  source: Source,
  view: unknown,
  hasTotal: boolean,
): { where: Args | undefined; args: Args; paging: Paging } {
  const { server } = table;
  const wishes = {
    maxPageSize: maxPageSizeOf(context.options),
    cursors: readSwitch(context, 'cursors', false),
    hasTotal,
  };
  const { filter, condition, keys, page } = readView(context, view);
  const needsFilter = source.requiredArgs.some((name) => name === source.filter);
  const where = orThrow(writeFilter(table, condition, filter)) ?? (needsFilter ? {} : undefined);
  const paging = orThrow(planPaging(server, source, page, keys, wishes));
  const args = joinArgs(
    filterArgs(server, where),
    orThrow(writeSort(table, withUniqueKey(table, source, keys))),
    orThrow(writePage(server, paging.asked, keys)),
  );
  return { where, args, paging };
}

function readSwitch(
  { cursor, options }: Context<ListQueryOptions>,
  name: 'total' | 'cursors',
  byDefault: boolean,
): boolean {
  const value: unknown = options[name] ?? byDefault;
  if (typeof value === 'boolean') return value;
  return cursor.fail('INVALID_OPTION', `${describe(value)} is not valid for ${name}. Use true or false.`);
}

function pageInfoAt({ name, pageInfoAt = ['pageInfo'] }: Source): string[] {
  return [name, ...pageInfoAt];
}

function unpack({ dialect, source, selection, paging, totalAt }: Plan, data: unknown): ListPage {
  // The selection bounds how far the data is read.
  const limits = { maxDepth: Infinity, maxNodes: Infinity };
  const keys = [source.name, ...source.rows];
  const found = walk(limits, (cursor) =>
    readRows(cursor, Array.isArray(data) ? undefined : data, keys, selection),
  );
  dialect.checkRows?.(found, source.table);
  const total = totalAt && readTotal(data, totalAt);
  const pageInfo = pageInfoAt(source).reduce(ownValue, data);
  const [hasNextPage, endCursor] = [ownValue(pageInfo, 'hasNextPage'), ownValue(pageInfo, 'endCursor')];
  const next = nextPage(paging, { count: found.length, total, hasNextPage, endCursor });
  return {
    rows: found.slice(0, paging.page.limit),
    ...(total !== undefined && { total }),
    ...(next && { next }),
  };
}
