import { describe } from '../../walk/describe';
import { findField, isRelation, joinNames, type Column, type ColumnAt } from '../meaning/fields';
import type { Sort } from '../meaning/format';
import { at, readList, readObject, type Context } from '../meaning/reading';
import type { Args } from '../server/Dialect';
import { firstOf, spellArgs, unsupported, type Server } from '../server/Server';
import { sourcesAlong } from '../server/Source';

export interface SortKey {
  readonly sort: Sort;
  readonly column: Column;
  /** Whether a row may lack the value, because the column or a relation on the way is null. */
  readonly isNullable: boolean;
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

      const isNullable = [...through, column].some(({ required }) => !required);
      const sort: Sort = { field: path as string, direction, ...(nulls && isNullable && { nulls }) };
      return { sort, column, isNullable };
    }),
  );
}

export function isOneValue({ through, column }: Omit<ColumnAt, 'path'>): boolean {
  return !column.isArray && through.every(({ type }) => type === 'one');
}

export function sortArgs(server: Server, keys: readonly SortKey[]): Args {
  if (!keys.length) return {};
  const names = keys.map(({ sort }) => sort.field + (sort.nulls ? ` with nulls ${sort.nulls}` : ''));
  return spellSort(server, keys) ?? unsupported(server, `a sort by ${joinNames(names)}`, ['sort']);
}

/** The arguments for at least one key, if the server can sort so. */
export function spellSort(server: Server, keys: readonly SortKey[]): Args | undefined {
  const named = keys.map((key) => asServerNamesIt(server, key));
  if (!named.every((key) => key !== undefined)) return undefined;
  const together = spellTogether(server, named);
  // Spelling each key by itself can get round what the schema refuses, but not what the dialect does.
  if (together || !spellTogether({ ...server, source: undefined }, named)) return together;
  return concatenate(named.map((key) => spellTogether(server, [key])));
}

function asServerNamesIt(server: Server, key: SortKey): SortKey | undefined {
  if (!server.source) return key;
  const sources = sourcesAlong(server.source.table, key.sort.field.split('.'));
  if (sources.some(({ isUnsortable }) => isUnsortable)) return undefined;
  const column = sources.at(-1);
  if (!column || !('sortAlias' in column) || !column.sortAlias) return key;
  const aliased = { ...key, sort: { ...key.sort, field: key.sort.field.replace(/\w+$/, column.sortAlias) } };
  return firstOf([key, aliased], (candidate) => spellTogether(server, [candidate]) && candidate);
}

function spellTogether(server: Server, keys: readonly SortKey[]): Args | undefined {
  const sorts = keys.map(({ sort }) => sort);
  const columns = keys.map(({ column }) => column);
  return spellArgs(server, (variant) => {
    const sort = (keys: readonly Sort[]): Args | undefined => variant.sort?.(keys, columns, server.source);
    const args = sort(sorts);
    if (sorts.every(({ nulls }) => !nulls)) return args;
    // A `sort` that was written before keys had `nulls` would pass over it in silence.
    const heedsNulls = JSON.stringify(args) !== JSON.stringify(sort(sorts.map(withNullsOpposite)));
    return heedsNulls ? args : undefined;
  });
}

function withNullsOpposite(sort: Sort): Sort {
  return sort.nulls ? { ...sort, nulls: sort.nulls === 'first' ? 'last' : 'first' } : sort;
}

/** One schema may spell its columns in different ways. Where each key is an item of a list, the items are joined. */
function concatenate(parts: readonly (Args | undefined)[]): Args | undefined {
  const [name, ...others] = Object.keys(parts[0] ?? {});
  if (name === undefined || others.length) return undefined;
  const lists = parts.map((part) => part?.[name]);
  return lists.every(Array.isArray) ? { [name]: lists.flat() } : undefined;
}
