import { functionalUpdate, useTable } from '@tanstack/react-table';
import { useEffect, useRef } from 'react';
import { Pager } from './Pager';
import { SearchBox } from './SearchBox';
import { Status } from './Status';
import { features, TableMarkup } from './TableMarkup';
import { COLUMNS, tanStackGrid } from './tanStackGrid';
import { useServerTable } from './useServerTable';

export function TanStackTable({ columns = COLUMNS }) {
  const { state, change, ...status } = useServerTable(tanStackGrid(columns));
  const { pageIndex, pageSize } = state.pagination;
  const table = useTable({
    features,
    columns,
    data: status.rows,
    state,
    ...{ manualFiltering: true, manualSorting: true, manualPagination: true },
    onColumnFiltersChange: (update) =>
      change({ columnFilters: functionalUpdate(update, state.columnFilters) }),
    onSortingChange: (update) => change({ sorting: functionalUpdate(update, state.sorting) }),
  });
  const section = useRef<HTMLElement>(null);
  useEffect(() => void section.current?.scrollTo({ top: 0 }), [pageIndex]);
  return (
    <>
      <SearchBox text={state.globalFilter} onChange={(globalFilter) => change({ globalFilter })} />
      <Status {...status} />
      <section ref={section} aria-busy={status.isLoading}>
        <TableMarkup table={table} />
      </section>
      <Pager
        page={pageIndex}
        pageSize={pageSize}
        total={status.total}
        onChange={(pageIndex, pageSize) => change({ pagination: { pageIndex, pageSize } }, pageIndex)}
      />
    </>
  );
}
