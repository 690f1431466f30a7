import { ownValue } from '../../walk/objects';
import type { Source } from '../server/Source';
import type { Keys, PageSigns, RelatedPage } from '../server/Structure';
import { parentNames } from './parents';

// What an answer tells of the rows that follow a page.

/** The keys from the data to the object that tells of a list's page, and may hold its total. */
export function pageAt(source: Source): string[] {
  return [...parentNames(source), ...(source.paging?.isOnParent ? [] : [source.name])];
}

export function signsOf({ signs, pageInfo = [], pageInfoAt = ['pageInfo'] }: Source): PageSigns {
  return signs ?? Object.fromEntries(pageInfo.map((key) => [key, [...pageInfoAt, key]]));
}

export function readSigns(page: unknown, signs: PageSigns): { hasNextPage: unknown; endCursor: unknown } {
  const next = valueAt(page, signs.next);
  return {
    hasNextPage: next === undefined ? valueAt(page, signs.hasNextPage) : !!next,
    endCursor: valueAt(page, signs.endCursor),
  };
}

/** Whether a to-many may have more than the `count` rows that came. Without a sign, a full page may be one of many. */
export function mayBeCutShort(page: unknown, count: number, signs: RelatedPage): boolean {
  const { hasNextPage } = readSigns(page, signs);
  if (typeof hasNextPage === 'boolean') return hasNextPage;
  const total = valueAt(page, signs.total) ?? undefined;
  if (total !== undefined) return count < Number(total);
  return signs.size === undefined ? count > 0 : count === signs.size;
}

function valueAt(page: unknown, keys: Keys | undefined): unknown {
  return keys?.reduce((value, key) => ownValue(Array.isArray(value) ? value.at(-1) : value, key), page);
}
