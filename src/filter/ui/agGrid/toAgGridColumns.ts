import type { PathOptions } from '../../list/paths';
import type { Fields } from '../../meaning/fields';
import type { Dialect } from '../../server/Dialect';
import { cellOf, kindOf, textOf, type CellKind } from '../cells';
import { offersOf, type Offer, type ShownList } from '../offer';
import { fromAgGrid } from './fromAgGrid';

type FilterType = 'text' | 'number' | 'bigint' | 'date';
type DataType = FilterType | 'dateTime' | 'boolean';

/** A `ColDef` of AG Grid. */
export type AgGridColumn = {
  colId: string;
  // The grid's type for this is a union of the row's paths, which has none through a to-many. Only `any` fits every row type.
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  field: any;
  headerName: string;
  cellDataType: DataType;
  valueGetter: (params: { data?: unknown }) => unknown;
  valueFormatter?: (params: { data?: unknown }) => string;
  sortable: boolean;
  filter: string | false;
  filterParams?: { filterOptions?: string[]; maxNumConditions?: number; values?: string[] };
};

const DATA_TYPES: Record<CellKind, DataType> = {
  text: 'text',
  enum: 'text',
  list: 'text',
  other: 'text',
  number: 'number',
  boolean: 'boolean',
  date: 'date',
  dateTime: 'dateTime',
};

const TEXT = ['contains', 'notContains', 'equals', 'notEqual', 'startsWith', 'endsWith', 'blank', 'notBlank'];
const NUMBER = [
  'equals',
  'notEqual',
  'greaterThan',
  'greaterThanOrEqual',
  'lessThan',
  'lessThanOrEqual',
  'inRange',
  'blank',
  'notBlank',
];
const DATE = ['equals', 'notEqual', 'lessThan', 'greaterThan', 'inRange', 'blank', 'notBlank'];

/** The grid's filter for each type, with the options that it has unless it is told otherwise. */
const FILTERS: Record<DataType, readonly [name: string, FilterType, options: readonly string[]]> = {
  text: ['agTextColumnFilter', 'text', TEXT],
  boolean: ['agTextColumnFilter', 'text', ['true', 'false']],
  number: ['agNumberColumnFilter', 'number', NUMBER],
  bigint: ['agBigIntColumnFilter', 'bigint', NUMBER],
  date: ['agDateColumnFilter', 'date', DATE],
  dateTime: ['agDateColumnFilter', 'date', DATE],
};

/**
 * The `columnDefs` of AG Grid for `paths`, or for the row's own columns. They offer only what the server can do.
 *
 * @example
 * toAgGridColumns({ dialect: hasura, fields: { token: 'UUID' } })[0].filterParams;
 * // { filterOptions: [ 'equals', 'notEqual', 'blank', 'notBlank' ] }
 */
export function toAgGridColumns<const F extends Fields, const P extends readonly string[] = string[]>(
  list: ShownList<F, P>,
): AgGridColumn[];
export function toAgGridColumns(list: PathOptions & { dialect: Dialect }): AgGridColumn[] {
  return offersOf(list).map((offer) => {
    const kind = kindOf(offer);
    const cellDataType = kind === 'number' && offer.type === 'BigInt' ? 'bigint' : DATA_TYPES[kind];
    return {
      colId: offer.path,
      field: offer.path,
      headerName: offer.header,
      cellDataType,
      valueGetter: ({ data }) => (data ? asDataType(cellOf(offer, data), cellDataType) : undefined),
      // A number would show fewer digits than a Decimal has.
      ...(offer.type === 'Decimal' && { valueFormatter: ({ data }) => textOf(cellOf(offer, data)) }),
      sortable: offer.sortable,
      ...filterOf(offer, cellDataType),
    };
  });
}

/** Servers send some numbers as text. */
function asDataType(value: unknown, type: DataType): unknown {
  if (typeof value !== 'string' && typeof value !== 'number') return value;
  if (type === 'bigint') return BigInt(value);
  return type === 'number' ? Number(value) : value;
}

function filterOf(offer: Offer, dataType: DataType): Pick<AgGridColumn, 'filter' | 'filterParams'> {
  const [filter, filterType, stock] = FILTERS[dataType];
  const takes = (model: (value: unknown) => object): boolean =>
    offer.takes((value, options) => fromAgGrid({ filterModel: { [offer.path]: model(value) } }, options));
  const condition = (type: string, value: unknown): object =>
    filterType === 'date'
      ? { filterType, type, dateFrom: value, dateTo: value }
      : { filterType, type, filter: value, filterTo: value };

  // The cell shows a list as one text, of which the server can only tell whether some item contains a word.
  const fitting = kindOf(offer) === 'list' ? ['contains'] : stock;
  const filterOptions = fitting.filter((type) => takes((value) => condition(type, value)));
  const [first] = filterOptions;
  if (first === undefined) return { filter: false };
  // The grid has a select box of its own for a boolean.
  if (dataType === 'boolean') return { filter: filterOptions.length === stock.length && filter };

  const joins = (operator: string): boolean =>
    takes((value) => ({
      filterType,
      operator,
      conditions: [condition(first, value), condition(first, value)],
    }));
  // Two conditions behind a to-many would have to hold for one and the same related row, which the cell does not show.
  const takesTwo = !offer.isBehindMany && joins('AND') && joins('OR');
  return {
    filter,
    filterParams: {
      // A filter that started at Blank could never be cleared. The option `empty` is the grid's "Choose one".
      filterOptions: first === 'blank' || first === 'notBlank' ? ['empty', ...filterOptions] : filterOptions,
      ...(!takesTwo && { maxNumConditions: 1 }),
      ...(offer.values && { values: [...offer.values] }),
    },
  };
}
