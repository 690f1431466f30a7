import { useTable } from '@tanstack/react-table';
import { createClient } from 'plainql/client';
import { fromTanStackTable, toListQuery, type ListPage } from 'plainql/filter';
import { useEffect, useState } from 'react';
import { orders } from './orders';
import { features, TableMarkup, type Column } from './TableMarkup';
import { savedState, saveState } from './url';

const client = createClient({ url: '/graphql' });
const initialState = savedState({ pagination: { pageIndex: 0, pageSize: 25 } });
export const COLUMNS: Column[] = [
  { accessorKey: 'num', filterFn: 'inNumberRange', meta: { input: 'number' } },
  { accessorKey: 'title' },
  { accessorKey: 'customer.name', enableSorting: false },
  { accessorKey: 'status', filterFn: 'equals', meta: { options: ['OPEN', 'PAID', 'VOID'] } },
  { accessorKey: 'total', filterFn: 'inNumberRange', meta: { input: 'number' } },
  { accessorKey: 'dueOn', filterFn: 'inDateRange', meta: { input: 'date' }, enableGlobalFilter: false },
];

export function TanStackTable({ columns = COLUMNS }) {
  const [page, setPage] = useState<ListPage & { asked?: string; error?: Error }>({ rows: [] });
  const manual = { manualFiltering: true, manualSorting: true, manualPagination: true };
  const table = useTable({
    features,
    columns,
    data: page.rows,
    rowCount: page.total,
    initialState,
    ...manual,
  });
  const { columnFilters, globalFilter = '', sorting, pagination } = table.state;
  const state = { columnFilters, globalFilter, sorting, pagination };
  const asked = JSON.stringify(state);

  async function load(signal: AbortSignal) {
    const { query, unpack } = toListQuery(fromTanStackTable(table.state, { ...orders, columns }), orders);
    setPage({ ...unpack(await client.request(query, { signal })), asked });
  }
  useEffect(() => {
    const stop = new AbortController();
    saveState(state);
    load(stop.signal).catch((error) => stop.signal.aborted || setPage({ rows: [], asked, error }));
    return () => stop.abort();
  }, [asked]);

  return <TableMarkup table={table} isLoading={page.asked !== asked} error={page.error} />;
}
