import { AllCommunityModule, type StateUpdatedEvent } from 'ag-grid-community';
import { AgGridReact } from 'ag-grid-react';
import { useMemo } from 'react';
import { agGrid, columns, datasourceOf } from './agGrid';
import { Pager } from './Pager';
import { SearchBox } from './SearchBox';
import { Status } from './Status';
import { useServerTable } from './useServerTable';

const modules = [AllCommunityModule];

export function AgGridTable() {
  const { state, change, ...status } = useServerTable(agGrid);
  const { rows, total, isLoading } = status;
  const datasource = useMemo(() => datasourceOf(rows), [rows]);

  function onStateUpdated({ sources, state: { filter, sort } }: StateUpdatedEvent) {
    if (sources.includes('filter') || sources.includes('sort'))
      change({ filter: { filterModel: filter?.filterModel ?? {} }, sort: sort ?? { sortModel: [] } });
  }
  return (
    <>
      <SearchBox text={state.text} onChange={(text) => change({ text })} />
      <Status {...status} />
      <section aria-busy={isLoading}>
        <AgGridReact
          {...{ modules, datasource, onStateUpdated }}
          columnDefs={columns}
          rowModelType="infinite"
          initialState={{ filter: state.filter, sort: state.sort }}
          suppressOverlays={['noRows', 'noMatchingRows']}
        />
      </section>
      <Pager
        page={state.page}
        {...state.pagination}
        total={total}
        onChange={(page, pageSize) => change({ pagination: { pageSize } }, page)}
      />
    </>
  );
}
