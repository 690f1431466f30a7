import { isRecord, ownValue, type RawObject } from '../../../walk/objects';
import { joinFinished } from '../../meaning/combine';
import type { Sort, View } from '../../meaning/format';
import { at, readList, readObject, reading, type Context } from '../../meaning/reading';
import { choose, isAbsent, readSwitch } from '../choose';
import { expectPlainRows, readDirection, readInside, readSortField, toView, type Parts } from '../view';
import { checkOptions, type DataGridOptions } from './options';
import { readItem } from './readItem';
import { readPage, readRange } from './readPage';
import { readQuickFilter } from './readQuickFilter';

/** The models of an MUI X DataGrid that choose its rows, or the parameters of its data source. */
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
  readonly columnVisibilityModel?: Readonly<Record<string, boolean>>;
  readonly start?: number | string;
  readonly end?: number;
}

/** The grid's whole state, as `onStateChange` and `exportState` give it. */
interface DataGridState {
  readonly filter?: Pick<DataGridModels, 'filterModel'>;
  readonly sorting?: Pick<DataGridModels, 'sortModel'>;
  readonly pagination?: { readonly paginationModel?: Partial<DataGridModels['paginationModel']> };
  readonly columns?: Pick<DataGridModels, 'columnVisibilityModel'>;
}

const GROUPING_KEYS = ['groupKeys', 'groupFields', 'aggregationModel', 'pivotModel'];
const KEYS = ['filterModel', 'sortModel', 'paginationModel', 'columnVisibilityModel', 'start', 'end'];
const FILTER_KEYS = [
  'items',
  'logicOperator',
  'quickFilterValues',
  'quickFilterLogicOperator',
  'quickFilterExcludeHiddenColumns',
];

/**
 * Reads the models of an MUI X DataGrid, its whole state, or the parameters of its data source. It selects the rows
 * that the grid would, for a user in `timeZone`.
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
export function fromDataGrid(models: DataGridModels | DataGridState, options: DataGridOptions): View {
  return reading(options, (context) => {
    const { cursor } = context;
    checkOptions(cursor, options);
    const parts = isWholeState(models)
      ? readObject(cursor, models, undefined, (state) => readState(context, state))
      : readObject(cursor, models, [...KEYS, ...GROUPING_KEYS], (object) => readModels(context, object));
    return toView(context, parts);
  });
}

/** A view has a `filter` too, and is refused rather than read as a state that asks for nothing. */
function isWholeState(input: unknown): boolean {
  const parts = ['sorting', 'pagination', 'columns'].map((key) => ownValue(input, key));
  const hasModels = KEYS.some((key) => ownValue(input, key) !== undefined);
  return !hasModels && [...parts, ownValue(ownValue(input, 'filter'), 'filterModel')].some(isRecord);
}

function readModels(context: Context<DataGridOptions>, models: RawObject): Parts {
  const { cursor } = context;
  expectPlainRows(
    cursor,
    models,
    GROUPING_KEYS.filter((key) => key in models),
  );
  const visibility = readVisibility(context, at(cursor, models, 'columnVisibilityModel'));
  return {
    ...readFilter(context, at(cursor, models, 'filterModel') ?? {}, visibility),
    sort: readSortModel(context, at(cursor, models, 'sortModel')),
    ...readRange(cursor, models),
  };
}

function readState(context: Context<DataGridOptions>, state: RawObject): Parts {
  const { cursor } = context;
  readObject(cursor, at(cursor, state, 'rowGrouping') ?? {}, undefined, (grouping) =>
    expectPlainRows(cursor, grouping, ['model']),
  );
  const visibility = readInside(cursor, state, ['columns', 'columnVisibilityModel'], (model) =>
    readVisibility(context, model),
  );
  return {
    ...readInside(cursor, state, ['filter', 'filterModel'], (model) =>
      readFilter(context, model ?? {}, visibility),
    ),
    sort: readInside(cursor, state, ['sorting', 'sortModel'], (model) => readSortModel(context, model)),
    ...readInside(cursor, state, ['pagination', 'paginationModel'], (model) => readPage(cursor, model)),
  };
}

function readVisibility({ cursor }: Context, input: unknown): RawObject {
  return readObject(cursor, input ?? {}, undefined, (model) => model);
}

function readFilter(
  context: Context<DataGridOptions>,
  input: unknown,
  visibility: RawObject,
): Pick<Parts, 'filter' | 'search'> {
  const { cursor } = context;
  return readObject(cursor, input, FILTER_KEYS, (model) => {
    const logic = (key: string): 'and' | 'or' =>
      choose(cursor, { and: 'and', or: 'or' } as const, at(cursor, model, key) ?? 'and', 'a logic operator');
    const skipsHidden = readSwitch(cursor, at(cursor, model, 'quickFilterExcludeHiddenColumns') ?? true);
    const rules = joinFinished(
      logic('logicOperator'),
      readList(cursor, at(cursor, model, 'items') ?? [], (item) => readItem(context, item)),
    );
    const kind = logic('quickFilterLogicOperator');
    const words = at(cursor, model, 'quickFilterValues') ?? [];
    const { filter, search } = readQuickFilter(context, words, kind, skipsHidden ? visibility : {});
    return { filter: joinFinished('and', [rules, filter]), search };
  });
}

function readSortModel(context: Context<DataGridOptions>, input: unknown): Sort[] {
  return readList(context.cursor, input ?? [], (item) => readSort(context, item)).flat();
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
