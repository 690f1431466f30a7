import { isObject } from '../../../walk/objects';
import { refuse } from '../../../notation/walk';
import type { FilterOptions } from '../../input';

export interface DataGridOptions extends FilterOptions {
  /** The grid's columns. A model does not tell `date` from `dateTime`, nor `string` from `singleSelect`. */
  columns?: readonly { readonly field: string; readonly type?: string }[];
  /** The fields that the quick filter searches. The default is every string, enum and number. */
  quickFilterFields?: readonly string[];
}

export function checkOptions({ columns = [], quickFilterFields = [] }: DataGridOptions): void {
  if (!Array.isArray(columns) || !columns.every(isObject))
    refuse('INVALID_OPTION', columns, 'a list of objects for columns');
  if (!Array.isArray(quickFilterFields))
    refuse('INVALID_OPTION', quickFilterFields, 'a list for quickFilterFields');
}

/** The type of a column, if the caller has told it. */
export function columnType(name: string, { columns }: DataGridOptions): string | undefined {
  const column = columns?.find(({ field }) => field === name);
  return column && (column.type ?? 'string');
}
