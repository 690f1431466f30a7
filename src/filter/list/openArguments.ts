import type { Fields } from '../meaning/fields';
import { isClosed } from '../meaning/impliedFields';
import { argumentKeysOf } from '../server/DeclaredFilters';
import type { ServerOptions } from '../server/Server';

// A server's own search may look into any column, and a param may do anything. So on a restricted list neither can be
// used, unless `restrict` was given its key.

export interface ArgumentOptions extends Partial<ServerOptions> {
  readonly fields: Fields;
  /** The keys that `restrict` was given. */
  readonly allowedArguments?: readonly string[];
}

/** The keys of the search and of the params that a view may use. */
export function openArguments(list: ArgumentOptions): string[] {
  const keys = argumentKeysOf((list.source ?? list.dialect?.source)?.filters);
  return isClosed(list.fields) ? keys.filter((key) => list.allowedArguments?.includes(key)) : keys;
}

/** Whether a view's `search` goes to an argument of the server. */
export function hasOwnSearch(list: ArgumentOptions): boolean {
  const key = (list.source ?? list.dialect?.source)?.filters?.search?.key;
  return key !== undefined && openArguments(list).includes(key);
}
