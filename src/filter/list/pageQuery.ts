import { walk } from '../../walk/Cursor';
import type { Page } from '../meaning/format';
import type { ViewMeaning } from '../meaning/readView';
import type { Args } from '../server/Dialect';
import { orThrow } from '../write/Refusal';
import { filterArgs, needsNoRequest, writeView } from '../write/writeFilter';
import { writePage } from '../write/writePage';
import { writeSort } from '../write/writeSort';
import type { ViewArgs } from './Layout';
import type { ListSetup } from './ListSetup';
import { hasMore, nextPage } from './nextPage';
import { planPaging, type Paging } from './paging';
import { readRows, type PlainRow } from './readRows';
import {
  nodeAt,
  select,
  selectionOf,
  selectLeaf,
  valueAt,
  type QueryNode,
  type Selection,
} from './selection';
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
  const { table, source, layout, columns, wantsTotal } = setup;
  const selection = selectionOf(table, columns);
  const isEmpty = needsNoRequest(table, view.condition);
  const where = isEmpty ? undefined : writeWhere(setup, view);
  const total = wantsTotal ? totalFor(setup, where) : undefined;
  const { args, paging } = writeArgs(setup, view, where, total !== undefined);
  if (isEmpty) return noRowsQuery(total !== undefined);

  const operation: QueryNode = {};
  const row = nodeAt(layout.placeField(operation, args), source.rows);
  select(row, selection);
  layout.selectChecks?.(row, selection);
  const { signs, pageAt } = layout;
  for (const [sign, keys] of Object.entries<readonly string[]>({ ...signs }))
    if (sign !== 'endCursor' || paging.byCursor) selectLeaf(operation, [...pageAt, ...keys]);
  const totalAt = total && selectTotal(operation, setup, total, where);

  return {
    operation,
    read(data) {
      layout.check?.(data, selection);
      const signed = valueAt(data, pageAt);
      const given = {
        rows: rowsIn(data, setup, selection),
        total: totalAt && readTotal(data, totalAt),
        hasNextPage: valueAt(signed, signs.hasNextPage),
        endCursor: valueAt(signed, signs.endCursor),
      };
      const answer = layout.review?.(given, paging.asked, signed) ?? given;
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

/** A query that asks for nothing, since it is known that no row would come. */
export function noRowsQuery(hasTotal: boolean): PageQuery {
  return {
    operation: { __typename: true },
    read: () => ({ page: { rows: [], ...(hasTotal && { total: 0 }) }, saysMore: false }),
  };
}

/** The value of the filter argument, which some fields must be given even if it is empty. */
export function writeWhere({ table, source, layout }: ListSetup, view: ViewMeaning): Args | undefined {
  const isRequired = source.requiredArgs.some((name) => name === source.filter);
  return orThrow(writeView(table, view, layout.otherArgs)) ?? (isRequired ? {} : undefined);
}

/** All arguments for a view, and how they page the list. */
export function writeArgs(
  setup: ListSetup,
  view: ViewMeaning,
  where: Args | undefined,
  hasTotal: boolean,
): { args: ViewArgs; paging: Paging } {
  const { table, layout } = setup;
  const order = layout.isSortedByArgs ? { keys: view.keys, lacksKey: false } : stableOrder(setup, view);
  const paging = orThrow(planPaging(setup, view, order, hasTotal));
  const args = {
    filter: filterArgs(table.server, where),
    sort: orThrow(writeSort(table, order.keys)),
    page: orThrow(writePage(table.server, paging.asked, order.keys)),
  };
  return { args, paging };
}

function rowsIn(data: unknown, { table, source, layout }: ListSetup, selection: Selection): PlainRow[] {
  // The selection bounds how far the data is read.
  const rows = walk({ maxDepth: Infinity, maxNodes: Infinity }, (cursor) =>
    readRows(
      cursor,
      Array.isArray(data) ? undefined : data,
      [...layout.ownerAt, source.name, ...source.rows],
      selection,
    ),
  );
  table.server.dialect.checkRows?.(rows, source.table);
  return rows;
}
