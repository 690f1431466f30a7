import { getGridDefaultColumnTypes, type DataGridProps } from '@mui/x-data-grid';
import { fromDataGrid, toDataGridColumns } from 'plainql/filter';
import { orders } from './orders';
import { PAGE_SIZES, type Grid } from './useServerTable';
import { withWidth } from './widths';

type Models = Required<Pick<DataGridProps, `${'filter' | 'sort' | 'pagination' | 'columnVisibility'}Model`>>;

export const columns = toDataGridColumns({ ...orders, columnTypes: getGridDefaultColumnTypes() }).map(
  withWidth,
);

export const muiGrid: Grid<Models> = {
  initial: {
    filterModel: { items: [], quickFilterValues: [] },
    sortModel: [],
    paginationModel: { page: 0, pageSize: 25 },
    columnVisibilityModel: {},
  },
  read: (models) => fromDataGrid(models, { ...orders, columns }),
  turn: (models, page) => ({ ...models, paginationModel: { ...models.paginationModel, page } }),
  // The free edition has one filter and one sort, and fails on an operator that the column lacks.
  canShow: ({ filterModel: { items }, sortModel }) =>
    items.length <= 1 &&
    sortModel.length <= 1 &&
    items.every(({ field, operator }) => offers(field, operator)),
};

export const settings: Partial<DataGridProps> = {
  filterMode: 'server',
  sortingMode: 'server',
  paginationMode: 'server',
  pageSizeOptions: PAGE_SIZES,
  showToolbar: true,
  // The grid's own export would hold one page.
  slotProps: {
    toolbar: { csvOptions: { disableToolbarButton: true }, printOptions: { disableToolbarButton: true } },
  },
  // The grid cannot tell an error from no rows, so it says nothing of either.
  localeText: {
    noRowsLabel: '',
    paginationDisplayedRows: ({ from, to, count }) => (count < 0 ? '' : `${from}–${to} of ${count}`),
  },
};

function offers(field: string, operator: string): boolean {
  const operators = columns.find((column) => column.field === field)?.filterOperators ?? [];
  return operators.some(({ value }) => value === operator);
}
