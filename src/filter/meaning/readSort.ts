import { describe } from '../../walk/describe';
import { findField, isRelation, type ColumnAt } from './fields';
import type { Sort } from './format';
import { at, readList, readObject, type Context } from './reading';

/** A key of a sort order, with its column. */
export interface SortKey extends ColumnAt {
  readonly direction: Sort['direction'];
  /** It is set only where there may be nulls. */
  readonly nulls?: Sort['nulls'];
}

export function readSort({ cursor, options }: Context, input: unknown): SortKey[] {
  return readList(cursor, input, (key) =>
    readObject(cursor, key, ['field', 'direction', 'nulls'], (object) => {
      const path = at(cursor, object, 'field');
      const { through, field: column } = findField(cursor, options.fields, path);
      if (isRelation(column) || !isOneValue({ through, column }))
        return cursor.fail(
          'INVALID_FILTER',
          `${describe(path)} is not one value for each row. Sort by a column of the row, or of a to-one.`,
        );
      const direction = at(cursor, object, 'direction');
      if (direction !== 'asc' && direction !== 'desc')
        return cursor.fail('INVALID_FILTER', `${describe(direction)} is not a direction. Use asc or desc.`);
      const nulls = object.nulls === undefined ? undefined : (at(cursor, object, 'nulls') ?? undefined);
      if (nulls !== undefined && nulls !== 'first' && nulls !== 'last')
        return cursor.fail(
          'INVALID_FILTER',
          `${describe(nulls)} is not a place for nulls. Use first or last.`,
        );
      const sortKey: SortKey = { path: path as string, through, column, direction };
      return nulls && mayBeNull(sortKey) ? { ...sortKey, nulls } : sortKey;
    }),
  );
}

export function isOneValue({ through, column }: Omit<ColumnAt, 'path'>): boolean {
  return !column.isArray && through.every(({ type }) => type === 'one');
}

/** Whether a row may lack the value, because the column or a relation on the way is null. */
export function mayBeNull({ through, column }: ColumnAt): boolean {
  return [...through, column].some(({ required }) => !required);
}
