import { describe } from '../../../walk/describe';
import { isRecord } from '../../../walk/objects';
import type { PathOptions } from '../../list/paths';
import type { Fields } from '../../meaning/fields';
import { reading } from '../../meaning/reading';
import type { Dialect } from '../../server/Dialect';
import { cellKindOf, cellOf, valueOf, type CellKind } from '../cells';
import { offersOf, type Offer, type ShownList } from '../offer';
import { isHex } from '../target';
import { STOCK_OPERATORS, type GridType } from './stockOperators';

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
  return reading(list, (context) => {
    const offers = offersOf(context);
    const { columnTypes = {} } = list;
    if (!isRecord(columnTypes))
      context.cursor.fail(
        'INVALID_OPTION',
        `${describe(columnTypes)} is not valid for columnTypes. Give the result of getGridDefaultColumnTypes().`,
      );
    return offers.map((offer) => {
      const type =
        list.columnTypes?.multiSelect && isListOfOptions(offer) ? 'multiSelect' : TYPES[cellKindOf(offer)];
      return {
        field: offer.path,
        headerName: offer.header,
        type,
        ...((type === 'singleSelect' || type === 'multiSelect') && {
          valueOptions: [...(offer.column.values ?? [])],
        }),
        valueGetter: (_, row) => (type === 'multiSelect' ? valueOf(offer, row) : cellOf(offer, row)),
        sortable: offer.isSortable(),
        ...filterOf(offer, type, list.columnTypes?.[type]?.filterOperators),
        ...quickFilterOf(offer),
      };
    });
  });
}

/** Only the paid editions have a type for these, so it is used only if `columnTypes` has it. */
function isListOfOptions({ column, isBehindMany }: Offer): boolean {
  return column.type === 'Enum' && column.isArray === true && !isBehindMany;
}

function filterOf<O extends GridOperator>(
  offer: Offer,
  type: GridType,
  gridOperators: readonly O[] | undefined,
): Pick<DataGridColumn<O>, 'filterable' | 'filterOperators'> {
  const stock = Object.entries(STOCK_OPERATORS[type]());
  // The cell shows a list as one text, of which the server can only tell whether some item contains a word.
  const fitting =
    type === 'string' && cellKindOf(offer) === 'list' ? stock.filter(([name]) => name === 'contains') : stock;
  const taken = fitting.filter(([, question]) => offer.can(question)).map(([name]) => name);
  const filterOperators = gridOperators?.filter(({ value }) => taken.includes(value)) ?? [];
  if (filterOperators.length) return { filterable: true, filterOperators };
  return { filterable: taken.length === stock.length };
}

/** Makes the grid search as the server does, so that the same columns give the same rows in client-side mode. */
function quickFilterOf(offer: Offer): Pick<DataGridColumn, 'getApplyQuickFilterFn'> {
  const { type } = offer.column;
  const isListOfValues = cellKindOf(offer) === 'list' && type !== 'String' && type !== 'Enum';
  if (isListOfValues || !offer.isSearched()) return { getApplyQuickFilterFn: () => null };
  if (!isHex(offer)) return {};
  return {
    getApplyQuickFilterFn: (word) => (value) =>
      String(value).toLowerCase() === String(word).toLowerCase() && value !== null,
  };
}
