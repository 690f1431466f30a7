import type { Cursor } from '../../../walk/Cursor';
import type { Filter, Sort, View } from '../../format';
import { at, readList, readObject, reading, type Context } from '../../input';
import { readCount } from '../../values';
import { choose, isAbsent } from '../choose';
import { joinFinished } from '../combine';
import { readDirection, readSortField, toView } from '../view';
import { checkOptions, type DataGridOptions } from './options';
import { readItem } from './readItem';
import { readQuickFilter } from './readQuickFilter';

/** The state of an MUI X DataGrid that chooses its rows. */
export interface DataGridModels {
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
  return reading(options, (context) => {
    const { cursor } = context;
    checkOptions(cursor, options);
    const parts = readObject(cursor, models, ['filterModel', 'sortModel', 'paginationModel'], (object) => ({
      filter: readFilter(context, at(cursor, object, 'filterModel') ?? {}),
      sort: readList(cursor, at(cursor, object, 'sortModel') ?? [], (item) => readSort(context, item)).flat(),
      ...readPage(cursor, at(cursor, object, 'paginationModel')),
    }));
    return toView(context, parts);
  });
}

function readFilter(context: Context<DataGridOptions>, input: unknown): Filter | undefined {
  const { cursor } = context;
  return readObject(cursor, input, FILTER_KEYS, (model) => {
    const logic = (key: string): 'and' | 'or' =>
      choose(cursor, { and: 'and', or: 'or' } as const, at(cursor, model, key) ?? 'and', 'a logic operator');
    return joinFinished('and', [
      joinFinished(
        logic('logicOperator'),
        readList(cursor, at(cursor, model, 'items') ?? [], (item) => readItem(context, item)),
      ),
      joinFinished(
        logic('quickFilterLogicOperator'),
        readQuickFilter(context, at(cursor, model, 'quickFilterValues') ?? []),
      ),
    ]);
  });
}

function readSort(context: Context<DataGridOptions>, input: unknown): Sort[] {
  const { cursor } = context;
  return readObject(cursor, input, ['field', 'sort'], (item) =>
    isAbsent(item.sort)
      ? []
      : [
          {
            field: readSortField(context, at(cursor, item, 'field')),
            direction: readDirection(cursor, at(cursor, item, 'sort')),
          },
        ],
  );
}

function readPage(cursor: Cursor, input: unknown): View['page'] {
  if (input === undefined || input === null) return undefined;
  return readObject(cursor, input, ['page', 'pageSize'], (model) => {
    const limit = readCount(cursor, at(cursor, model, 'pageSize'), 'pageSize', EVERY_ROW);
    const page = readCount(cursor, at(cursor, model, 'page'), 'page');
    return limit === EVERY_ROW
      ? undefined
      : { limit, offset: readCount(cursor, page * limit, 'page * pageSize') };
  });
}
