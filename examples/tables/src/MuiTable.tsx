import { DataGrid, getGridDefaultColumnTypes, type DataGridProps } from '@mui/x-data-grid';
import { createClient } from 'plainql/client';
import { fromDataGrid, toDataGridColumns, toListQuery, type ListPage } from 'plainql/filter';
import { useEffect, useState } from 'react';
import { orders } from './orders';
import { savedState, saveState } from './url';

type Models = Pick<DataGridProps, `${'filter' | 'sort' | 'pagination' | 'columnVisibility'}Model`>;
const client = createClient({ url: '/graphql' });
export const columns = toDataGridColumns({ ...orders, columnTypes: getGridDefaultColumnTypes() });
const saved = savedState<Models>({ filterModel: { items: [] }, paginationModel: { page: 0, pageSize: 25 } });

export function MuiTable() {
  const [models, setModels] = useState<Models>({ sortModel: [], columnVisibilityModel: {}, ...saved });
  const [page, setPage] = useState<ListPage & { models?: Models; error?: Error }>({ rows: [] });
  const change = (key: keyof Models) => (model: object) => setModels((old) => ({ ...old, [key]: model }));
  async function load(signal: AbortSignal) {
    const { query, unpack } = toListQuery(fromDataGrid(models, { ...orders, columns }), orders);
    setPage({ ...unpack(await client.request(query, { signal })), models });
  }
  useEffect(() => {
    const stop = new AbortController();
    saveState(models);
    load(stop.signal).catch((error) => stop.signal.aborted || setPage({ rows: [], models, error }));
    return () => stop.abort();
  }, [models]);

  return (
    <DataGrid
      {...models}
      {...{ filterMode: 'server', sortingMode: 'server', paginationMode: 'server' }}
      columns={columns}
      rows={page.rows}
      rowCount={page.total ?? -1}
      getRowId={(row) => Number(row.num)}
      loading={page.models !== models}
      localeText={page.error ? { noRowsLabel: page.error.message } : {}}
      onFilterModelChange={change('filterModel')}
      onSortModelChange={change('sortModel')}
      onPaginationModelChange={change('paginationModel')}
      onColumnVisibilityModelChange={change('columnVisibilityModel')}
      showToolbar
    />
  );
}
