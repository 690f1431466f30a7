import type { PathOptions } from '../../list/paths';
import type { Fields } from '../../meaning/fields';
import { reading } from '../../meaning/reading';
import type { Dialect } from '../../server/Dialect';
import { cellKindOf, cellOf, textOf, type CellKind } from '../cells';
import { offersOf, type Offer, type ShownList } from '../offer';
import { joined, withOneEntry, type Question } from '../questions';
import { booleanOptions, dateOptions, numberOptions, textOptions } from './filterOptions';

type DataType = 'text' | 'number' | 'bigint' | 'date' | 'dateTime' | 'boolean';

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

/** The grid's filter for each type, with the options that it has unless it is told otherwise. */
const FILTERS: Record<DataType, readonly [name: string, options: () => Record<string, Question>]> = {
  text: ['agTextColumnFilter', textOptions],
  boolean: ['agTextColumnFilter', booleanOptions],
  number: ['agNumberColumnFilter', numberOptions],
  bigint: ['agBigIntColumnFilter', numberOptions],
  date: ['agDateColumnFilter', dateOptions],
  dateTime: ['agDateColumnFilter', dateOptions],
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
  return reading(list, offersOf).map((offer) => {
    const kind = cellKindOf(offer);
    const cellDataType = kind === 'number' && offer.column.type === 'BigInt' ? 'bigint' : DATA_TYPES[kind];
    return {
      colId: offer.path,
      field: offer.path,
      headerName: offer.header,
      cellDataType,
      valueGetter: ({ data }) => (data ? asDataType(cellOf(offer, data), cellDataType) : undefined),
      // A number would show fewer digits than a Decimal has.
      ...(offer.column.type === 'Decimal' && { valueFormatter: ({ data }) => textOf(cellOf(offer, data)) }),
      sortable: offer.isSortable(),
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
  const [filter, optionsOf] = FILTERS[dataType];
  const stock = Object.entries(optionsOf());
  // The cell shows a list as one text, of which the server can only tell whether some item contains a word.
  const fitting = cellKindOf(offer) === 'list' ? stock.filter(([name]) => name === 'contains') : stock;
  const taken = fitting.filter(([, question]) => offer.can(question));
  if (!taken.length) return { filter: false };
  // The grid has a select box of its own for a boolean.
  if (dataType === 'boolean') return { filter: taken.length === stock.length && filter };

  const filterOptions = taken.map(([name]) => name);
  const [first] = filterOptions;
  const { values } = offer.column;
  return {
    filter,
    filterParams: {
      // A filter that started at Blank could never be cleared. The option `empty` is the grid's "Choose one".
      filterOptions: first === 'blank' || first === 'notBlank' ? ['empty', ...filterOptions] : filterOptions,
      ...(!takesTwo(
        offer,
        taken.map(([, question]) => question),
      ) && { maxNumConditions: 1 }),
      ...(values && { values: [...values] }),
    },
  };
}

function takesTwo(offer: Offer, questions: readonly Question[]): boolean {
  // Two conditions behind a to-many would have to hold for one and the same related row, which the cell does not show.
  if (offer.isBehindMany) return false;
  const asked = offer.hasGroups ? questions.slice(0, 1) : questions;
  const joins = (first: Question, second: Question): boolean =>
    (['or', 'and'] as const).every((kind) => offer.can(withOneEntry(joined(kind, first, second))));
  return asked.every((first) => asked.every((second) => joins(first, second)));
}
