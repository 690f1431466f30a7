import type { SortKey } from '../meaning/readSort';
import type { Source } from '../server/Source';
import type { Table } from '../server/Table';
import { spellSort } from '../write/writeSort';

/** Ends a sort with the rows' unique key, so that rows which tie keep their order from page to page. */
export function withUniqueKey(
  table: Table,
  { uniqueKey }: Source,
  keys: readonly SortKey[],
): readonly SortKey[] {
  const missing = uniqueKey.filter((name) => !keys.some(({ path }) => path === name));
  const longer = [...keys, ...missing.map(keyColumnSort)];
  // Some servers sort by one key only.
  return missing.length && spellSort(table, longer) ? longer : keys;
}

export function keyColumnSort(name: string): SortKey {
  return { path: name, through: [], column: { name, type: 'ID', required: true }, direction: 'asc' };
}
