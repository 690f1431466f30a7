import { walk } from '../../walk/Cursor';
import { ownValue } from '../../walk/objects';
import type { Page } from '../meaning/format';
import type { ViewMeaning } from '../meaning/readView';
import type { Args } from '../server/Dialect';
import type { Source } from '../server/Source';
import { joinArgs } from '../write/joinArgs';
import { orThrow } from '../write/Refusal';
import { filterArgs, writeFilter } from '../write/writeFilter';
import { writePage } from '../write/writePage';
import { writeSort } from '../write/writeSort';
import type { ListSetup } from './ListSetup';
import { hasMore, nextPage, type Answer } from './nextPage';
import { expectRequiredArgs } from './otherArgs';
import { planPaging, type Paging } from './paging';
import { readRows, type PlainRow } from './readRows';
import { nodeAt, select, selectionOf, selectLeaf, type QueryNode, type Selection } from './selection';
import { stableOrder } from './stableOrder';
import { readTotal, selectTotal, totalFor } from './total';

/** One page of a list. */
export interface ListPage<R = Record<string, unknown>> {
  rows: R[];
  /** How many rows the filter has on all pages, if the server can count them. */
  total?: number;
  /** The `page` that follows. It is absent at the end. */
  next?: Page;
}

export interface PageQuery {
  readonly operation: QueryNode;
  /** Reads the `data` of the response. `saysMore` is what the server itself tells of further rows, if anything. */
  readonly read: (data: unknown) => { page: ListPage; saysMore: boolean | undefined };
}

/** The query for one page of rows. */
export function pageQuery(setup: ListSetup, view: ViewMeaning): PageQuery {
  const { table, source, columns, otherArgs, wantsTotal } = setup;
  const selection = selectionOf(table, columns);
  const total = wantsTotal ? totalFor(source, otherArgs) : undefined;
  const where = writeWhere(setup, view);
  const { args, paging } = writeArgs(setup, view, where, total !== undefined);

  const operation: QueryNode = {};
  select(nodeAt(placeField(operation, source, args), source.rows), selection);
  for (const key of source.pageInfo ?? [])
    if (key !== 'endCursor' || paging.byCursor) selectLeaf(operation, [...pageInfoAt(source), key]);
  const totalAt = total && selectTotal(operation, setup, total, where);

  return {
    operation,
    read(data) {
      const answer = {
        rows: rowsIn(data, setup, selection),
        total: totalAt && readTotal(data, totalAt),
        ...pageInfoIn(data, source),
      };
      const next = nextPage(table.server, paging, answer);
      const page = {
        rows: answer.rows.slice(0, paging.page.limit),
        ...(answer.total !== undefined && { total: answer.total }),
        ...(next && { next }),
      };
      return { page, saysMore: hasMore(paging, answer) };
    },
  };
}

/** The value of the filter argument, which some fields must be given even if it is empty. */
export function writeWhere(
  { table, source }: ListSetup,
  { condition, filter }: ViewMeaning,
): Args | undefined {
  const isRequired = source.requiredArgs.some((name) => name === source.filter);
  return orThrow(writeFilter(table, condition, filter)) ?? (isRequired ? {} : undefined);
}

/** All arguments of the list's field, and how they page it. */
export function writeArgs(
  setup: ListSetup,
  view: ViewMeaning,
  where: Args | undefined,
  hasTotal: boolean,
): { args: Args; paging: Paging } {
  const { table, otherArgs } = setup;
  const order = stableOrder(setup, view);
  const paging = orThrow(planPaging(setup, view, order, hasTotal));
  const own = joinArgs(
    filterArgs(table.server, where),
    orThrow(writeSort(table, order.keys)),
    orThrow(writePage(table.server, paging.asked, order.keys)),
  );
  return { args: { ...otherArgs, ...own }, paging };
}

/** Puts the list's field into an operation, and gives its node. */
export function placeField(operation: QueryNode, source: Source, args: Args): QueryNode {
  expectRequiredArgs(source, args);
  const field = nodeAt(operation, [source.name]);
  if (Object.keys(args).length) field.__args = args;
  return field;
}

function rowsIn(data: unknown, { table, source }: ListSetup, selection: Selection): PlainRow[] {
  // The selection bounds how far the data is read.
  const rows = walk({ maxDepth: Infinity, maxNodes: Infinity }, (cursor) =>
    readRows(cursor, Array.isArray(data) ? undefined : data, [source.name, ...source.rows], selection),
  );
  table.server.dialect.checkRows?.(rows, source.table);
  return rows;
}

function pageInfoIn(data: unknown, source: Source): Pick<Answer, 'hasNextPage' | 'endCursor'> {
  const pageInfo = pageInfoAt(source).reduce(ownValue, data);
  return { hasNextPage: ownValue(pageInfo, 'hasNextPage'), endCursor: ownValue(pageInfo, 'endCursor') };
}

function pageInfoAt({ name, pageInfoAt = ['pageInfo'] }: Source): string[] {
  return [name, ...pageInfoAt];
}
