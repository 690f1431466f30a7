import type { RawObject } from '../../../walk/objects';
import { fail, refuse } from '../../../notation/walk';
import type { Sort, View } from '../../format';
import { at, readList, readObject, reading } from '../../input';
import { readCount, readDirection, readSortField, toView } from '../view';
import type { AgGridOptions } from './options';
import { readModel } from './readModel';

interface AgGridRequest {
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
  return reading(options, () => {
    const parts = readObject(request, KEYS, (object) => {
      expectPlainRows(object);
      const offset = readCount(at(object, 'startRow') ?? 0, 'startRow');
      const end = at(object, 'endRow') ?? undefined;
      return {
        offset,
        limit: end === undefined ? end : readCount(end, 'endRow', offset) - offset,
        filter: readModel(at(object, 'filterModel') ?? {}, options),
        sort: readList(at(object, 'sortModel') ?? [], (item) => readSort(item, options)),
      };
    });
    return toView(parts, options);
  });
}

function expectPlainRows(request: RawObject): void {
  for (const key of ['rowGroupCols', 'groupKeys', 'pivotMode']) {
    const value = at(request, key);
    if (Array.isArray(value) ? value.length : value)
      fail('UNSUPPORTED', 'A view neither groups nor pivots rows. Handle that yourself, and pass the rest.');
  }
}

function readSort(input: unknown, options: AgGridOptions): Sort {
  return readObject(input, ['colId', 'sort', 'type'], (item) => {
    const field = readSortField(at(item, 'colId'), options);
    const type = at(item, 'type') ?? 'default';
    if (type !== 'default')
      refuse('UNSUPPORTED', type, `an order that servers have. Sort ${field} by its value`);
    return { field, direction: readDirection(at(item, 'sort')) };
  });
}
