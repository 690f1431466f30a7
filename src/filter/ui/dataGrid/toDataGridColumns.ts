import { describe } from '../../../walk/describe';
import { isRecord } from '../../../walk/objects';
import type { PathOptions } from '../../list/paths';
import type { Fields } from '../../meaning/fields';
import { reading } from '../../meaning/reading';
import type { Dialect } from '../../server/Dialect';
import { cellOf, kindOf, type CellKind } from '../cells';
import { offersOf, type Offer, type ShownList } from '../offer';
import { isSearchable, serverSearches } from '../searchBox';
import { findTarget, isHex, type Target } from '../target';
import { fromDataGrid } from './fromDataGrid';

type GridType = 'string' | 'number' | 'boolean' | 'date' | 'dateTime' | 'singleSelect';
type GridOperator = { readonly value: string };
type ColumnTypes<O> = { readonly [Type in GridType]?: { readonly filterOperators?: readonly O[] } };
type Options<O> = PathOptions & { dialect: Dialect; columnTypes?: ColumnTypes<O> };

/** A `GridColDef` of MUI X DataGrid. */
export type DataGridColumn<O = never> = {
  field: string;
  headerName: string;
  type: GridType;
  valueOptions?: string[];
  valueGetter: (value: unknown, row: unknown) => unknown;
  sortable: boolean;
  filterable: boolean;
  filterOperators?: O[];
  getApplyQuickFilterFn?: (word: unknown) => ((value: unknown) => boolean) | null;
};

const TYPES: Record<CellKind, GridType> = {
  text: 'string',
  list: 'string',
  other: 'string',
  number: 'number',
  boolean: 'boolean',
  enum: 'singleSelect',
  date: 'date',
  dateTime: 'dateTime',
};

const DATE_OPERATORS = ['is', 'not', 'after', 'onOrAfter', 'before', 'onOrBefore', 'isEmpty', 'isNotEmpty'];

/** The operators that the grid offers for each type, unless it is told otherwise. */
const STOCK_OPERATORS: Record<GridType, readonly string[]> = {
  string: [
    'contains',
    'doesNotContain',
    'equals',
    'doesNotEqual',
    'startsWith',
    'endsWith',
    'isEmpty',
    'isNotEmpty',
    'isAnyOf',
  ],
  number: ['=', '!=', '>', '>=', '<', '<=', 'isEmpty', 'isNotEmpty', 'isAnyOf'],
  boolean: ['is'],
  singleSelect: ['is', 'not', 'isAnyOf'],
  date: DATE_OPERATORS,
  dateTime: DATE_OPERATORS,
};

/**
 * The `columns` of an MUI X DataGrid for `paths`, or for the row's own columns. They offer only what the server can do.
 *
 * An operator holds a React component, which only the grid has. So pass `columnTypes: getGridDefaultColumnTypes()` to
 * filter a column that has just some of its type's operators, such as a UUID. Without it, that column has no filter.
 *
 * @example
 * toDataGridColumns({ dialect: hasura, fields: { dueOn: 'Date' } }).map(({ headerName, type }) => [headerName, type]);
 * // [ [ 'Due on', 'date' ] ]
 */
export function toDataGridColumns<
  const F extends Fields,
  const P extends readonly string[] = string[],
  O extends GridOperator = never,
>(list: ShownList<F, P> & { columnTypes?: ColumnTypes<O> }): DataGridColumn<O>[];
export function toDataGridColumns(list: Options<GridOperator>): DataGridColumn<GridOperator>[] {
  const offers = offersOf(list);
  return reading(list, (context) => {
    const { columnTypes = {} } = list;
    if (!isRecord(columnTypes))
      context.cursor.fail(
        'INVALID_OPTION',
        `${describe(columnTypes)} is not valid for columnTypes. Give the result of getGridDefaultColumnTypes().`,
      );
    return offers.map((offer) => {
      const type = TYPES[kindOf(offer)];
      return {
        field: offer.path,
        headerName: offer.header,
        type,
        ...(type === 'singleSelect' && { valueOptions: [...(offer.values ?? [])] }),
        valueGetter: (_, row) => cellOf(offer, row),
        sortable: offer.sortable,
        ...filterOf(offer, type, list.columnTypes?.[type]?.filterOperators),
        ...quickFilterOf(list, offer, findTarget(context, offer.path)),
      };
    });
  });
}

function filterOf<O extends GridOperator>(
  offer: Offer,
  type: GridType,
  gridOperators: readonly O[] | undefined,
): Pick<DataGridColumn<O>, 'filterable' | 'filterOperators'> {
  const taken = STOCK_OPERATORS[type].filter((operator) => isTaken(offer, type, operator));
  const filterOperators = gridOperators?.filter(({ value }) => taken.includes(value)) ?? [];
  if (filterOperators.length) return { filterable: true, filterOperators };
  return { filterable: taken.length === STOCK_OPERATORS[type].length };
}

function isTaken(offer: Offer, type: GridType, operator: string): boolean {
  // The cell shows a list as one text, of which the server can only tell whether some item contains a word.
  if (kindOf(offer) === 'list' && operator !== 'contains') return false;
  const field = offer.path;
  return offer.takes((value, options) =>
    fromDataGrid(
      {
        filterModel: { items: [{ field, operator, value: operator === 'isAnyOf' ? [value, value] : value }] },
      },
      { ...options, columns: [{ field, type }] },
    ),
  );
}

/** Makes the grid search as the server does, so that the same columns give the same rows in client-side mode. */
function quickFilterOf(
  list: PathOptions,
  offer: Offer,
  target: Target,
): Pick<DataGridColumn, 'getApplyQuickFilterFn'> {
  const isListOfValues = kindOf(offer) === 'list' && offer.type !== 'String' && offer.type !== 'Enum';
  if (isListOfValues || !isSearchable(target) || !serverSearches(list, target))
    return { getApplyQuickFilterFn: () => null };
  if (!isHex(target)) return {};
  return {
    getApplyQuickFilterFn: (word) => (value) =>
      String(value).toLowerCase() === String(word).toLowerCase() && value !== null,
  };
}
