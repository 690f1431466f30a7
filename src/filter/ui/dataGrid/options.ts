import type { Cursor } from '../../../walk/Cursor';
import { describe } from '../../../walk/describe';
import { isObject } from '../../../walk/objects';
import type { PathOptions } from '../../list/paths';

/** What the reader needs of a `GridColDef`. */
export interface GridColumn {
  readonly field: string;
  readonly type?: string;
  readonly getApplyQuickFilterFn?: unknown;
}

export interface DataGridOptions extends PathOptions {
  /** The grid's columns. A model does not tell `date` from `dateTime`, nor `string` from `singleSelect`. */
  columns?: readonly GridColumn[];
  /** The fields that the quick filter searches. The default is those of `columns`, of `paths`, or the row's own. */
  quickFilterFields?: readonly string[];
}

export function checkOptions(
  cursor: Cursor,
  { columns = [], quickFilterFields = [], paths }: DataGridOptions,
): void {
  if (!Array.isArray(columns) || !columns.every(isObject))
    cursor.fail(
      'INVALID_OPTION',
      `${describe(columns)} is not valid for columns. Give the grid's column definitions, as an array of objects.`,
    );
  if (!Array.isArray(paths ?? []))
    cursor.fail(
      'INVALID_OPTION',
      `${describe(paths)} is not a list of paths. Give an array, such as ["id"].`,
    );
  if (!Array.isArray(quickFilterFields))
    cursor.fail(
      'INVALID_OPTION',
      `${describe(quickFilterFields)} is not valid for quickFilterFields. Give an array of paths.`,
    );
}

/** The type of a column, if the caller has told it. */
export function columnType(name: string, { columns }: DataGridOptions): string | undefined {
  const column = columns?.find(({ field }) => field === name);
  return column && (column.type ?? 'string');
}
