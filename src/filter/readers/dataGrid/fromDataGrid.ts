import type { Filter, Sort, View } from '../../format';
import { at, readList, readObject, reading } from '../../input';
import { choose, isAbsent } from '../choose';
import { joinFinished } from '../combine';
import { readCount, readDirection, readSortField, toView } from '../view';
import { checkOptions, type DataGridOptions } from './options';
import { readItem } from './readItem';
import { readQuickFilter } from './readQuickFilter';

interface DataGridModels {
  readonly filterModel?: {
    readonly items?: readonly {
      readonly id?: number | string;
      readonly field: string;
      readonly operator?: string;
      readonly value?: unknown;
    }[];
    readonly logicOperator?: string;
    readonly quickFilterValues?: readonly unknown[];
    readonly quickFilterLogicOperator?: string;
    readonly quickFilterExcludeHiddenColumns?: boolean;
  };
  readonly sortModel?: readonly { readonly field: string; readonly sort?: string | null }[];
  readonly paginationModel?: { readonly page: number; readonly pageSize: number };
}

const FILTER_KEYS = [
  'items',
  'logicOperator',
  'quickFilterValues',
  'quickFilterLogicOperator',
  'quickFilterExcludeHiddenColumns',
];
const EVERY_ROW = -1;

/**
 * Reads the models of an MUI X DataGrid. It selects the rows that the grid would, for a user in `timeZone`.
 *
 * @throws {QueryError} for a bad item, and for one that a filter cannot express.
 * @example
 * fromDataGrid(
 *   {
 *     filterModel: { items: [{ field: 'total', operator: '>', value: '50' }] },
 *     paginationModel: { page: 2, pageSize: 25 },
 *   },
 *   { fields: { total: 'Float' } },
 * );
 * // { filter: { field: 'total', op: 'gt', value: 50 }, page: { limit: 25, offset: 50 } }
 */
export function fromDataGrid(models: DataGridModels, options: DataGridOptions): View {
  return reading(options, () => {
    checkOptions(options);
    const parts = readObject(models, ['filterModel', 'sortModel', 'paginationModel'], (object) => ({
      filter: readFilter(at(object, 'filterModel') ?? {}, options),
      sort: readList(at(object, 'sortModel') ?? [], (item) => readSort(item, options)).flat(),
      ...readPage(at(object, 'paginationModel')),
    }));
    return toView(parts, options);
  });
}

function readFilter(input: unknown, options: DataGridOptions): Filter | undefined {
  return readObject(input, FILTER_KEYS, (model) => {
    const logic = (key: string): 'and' | 'or' =>
      choose({ and: 'and', or: 'or' } as const, at(model, key) ?? 'and', 'a logic operator');
    return joinFinished('and', [
      joinFinished(
        logic('logicOperator'),
        readList(at(model, 'items') ?? [], (item) => readItem(item, options)),
      ),
      joinFinished(
        logic('quickFilterLogicOperator'),
        readQuickFilter(at(model, 'quickFilterValues') ?? [], options),
      ),
    ]);
  });
}

function readSort(input: unknown, options: DataGridOptions): Sort[] {
  return readObject(input, ['field', 'sort'], (item) =>
    isAbsent(item.sort)
      ? []
      : [{ field: readSortField(at(item, 'field'), options), direction: readDirection(at(item, 'sort')) }],
  );
}

function readPage(input: unknown): View['page'] {
  if (input === undefined || input === null) return undefined;
  return readObject(input, ['page', 'pageSize'], (model) => {
    const limit = readCount(at(model, 'pageSize'), 'pageSize', EVERY_ROW);
    const page = readCount(at(model, 'page'), 'page');
    return limit === EVERY_ROW ? undefined : { limit, offset: readCount(page * limit, 'page * pageSize') };
  });
}
