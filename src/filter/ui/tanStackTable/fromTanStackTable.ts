import type { Cursor } from '../../../walk/Cursor';
import { describe } from '../../../walk/describe';
import { joinFinished } from '../../meaning/combine';
import type { Filter, Page, Sort, View } from '../../meaning/format';
import { at, readList, readObject, reading, type Context } from '../../meaning/reading';
import { readCount } from '../../meaning/values';
import { isAbsent, readSwitch } from '../choose';
import { findTarget } from '../target';
import { expectPlainRows, readSortField, toView } from '../view';
import { findLeaf, leavesOf, type Leaf, type TanStackTableOptions } from './columns';
import { applyFilterFn } from './filterFns';
import { readGlobalFilter } from './readGlobalFilter';

/** The parts of a TanStack Table's state that choose its rows. */
export interface TanStackTableState {
  readonly columnFilters?: readonly { readonly id: string; readonly value: unknown }[];
  readonly globalFilter?: unknown;
  readonly sorting?: readonly { readonly id: string; readonly desc: boolean }[];
  readonly pagination?: { readonly pageIndex: number; readonly pageSize: number };
}

/**
 * Reads the whole state of a TanStack Table. It selects the rows that the table would, for a user in `timeZone`.
 *
 * @throws {QueryError} for a custom `filterFn`, for grouping, and for whatever else a view cannot express.
 * @example
 * fromTanStackTable(
 *   { columnFilters: [{ id: 'total', value: ['50', ''] }], pagination: { pageIndex: 2, pageSize: 25 } },
 *   { fields: { total: 'Float' } },
 * );
 * // { filter: { field: 'total', op: 'gte', value: 50 }, page: { limit: 25, offset: 50 } }
 */
export function fromTanStackTable(state: TanStackTableState, options: TanStackTableOptions): View {
  return reading(options, (context) => {
    const { cursor } = context;
    const { version = 9 } = options;
    if (version !== 8 && version !== 9)
      cursor.fail('INVALID_OPTION', `${describe(version)} is not a version of TanStack Table. Use 8 or 9.`);
    const leaves = leavesOf(context);
    // Every feature and plugin adds keys of its own to the state.
    const parts = readObject(cursor, state, undefined, (object) => {
      expectPlainRows(cursor, object, ['grouping']);
      const filters = readList(cursor, at(cursor, object, 'columnFilters') ?? [], (item) =>
        readColumnFilter(context, leaves, item),
      );
      const { filter, search } = readGlobalFilter(context, leaves, at(cursor, object, 'globalFilter'));
      return {
        filter: joinFinished('and', [...filters, filter]),
        search,
        sort: readList(cursor, at(cursor, object, 'sorting') ?? [], (item) =>
          readSort(context, leaves, item),
        ),
        ...readPage(cursor, at(cursor, object, 'pagination')),
      };
    });
    return toView(context, parts);
  });
}

function readColumnFilter(
  context: Context<TanStackTableOptions>,
  leaves: readonly Leaf[] | undefined,
  input: unknown,
): Filter | undefined {
  const { cursor } = context;
  return readObject(cursor, input, ['id', 'value'], (item) => {
    const { path, definition } = findLeaf(context, leaves, at(cursor, item, 'id'));
    const target = findTarget(context, path);
    const value = at(cursor, item, 'value');
    return isAbsent(value)
      ? undefined
      : applyFilterFn(target, definition.filterFn, value, context.options.version);
  });
}

function readSort(context: Context, leaves: readonly Leaf[] | undefined, input: unknown): Sort {
  const { cursor } = context;
  return readObject(cursor, input, ['id', 'desc'], (item) => ({
    field: readSortField(context, findLeaf(context, leaves, at(cursor, item, 'id')).path),
    direction: readSwitch(cursor, at(cursor, item, 'desc')) ? 'desc' : 'asc',
  }));
}

function readPage(cursor: Cursor, input: unknown): Page | undefined {
  if (input === undefined || input === null) return undefined;
  return readObject(cursor, input, ['pageIndex', 'pageSize'], (pagination) => {
    if (pagination.pageSize === Infinity) return undefined;
    const limit = readCount(cursor, at(cursor, pagination, 'pageSize'), 'pageSize');
    const index = readCount(cursor, at(cursor, pagination, 'pageIndex'), 'pageIndex');
    return { limit, offset: readCount(cursor, index * limit, 'pageIndex * pageSize') };
  });
}
