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

export function TableMarkup({ table }: { table: ReactTable<typeof features, Row> }) {
  return (
    <table>
      <thead>
        <tr>
          {table.getAllLeafColumns().map((column) => (
            <th key={column.id} data-column={column.id}>
              <button disabled={!column.getCanSort()} onClick={() => column.toggleSorting()}>
                {headerOf(column)} {{ asc: '▲', desc: '▼', none: '' }[column.getIsSorted() || 'none']}
              </button>
              <FilterInput
                {...column.columnDef.meta}
                label={headerOf(column)}
                filterFn={String(column.columnDef.filterFn)}
                value={column.getFilterValue()}
                onChange={(value) => column.setFilterValue(value)}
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
  );
}

function headerOf({ id, columnDef: { header } }: { id: string; columnDef: Column }): string {
  return typeof header === 'string' ? header : id;
}
