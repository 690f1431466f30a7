import { columnsOf } from 'plainql/filter';
import { orders } from './orders';

/** The pixels that a value of each type takes. Any other is no wider than its header. */
const VALUE_WIDTHS: Record<string, number> = { String: 170, BigInt: 170, DateTime: 200, UUID: 330 };
const types = new Map(columnsOf(orders).map(({ path, type }) => [path, type]));

/** Gives a column room for its values, and for its header beside the buttons that sort and filter. */
export function withWidth<Column extends { field: string; headerName: string }>(column: Column) {
  const values = VALUE_WIDTHS[types.get(column.field) ?? ''] ?? 0;
  return { ...column, width: Math.max(values, 9 * column.headerName.length + 100) };
}
