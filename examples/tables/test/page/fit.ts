// This file is only compiled. It fails if a definition needs a cast, or if a reader does not take what a UI hands over.
import {
  getGridDefaultColumnTypes,
  type GridColDef,
  type GridGetRowsParams,
  type GridInitialState,
  type GridState,
} from '@mui/x-data-grid';
import type { ColumnDef, StockFeatures, TableState } from '@tanstack/react-table';
import type * as ag from 'ag-grid-community';
import {
  fromAgGrid,
  fromDataGrid,
  fromQueryBuilder,
  fromTanStackTable,
  toAgGridColumns,
  toDataGridColumns,
  toQueryBuilderFields,
} from 'plainql/filter';
import type { Field, RuleGroupType } from 'react-querybuilder';
import { orders } from '../../src/orders';

type Order = { num: number; customer: { name: string } | null };

export const plain: GridColDef[] = toDataGridColumns(orders);
export const typed: GridColDef<Order>[] = toDataGridColumns({
  ...orders,
  columnTypes: getGridDefaultColumnTypes(),
});
export const agPlain: ag.ColDef[] = toAgGridColumns(orders);
export const agTyped: ag.ColDef<Order>[] = toAgGridColumns(orders);
export const fields: Field[] = toQueryBuilderFields(orders);

// @ts-expect-error The path is misspelt.
toAgGridColumns({ ...orders, paths: ['customer.nmae'] });

export const readers = [
  (state: GridGetRowsParams) => fromDataGrid(state, { ...orders, columns: typed }),
  (state: GridState) => fromDataGrid(state, orders),
  (state: GridInitialState) => fromDataGrid(state, orders),
  (state: ag.IGetRowsParams) => fromAgGrid(state, orders),
  (state: ag.IServerSideGetRowsParams) => fromAgGrid(state, orders),
  (state: ag.GridState) => fromAgGrid(state, orders),
  (state: RuleGroupType) => fromQueryBuilder(state, orders),
  (state: TableState<StockFeatures>, columns: ColumnDef<StockFeatures, Order>[]) =>
    fromTanStackTable(state, { ...orders, columns }),
];
