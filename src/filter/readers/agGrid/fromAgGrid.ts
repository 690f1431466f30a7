import type { Cursor } from '../../../walk/Cursor';
import { describe } from '../../../walk/describe';
import type { RawObject } from '../../../walk/objects';
import type { Sort, View } from '../../format';
import { at, readList, readObject, reading, type Context } from '../../input';
import { readCount } from '../../values';
import { readDirection, readSortField, toView } from '../view';
import type { AgGridOptions } from './options';
import { readModel } from './readModel';

/** What AG Grid hands a datasource. */
export interface AgGridRequest {
  /** The filters by column, or the advanced filter. */
  readonly filterModel?: object | null;
  readonly sortModel?: readonly { readonly colId: string; readonly sort: string; readonly type?: string }[];
  readonly startRow?: number;
  readonly endRow?: number;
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
 * Reads AG Grid's request for rows. It selects the rows that the grid would, for a user in `timeZone`.
 *
 * @throws {QueryError} for a bad condition, and for grouping, pivoting and whatever else a view cannot express.
 * @example
 * fromAgGrid(
 *   { filterModel: { total: { filterType: 'number', type: 'lessThan', filter: 50 } }, startRow: 100, endRow: 200 },
 *   { fields: { total: 'Float' } },
 * );
 * // { filter: { field: 'total', op: 'lt', value: 50 }, page: { limit: 100, offset: 100 } }
 */
export function fromAgGrid(request: AgGridRequest, options: AgGridOptions): View {
  return reading(options, (context) => {
    const { cursor } = context;
    const parts = readObject(cursor, request, KEYS, (object) => {
      expectPlainRows(cursor, object);
      const offset = readCount(cursor, at(cursor, object, 'startRow') ?? 0, 'startRow');
      const end = at(cursor, object, 'endRow') ?? undefined;
      return {
        offset,
        limit: end === undefined ? end : readCount(cursor, end, 'endRow', offset) - offset,
        filter: readModel(context, at(cursor, object, 'filterModel') ?? {}),
        sort: readList(cursor, at(cursor, object, 'sortModel') ?? [], (item) => readSort(context, item)),
      };
    });
    return toView(context, parts);
  });
}

function expectPlainRows(cursor: Cursor, request: RawObject): void {
  for (const key of ['rowGroupCols', 'groupKeys', 'pivotMode']) {
    const value = at(cursor, request, key);
    if (Array.isArray(value) ? value.length : value)
      cursor.fail(
        'UNSUPPORTED',
        'A view neither groups nor pivots rows. Handle that yourself, and pass the rest.',
      );
  }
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
