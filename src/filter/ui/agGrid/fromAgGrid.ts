import { describe } from '../../../walk/describe';
import { isRecord, ownValue, type RawObject } from '../../../walk/objects';
import { joinFinished } from '../../meaning/combine';
import type { Sort, View } from '../../meaning/format';
import { at, readList, readObject, reading, type Context } from '../../meaning/reading';
import { readCount } from '../../meaning/values';
import { expectPlainRows, readDirection, readInside, readSortField, toView, type Parts } from '../view';
import type { AgGridOptions } from './options';
import { readModel } from './readModel';
import { readQuickFilter } from './readQuickFilter';

/** What AG Grid hands a datasource. */
export interface AgGridRequest {
  /** The filters by column, or the advanced filter. */
  readonly filterModel?: object | null;
  readonly sortModel?: readonly { readonly colId: string; readonly sort: string; readonly type?: string }[];
  readonly startRow?: number;
  readonly endRow?: number;
}

/** The grid's whole state, as `getState` and `onStateUpdated` give it. */
interface AgGridState {
  readonly version?: string;
  readonly filter?: { readonly filterModel?: object | null; readonly advancedFilterModel?: object | null };
  readonly quickFilter?: { readonly text?: string };
  readonly columnVisibility?: { readonly hiddenColIds?: readonly string[] };
  readonly sort?: Pick<AgGridRequest, 'sortModel'>;
  readonly pagination?: { readonly page?: number; readonly pageSize?: number };
}

/** What the grid hands a datasource, in the server-side row model and in the infinite one. */
const KEYS = [
  'filterModel',
  'sortModel',
  'startRow',
  'endRow',
  'rowGroupCols',
  'groupKeys',
  'valueCols',
  'pivotCols',
  'pivotMode',
  'successCallback',
  'failCallback',
  'api',
  'context',
];

/**
 * Reads the parameters of AG Grid's `getRows`, or its whole state. It selects the rows that the grid would, for a user
 * in `timeZone`.
 *
 * @throws {QueryError} for a bad condition, and for grouping, pivoting and whatever else a view cannot express.
 * @example
 * fromAgGrid(
 *   { filterModel: { total: { filterType: 'number', type: 'lessThan', filter: 50 } }, startRow: 100, endRow: 200 },
 *   { fields: { total: 'Float' } },
 * );
 * // { filter: { field: 'total', op: 'lt', value: 50 }, page: { limit: 100, offset: 100 } }
 */
export function fromAgGrid(
  request: AgGridRequest | AgGridState | { readonly request: AgGridRequest },
  options: AgGridOptions,
): View {
  return reading(options, (context) => toView(context, readAny(context, request)));
}

function readAny(context: Context<AgGridOptions>, input: unknown): Parts {
  const { cursor } = context;
  // The server-side row model puts its request beside the callbacks.
  if (isRecord(ownValue(input, 'request')))
    return readObject(cursor, input, undefined, (params) =>
      readRequest(context, at(cursor, params, 'request')),
    );
  return isWholeState(input)
    ? readObject(cursor, input, undefined, (state) => readState(context, state))
    : readRequest(context, input);
}

/** A view has a `filter` and a `sort` too, and is refused rather than read as a state that asks for nothing. */
function isWholeState(input: unknown): boolean {
  const inside = (outer: string, inner: string): unknown => ownValue(ownValue(input, outer), inner);
  const signs = [
    ownValue(input, 'version'),
    inside('filter', 'filterModel'),
    inside('filter', 'advancedFilterModel'),
    inside('quickFilter', 'text'),
    inside('sort', 'sortModel'),
  ];
  return signs.some((sign) => sign !== undefined) && KEYS.every((key) => ownValue(input, key) === undefined);
}

function readRequest(context: Context<AgGridOptions>, input: unknown): Parts {
  const { cursor } = context;
  return readObject(cursor, input, KEYS, (request) => {
    expectPlainRows(cursor, request, ['rowGroupCols', 'groupKeys', 'pivotMode']);
    const offset = readCount(cursor, at(cursor, request, 'startRow') ?? 0, 'startRow');
    const end = at(cursor, request, 'endRow') ?? undefined;
    return {
      offset,
      limit: end === undefined ? end : readCount(cursor, end, 'endRow', offset) - offset,
      filter: readModel(context, at(cursor, request, 'filterModel') ?? {}),
      sort: readSortModel(context, at(cursor, request, 'sortModel')),
    };
  });
}

function readState(context: Context<AgGridOptions>, state: RawObject): Parts {
  const { cursor } = context;
  expectPlainRows(cursor, state, ['rowGroup']);
  readObject(cursor, at(cursor, state, 'pivot') ?? {}, undefined, (pivot) =>
    expectPlainRows(cursor, pivot, ['pivotMode']),
  );
  const filterKey = ownValue(state.filter, 'advancedFilterModel') ? 'advancedFilterModel' : 'filterModel';
  const rules = readInside(cursor, state, ['filter', filterKey], (model) => readModel(context, model ?? {}));
  const { filter, search } = readQuickFilter(context, state);
  return {
    filter: joinFinished('and', [rules, filter]),
    search,
    sort: readInside(cursor, state, ['sort', 'sortModel'], (model) => readSortModel(context, model)),
    ...readObject(cursor, at(cursor, state, 'pagination') ?? {}, undefined, (pagination) => {
      // The grid leaves the size out when it fits the page to its height. Only the first page is known then.
      if (pagination.pageSize === undefined && !pagination.page) return {};
      const limit = readCount(cursor, at(cursor, pagination, 'pageSize'), 'pageSize');
      const page = readCount(cursor, at(cursor, pagination, 'page') ?? 0, 'page');
      return { limit, offset: readCount(cursor, page * limit, 'page * pageSize') };
    }),
  };
}

function readSortModel(context: Context<AgGridOptions>, input: unknown): Sort[] {
  return readList(context.cursor, input ?? [], (item) => readSort(context, item));
}

function readSort(context: Context<AgGridOptions>, input: unknown): Sort {
  const { cursor } = context;
  return readObject(cursor, input, ['colId', 'sort', 'type'], (item) => {
    const field = readSortField(context, at(cursor, item, 'colId'));
    const type = at(cursor, item, 'type') ?? 'default';
    if (type !== 'default')
      cursor.fail(
        'UNSUPPORTED',
        `${describe(type)} is not an order that servers have. Sort ${field} by its value.`,
      );
    return { field, direction: readDirection(cursor, at(cursor, item, 'sort')) };
  });
}
