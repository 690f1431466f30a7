import { AllCommunityModule, type IGetRowsParams } from 'ag-grid-community';
import { AgGridReact } from 'ag-grid-react';
import { createClient } from 'plainql/client';
import { fromAgGrid, search, toAgGridColumns, toListQuery } from 'plainql/filter';
import { useMemo, useState } from 'react';
import { orders } from './orders';
import { savedState, saveState } from './url';

const client = createClient({ url: '/graphql' });
export const columns = toAgGridColumns(orders);
const saved = savedState({ text: '', page: 0, pagination: { pageSize: 50 } });

export function AgGridTable() {
  const [text, setText] = useState(saved.text);
  const [error, setError] = useState('');
  async function getRows(params: IGetRowsParams) {
    try {
      saveState({ text });
      const { filter = { and: [] }, ...view } = fromAgGrid(params, orders);
      const both = { and: [filter, search(text, orders)] };
      const { query, unpack } = toListQuery({ ...view, filter: both }, orders);
      const { rows, total } = unpack(await client.request(query));
      params.successCallback(rows, total);
      setError('');
    } catch (error) {
      params.failCallback();
      setError(String(error));
    }
  }
  const datasource = useMemo(() => ({ getRows }), [text]);
  return (
    <>
      <input type="search" placeholder="Search" value={text} onChange={(e) => setText(e.target.value)} />
      {error && <p role="alert">{error}</p>}
      <AgGridReact
        modules={[AllCommunityModule]}
        columnDefs={columns}
        rowModelType="infinite"
        datasource={datasource}
        pagination
        initialState={saved}
        onFirstDataRendered={({ api }) => api.paginationGoToPage(saved.page)}
        onPaginationChanged={({ api }) => saveState({ page: api.paginationGetCurrentPage() })}
        onStateUpdated={({ state: { filter, sort, pagination } }) => saveState({ filter, sort, pagination })}
      />
    </>
  );
}
