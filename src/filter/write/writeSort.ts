import { joinNames } from '../meaning/fields';
import type { Sort } from '../meaning/format';
import type { SortKey } from '../meaning/readSort';
import type { Args } from '../server/Dialect';
import { firstOf } from '../server/firstOf';
import { spellArgs, type Say, type Server } from '../server/Server';
import type { Table } from '../server/Table';
import { cannotExpress, type Refusal } from './Refusal';

export function writeSort(table: Table, keys: readonly SortKey[]): Args | Refusal {
  if (!keys.length) return {};
  const names = keys.map(({ path, nulls }) => (nulls ? `${path} with nulls ${nulls}` : path));
  const { dialect, source } = table.server;
  const sorts = keys.map(({ path, direction }) => ({ field: path, direction }));
  const advise = (): string | undefined => source && dialect.adviceOnSort?.(sorts, source);
  return (
    spellSort(table, keys) ?? cannotExpress(table.server, `a sort by ${joinNames(names)}`, ['sort'], advise)
  );
}

/** The arguments for at least one key, if the server can sort so. */
export function spellSort(table: Table, given: readonly SortKey[]): Args | undefined {
  const { server } = table;
  const keys = given.map((key) => asServerNamesIt(table, key));
  if (!keys.every((key) => key !== undefined)) return undefined;
  const say = sayingOf(server, keys);
  const together = spellArgs(server, say);
  // Spelling each key by itself can get round what the schema refuses, but not what the dialect does.
  if (together || !firstOf(server.variants, say)) return together;
  return concatenate(keys.map((key) => spellAlone(server, key)));
}

function asServerNamesIt(table: Table, key: SortKey): SortKey | undefined {
  const { server } = table;
  const { through, column } = table.along(key);
  if ([...through, column].some(({ isUnsortable }) => isUnsortable)) return undefined;
  const { name, counts, sortAlias } = column;
  const names = counts ? (server.dialect.countSorts?.(counts.name) ?? []) : sortAlias && [name, sortAlias];
  if (!names) return key;
  const start = key.path.slice(0, -name.length);
  return names.map((last) => ({ ...key, path: start + last })).find((named) => spellAlone(server, named));
}

function spellAlone(server: Server, key: SortKey): Args | undefined {
  return spellArgs(server, sayingOf(server, [key]));
}

function sayingOf({ source }: Server, keys: readonly SortKey[]): Say {
  const sorts = keys.map(({ path, direction, nulls }) => ({
    field: path,
    direction,
    ...(nulls && { nulls }),
  }));
  const columns = keys.map(({ column }) => column);
  const placesNulls = keys.some(({ nulls }) => nulls);
  return (variant) => {
    const sort = (order: readonly Sort[]): Args | undefined => variant.sort?.(order, columns, source);
    return !placesNulls || heedsNulls(sort, sorts) ? sort(sorts) : undefined;
  };
}

/**
 * A `sort` that knows nothing of `nulls` would pass over it in silence. Users put a `sort` of their own into a spread
 * dialect, so no key beside it could say whether it does. It heeds them if the other place gives other arguments.
 */
function heedsNulls(sort: (order: readonly Sort[]) => Args | undefined, sorts: readonly Sort[]): boolean {
  const opposite = sorts.map((key): Sort =>
    key.nulls ? { ...key, nulls: key.nulls === 'first' ? 'last' : 'first' } : key,
  );
  return JSON.stringify(sort(sorts)) !== JSON.stringify(sort(opposite));
}

/** One schema may spell its columns in different ways. Where each key is an item of a list, the items are joined. */
function concatenate(parts: readonly (Args | undefined)[]): Args | undefined {
  const [name, ...others] = Object.keys(parts[0] ?? {});
  if (name === undefined || others.length) return undefined;
  const lists = parts.map((part) => part?.[name]);
  return lists.every(Array.isArray) ? { [name]: lists.flat() } : undefined;
}
