import type { ColumnFiltersState, PaginationState, SortingState } from '@tanstack/react-table';
import { fromTanStackTable } from 'plainql/filter';
import { orders } from './orders';
import type { Column } from './TableMarkup';
import type { Grid } from './useServerTable';

interface State {
  columnFilters: ColumnFiltersState;
  globalFilter: string;
  sorting: SortingState;
  pagination: PaginationState;
}

export const COLUMNS: Column[] = [
  { accessorKey: 'num', header: 'Num', filterFn: 'inNumberRange', meta: { input: 'number' } },
  { accessorKey: 'title', header: 'Title' },
  { accessorKey: 'customer.name', id: 'customer_name', header: 'Customer name', enableSorting: false },
  {
    accessorKey: 'status',
    header: 'Status',
    filterFn: 'equals',
    meta: { options: ['OPEN', 'PAID', 'VOID'] },
  },
  { accessorKey: 'total', header: 'Total', filterFn: 'inNumberRange', meta: { input: 'number' } },
  {
    accessorKey: 'dueOn',
    header: 'Due on',
    filterFn: 'inDateRange',
    meta: { input: 'date' },
    enableGlobalFilter: false,
  },
];

export function tanStackGrid(columns: Column[]): Grid<State> {
  const ids = columns.map((column) => column.id ?? ('accessorKey' in column && column.accessorKey));
  return {
    initial: { columnFilters: [], globalFilter: '', sorting: [], pagination: { pageIndex: 0, pageSize: 25 } },
    read: (state) => fromTanStackTable(state, { ...orders, columns }),
    turn: (state, pageIndex) => ({ ...state, pagination: { ...state.pagination, pageIndex } }),
    // The user could neither see nor clear a filter on a column that is not shown.
    canShow: ({ columnFilters, sorting }) =>
      [...columnFilters, ...sorting].every(({ id }) => ids.includes(id)),
  };
}
