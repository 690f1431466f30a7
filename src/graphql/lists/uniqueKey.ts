import { getNullableType, isRequiredArgument } from 'graphql';
import { keyColumnSort } from '../../filter/list/stableOrder';
import { columnIn, type Source } from '../../filter/server/Source';
import { tableOf } from '../../filter/server/Table';
import { spellSort } from '../../filter/write/writeSort';
import { isName } from '../../notation/names';
import { describe } from '../../walk/describe';
import { QueryError } from '../../walk/QueryError';
import type { Family, ListField } from './Family';

/** The first set of keys that tells rows apart, and by which the server can sort. */
export function findUniqueKey(family: Family, list: ListField, source: Source): string[] {
  const lookUps = Object.values(list.schema.getQueryType()?.getFields() ?? {})
    .filter(({ type }) => getNullableType(type) === list.rows.type)
    .map(({ name, args }) => ({
      name,
      keys: args.filter(isRequiredArgument).map((argument) => argument.name),
    }))
    .filter(({ keys }) => keys.length && keys.every((key) => columnIn(source.table, key)));
  const candidates = [
    ...(family.uniqueKeys?.(list, source.table) ?? []),
    ...lookUps.filter(({ name }) => /by_?pk$/i.test(name)).map(({ keys }) => keys),
    // Nothing proves an `id` unique, but as the last key it can only help.
    ...(columnIn(source.table, 'id') ? [['id']] : []),
    ...lookUps.map(({ keys }) => keys),
  ];
  return candidates.find((keys) => canSort(family, source, keys)) ?? [];
}

/** Checks the key that a user gives. */
export function readUniqueKey(family: Family, source: Source, keys: unknown): string[] {
  const isNames = Array.isArray(keys) && keys.every(isName);
  if (isNames && (!keys.length || canSort(family, source, keys))) return [...keys];
  const cause = isNames
    ? `${source.name} cannot be sorted by ${keys.join(', ')}`
    : `${describe(keys)} is not an array of names`;
  throw new QueryError(
    'INVALID_OPTION',
    `${cause}. Give uniqueKey sortable columns of the row, such as ["id"].`,
  );
}

function canSort({ dialect }: Family, source: Source, keys: readonly string[]): boolean {
  return spellSort(tableOf({ dialect, source, fields: {} }), keys.map(keyColumnSort)) !== undefined;
}
