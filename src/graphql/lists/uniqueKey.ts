import { keyColumnSort } from '../../filter/list/stableOrder';
import { ownColumns, type Fields } from '../../filter/meaning/fields';
import { columnIn, type Source } from '../../filter/server/Source';
import { tableOf } from '../../filter/server/Table';
import { spellSort } from '../../filter/write/writeSort';
import { isName } from '../../notation/names';
import { describe } from '../../walk/describe';
import { QueryError } from '../../walk/QueryError';
import type { Family, ListField } from './Family';
import { keysOfLookUps, lookUpsOf } from './lookUps';

/** The sort keys that tell rows apart. Where the schema proves none, they are a guess, and rows may still tie. */
export function findUniqueKey(
  family: Family,
  list: ListField,
  source: Source,
  fields: Fields,
): Pick<Source, 'uniqueKey' | 'mayTie'> {
  const required = ownColumns(fields).flatMap(({ name, required }) => (required ? [name] : []));
  // Any number of rows may have null in a unique column.
  const isNeverNull = (key: string[]): boolean =>
    key.every((name) => name === family.primaryKeySort || required.includes(name));
  const isSortable = (key: string[]): boolean => canSort(family, source, key);

  const proven = family.provenKeys(list, source.table).filter(isNeverNull).find(isSortable);
  if (proven) return { uniqueKey: proven };

  const guesses = [
    ...(columnIn(source.table, 'id') ? [['id']] : []),
    ...keysOfLookUps(lookUpsOf(list)).filter(isNeverNull),
  ];
  // Where the server adds a key itself, a guess that may be null would only get in the way of its cursors.
  if (source.addsKey) return { uniqueKey: guesses.filter(isNeverNull).find(isSortable) ?? [] };
  return { uniqueKey: guesses.find(isSortable) ?? [], mayTie: true };
}

/** Checks the key that a user gives. */
export function readUniqueKey(family: Pick<Family, 'dialect'>, source: Source, keys: unknown): string[] {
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

function canSort({ dialect }: Pick<Family, 'dialect'>, source: Source, keys: readonly string[]): boolean {
  return spellSort(tableOf({ dialect, source, fields: {} }), keys.map(keyColumnSort)) !== undefined;
}
