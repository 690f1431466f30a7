import { walk } from '../../walk/Cursor';
import { ownValue } from '../../walk/objects';
import { QueryError } from '../../walk/QueryError';
import type { Page } from '../meaning/format';
import type { ViewMeaning } from '../meaning/readView';
import type { Args } from '../server/Dialect';
import { joinArgs } from '../write/joinArgs';
import { orThrow } from '../write/Refusal';
import { filterArgs, needsNoRequest, writeView } from '../write/writeFilter';
import { writePage } from '../write/writePage';
import { writeSort } from '../write/writeSort';
import type { ListSetup } from './ListSetup';
import { hasMore, nextPage } from './nextPage';
import { isGiven, joinGiven, withRequiredArgs } from './otherArgs';
import { planPaging, type Paging } from './paging';
import { expectParents, parentNames, placeParents } from './parents';
import { readRows, type PlainRow } from './readRows';
import { nodeAt, select, selectionOf, selectLeaf, type QueryNode, type Selection } from './selection';
import { pageAt, readSigns, signsOf } from './signs';
import { stableOrder, type Order } from './stableOrder';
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
  const { table, source, columns, wantsTotal } = setup;
  const selection = selectionOf(table, columns);
  const isEmpty = needsNoRequest(table, view.condition);
  const where = isEmpty ? undefined : writeWhere(setup, view);
  const total = wantsTotal ? totalFor(setup, where) : undefined;
  const { paging, ...args } = writeArgs(setup, view, where, total !== undefined);
  if (isEmpty) return noRowsQuery(total !== undefined);

  const operation: QueryNode = {};
  select(nodeAt(placeField(operation, setup, args), source.rows), selection);
  const signs = signsOf(source);
  for (const [sign, keys] of Object.entries<readonly string[]>({ ...signs }))
    if (sign !== 'endCursor' || paging.byCursor) selectLeaf(operation, [...pageAt(source), ...keys]);
  const totalAt = total && selectTotal(operation, setup, total, where);

  return {
    operation,
    read(data) {
      expectParents(data, setup.parents);
      const answer = {
        rows: rowsIn(data, setup, selection),
        total: totalAt && readTotal(data, totalAt),
        ...readSigns(pageAt(source).reduce(ownValue, data), signs),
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

/** A query that asks for nothing, since it is known that no row would come. */
export function noRowsQuery(hasTotal: boolean): PageQuery {
  return {
    operation: { __typename: true },
    read: () => ({ page: { rows: [], ...(hasTotal && { total: 0 }) }, saysMore: false }),
  };
}

/** The value of the filter argument, which some fields must be given even if it is empty. */
export function writeWhere({ table, source, otherArgs }: ListSetup, view: ViewMeaning): Args | undefined {
  const isRequired = source.requiredArgs.some((name) => name === source.filter);
  return orThrow(writeView(table, view, otherArgs)) ?? (isRequired ? {} : undefined);
}

/** The arguments of the list's field, and those of its parent if that pages it. */
export interface FieldArgs {
  readonly args: Args;
  readonly parentPage?: Args;
}

/** All arguments for a view, and how they page the list. */
export function writeArgs(
  setup: ListSetup,
  view: ViewMeaning,
  where: Args | undefined,
  hasTotal: boolean,
): FieldArgs & { paging: Paging } {
  const { table, source, otherArgs } = setup;
  const order = orderInArgs(setup, view) ?? stableOrder(setup, view);
  const paging = orThrow(planPaging(setup, view, order, hasTotal));
  const sort = orThrow(writeSort(table, order.keys));
  const page = orThrow(writePage(table.server, paging.asked, order.keys));
  const [ownPage, parentPage] = source.paging?.isOnParent ? [{}, page] : [page, {}];
  const own = joinArgs(filterArgs(table.server, where), sort, ownPage);
  return { args: joinGiven(otherArgs, own, ['args']), parentPage, paging };
}

/** A program may sort by something that is no column, such as relevance. No key is added to that. */
function orderInArgs({ source, otherArgs }: ListSetup, { keys }: ViewMeaning): Order | undefined {
  const given = source.sorting?.at.find((at) => isGiven(otherArgs, at));
  if (given && keys.length)
    throw new QueryError('CONFLICT', 'The view has a sort too. Take one of them out.', ['args', ...given]);
  return given && { keys, lacksKey: false };
}

/** Puts the list's field into an operation, and gives its node. */
export function placeField(
  operation: QueryNode,
  { source, parents }: ListSetup,
  given: FieldArgs,
): QueryNode {
  const field = nodeAt(placeParents(operation, parents, given.parentPage ?? {}), [source.name]);
  const args = withRequiredArgs(source, given.args);
  if (Object.keys(args).length) field.__args = args;
  return field;
}

function rowsIn(data: unknown, { table, source }: ListSetup, selection: Selection): PlainRow[] {
  // The selection bounds how far the data is read.
  const rows = walk({ maxDepth: Infinity, maxNodes: Infinity }, (cursor) =>
    readRows(
      cursor,
      Array.isArray(data) ? undefined : data,
      [...parentNames(source), source.name, ...source.rows],
      selection,
    ),
  );
  table.server.dialect.checkRows?.(rows, source.table);
  return rows;
}
