import { isRecord, ownValue, type RawObject } from '../../../walk/objects';
import type { Sort } from '../../meaning/format';
import type { Args } from '../../server/Dialect';
import type { Source } from '../../server/Source';
import type { SortingSource } from '../../server/Structure';

export function sortArgs(keys: readonly Sort[], { sorting }: Source): Args | undefined {
  if (!sorting || (keys.length > 1 && !sorting.takesSeveral)) return undefined;
  const parts = keys.map((key) => argsForKey(sorting, key));
  if (!parts.every((part) => part !== undefined)) return undefined;
  return parts.reduce((earlier, later) => followedBy(earlier, later, sorting.separator) as RawObject);
}

export function adviceOnSort(keys: readonly Sort[], { sorting }: Source): string {
  const lacking = keys.find((key) => !sorting || !argsForKey(sorting, key));
  if (lacking)
    return `If the server can, declare its key for ${lacking.field} in "sorts", or a sort that is a string in "sortText".`;
  return keys.length > 1 && !sorting?.takesSeveral ? 'Sort by one column.' : 'Leave nulls out.';
}

function argsForKey({ by }: SortingSource, { field, direction }: Sort): RawObject | undefined {
  return ownValue(ownValue(by, field), direction) as RawObject | undefined;
}

/** The arguments of two keys are alike, down to the list or the text that holds the key. */
function followedBy(earlier: unknown, later: unknown, separator: string | undefined): unknown {
  if (Array.isArray(earlier)) return earlier.concat(later);
  if (!isRecord(earlier)) return [earlier, later].join(separator);
  return Object.fromEntries(
    Object.entries(earlier).map(([key, inner]) => [key, followedBy(inner, ownValue(later, key), separator)]),
  );
}
