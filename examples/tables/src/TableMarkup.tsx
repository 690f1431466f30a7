// TanStack Table draws nothing by itself. This is plain markup for it, which knows nothing of plainql or of the server.
import {
  filterFns,
  metaHelper,
  stockFeatures,
  tableFeatures,
  type ColumnDef,
  type ReactTable,
} from '@tanstack/react-table';
import { FilterInput, type InputKind } from './FilterInput';

export const features = tableFeatures({ ...stockFeatures, filterFns, columnMeta: metaHelper<InputKind>() });

type Row = Record<string, unknown>;
export type Column = ColumnDef<typeof features, Row>;

interface Props {
  table: ReactTable<typeof features, Row>;
  isLoading: boolean;
  error: Error | undefined;
}

export function TableMarkup({ table, isLoading, error }: Props) {
  const { globalFilter = '', pagination } = table.state;
  // A table that filters on the server does not return to its first page by itself.
  function change(apply: () => void) {
    apply();
    table.firstPage();
  }

  return (
    <>
      <input
        type="search"
        placeholder="Search"
        value={globalFilter}
        onChange={(event) => change(() => table.setGlobalFilter(event.target.value))}
      />
      {error && <p role="alert">{error.message}</p>}
      <table aria-busy={isLoading}>
        <thead>
          <tr>
            {table.getAllLeafColumns().map((column) => (
              <th key={column.id} data-column={column.id}>
                <button disabled={!column.getCanSort()} onClick={() => change(() => column.toggleSorting())}>
                  {column.id} {{ asc: '▲', desc: '▼', none: '' }[column.getIsSorted() || 'none']}
                </button>
                <FilterInput
                  {...column.columnDef.meta}
                  label={column.id}
                  filterFn={String(column.columnDef.filterFn)}
                  value={column.getFilterValue()}
                  onChange={(value) => change(() => column.setFilterValue(value))}
                />
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {table.getRowModel().rows.map((row) => (
            <tr key={row.id}>
              {row.getAllCells().map((cell) => (
                <td key={cell.id}>
                  <table.FlexRender cell={cell} />
                </td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
      <footer>
        <button disabled={!table.getCanPreviousPage()} onClick={() => table.previousPage()}>
          Previous
        </button>{' '}
        <button disabled={!table.getCanNextPage()} onClick={() => table.nextPage()}>
          Next
        </button>{' '}
        Page {pagination.pageIndex + 1}, of <output>{table.getRowCount()}</output> rows in all
      </footer>
    </>
  );
}
