import { EnumType } from '../../notation/markers';
import { ownValue } from '../../walk/objects';
import { QueryError } from '../../walk/QueryError';
import { joinNames } from '../meaning/fields';
import type { SortKey } from '../meaning/readSort';
import { wordsOf } from '../server/Source';
import type { ListSetup } from './ListSetup';

/**
 * The columns that `args` asks to be distinct. The sort has to start with them, so they are the first to follow the
 * user's keys, which may not put another column before them.
 */
export function distinctColumns({ table, source, layout }: ListSetup, keys: readonly SortKey[]): string[] {
  const { otherArgs } = layout;
  const argument = table.server.dialect.distinctArguments?.find((name) => ownValue(otherArgs, name));
  if (argument === undefined) return [];
  const columns = [otherArgs[argument]]
    .flat()
    .map((item) => columnNamed(Object.keys(source.table.columns), item));
  // A variable does not show its columns.
  if (!columns.every((name) => name !== undefined)) return [];

  const stray = keys.slice(0, new Set(columns).size).find(({ path }) => !columns.includes(path));
  if (!stray) return [...new Set(columns)];
  throw new QueryError(
    'UNSUPPORTED',
    `${table.server.name} cannot sort by ${stray.path} ahead of the columns of ${argument}. Start the sort with ${joinNames(columns)}.`,
    ['sort'],
  );
}

function columnNamed(columns: readonly string[], item: unknown): string | undefined {
  const name = item instanceof EnumType ? item.value : item;
  if (typeof name !== 'string') return undefined;
  return columns.includes(name) ? name : columns.find((column) => wordsOf(column) === wordsOf(name));
}
