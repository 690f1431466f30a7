import { DataGrid } from '@mui/x-data-grid';
import { ExportButton } from './ExportButton';
import { columns, muiGrid, settings } from './muiGrid';
import { Status } from './Status';
import { useServerTable } from './useServerTable';

export function MuiTable() {
  const { state, change, ...status } = useServerTable(muiGrid);
  const shown = columns.filter(({ field }) => state.columnVisibilityModel[field] !== false);
  return (
    <>
      <ExportButton view={() => muiGrid.read(state)} columns={shown} />
      <Status {...status} />
      <DataGrid
        {...state}
        {...settings}
        columns={columns}
        rows={status.rows}
        rowCount={status.total ?? -1}
        getRowId={(row) => Number(row.num)}
        loading={status.isLoading}
        onFilterModelChange={(filterModel) => change({ filterModel })}
        onSortModelChange={(sortModel) => change({ sortModel })}
        onPaginationModelChange={(paginationModel) => change({ paginationModel }, paginationModel.page)}
        onColumnVisibilityModelChange={(model) =>
          change({ columnVisibilityModel: model }, state.paginationModel.page)
        }
      />
    </>
  );
}
