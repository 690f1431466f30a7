import {
  DataGrid,
  gridFilteredTopLevelRowCountSelector,
  gridPaginatedVisibleSortedGridRowIdsSelector,
  type GridApi,
} from '@mui/x-data-grid';
import {
  createFilteredRowModel,
  createPaginatedRowModel,
  createSortedRowModel,
  sortFns,
  useTable,
} from '@tanstack/react-table';
import { AllCommunityModule, createGrid, type GridState } from 'ag-grid-community';
import { createRef } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { agGrid, columns as agColumns } from '../../src/agGrid';
import { columns as muiColumns } from '../../src/muiGrid';
import { features, type Column } from '../../src/TableMarkup';
import { COLUMNS } from '../../src/tanStackGrid';
import { everyFilterFn } from './everyFilterFn';

type Row = Record<string, unknown>;
type Shown = { nums: unknown[]; total: number };
/** Makes a component in client-side mode, and gives a function that tells its rows for a state of the example. */
type Twin = (element: HTMLElement, rows: Row[]) => (state: object) => Shown;

const mui: Twin = (element, rows) => {
  const root = createRoot(element);
  const apiRef = createRef<GridApi>();
  const show = (state: object) =>
    flushSync(() =>
      root.render(
        <DataGrid
          {...state}
          apiRef={apiRef}
          columns={muiColumns}
          rows={rows}
          getRowId={(row) => Number(row.num)}
        />,
      ),
    );
  return (state) => {
    show(state);
    // A column that is hidden anew leaves the search only when the filters are next applied.
    apiRef.current!.unstable_applyFilters();
    return {
      nums: gridPaginatedVisibleSortedGridRowIdsSelector(apiRef),
      total: gridFilteredTopLevelRowCountSelector(apiRef),
    };
  };
};

const ag: Twin = (element, rowData) => {
  const api = createGrid(element, { columnDefs: agColumns, rowData }, { modules: [AllCommunityModule] });
  return ({ filter, sort, pagination, page = 0, text }: GridState & { page?: number; text?: string }) => {
    api.setFilterModel(JSON.parse(JSON.stringify(filter?.filterModel), agGrid.link!.revive));
    api.setGridOption('quickFilterText', text);
    const state = sort?.sortModel.map((key, sortIndex) => ({ colId: key.colId, sort: key.sort, sortIndex }));
    api.applyColumnState({ state, defaultState: { sort: null } });
    const nums: unknown[] = [];
    api.forEachNodeAfterFilterAndSort(({ data }) => nums.push(data?.num));
    const { pageSize = nums.length } = pagination ?? {};
    return { nums: nums.slice(page * pageSize, (page + 1) * pageSize), total: nums.length };
  };
};

const clientFeatures = {
  ...features,
  sortFns,
  filteredRowModel: createFilteredRowModel(),
  sortedRowModel: createSortedRowModel(),
  paginatedRowModel: createPaginatedRowModel(),
};

const tanStack =
  (columns: Column[]): Twin =>
  (element, rows) => {
    // The server sends a Decimal as text, which the table would not compare by its value.
    const data = rows.map((row) => ({ ...row, price: row.price === null ? null : Number(row.price) }));
    const root = createRoot(element);
    function Table({ initialState }: { initialState: object }) {
      const table = useTable<typeof features, Row>({ features: clientFeatures, columns, data, initialState });
      const nums = table.getRowModel().rows.map(({ original }) => original.num);
      return JSON.stringify({ nums, total: table.getRowCount() });
    }
    return (state) => {
      flushSync(() => root.render(<Table key={JSON.stringify(state)} initialState={state} />));
      return JSON.parse(element.textContent);
    };
  };

export const TWINS: Record<string, Twin> = {
  mui,
  ag,
  tanstack: tanStack(COLUMNS),
  everyFilterFn: tanStack(everyFilterFn),
};
