import type { Page } from '../meaning/format';
import type { SortKey } from '../meaning/readSort';
import type { Server } from '../server/Server';
import type { Source } from '../server/Source';
import { cannotExpress, isRefusal, type Refusal } from '../write/Refusal';
import { hasCursors, spellPage, writeCursor } from '../write/writePage';

/** How one page is asked for, and how its answer will tell whether another follows. */
export interface Paging {
  /** The page that the caller gets. */
  readonly page: Page;
  /** The page that the server is asked for. It has one more row where nothing else would tell. */
  readonly asked: Page;
  readonly byCursor: boolean;
}

interface Wishes {
  readonly maxPageSize: number;
  readonly cursors: boolean;
  readonly hasTotal: boolean;
}

export function planPaging(
  server: Server,
  source: Source,
  given: Page,
  keys: readonly SortKey[],
  wishes: Wishes,
): Paging | Refusal {
  const [, most] = server.pageSizes;
  const canLimit = (limit: number): boolean => limit <= most && limit < 2 ** 31 && !!spellPage(server, limit);
  // Left to the server, the size would be all rows on some, and a silent ten on others.
  const largest = Math.min(Math.floor(wishes.maxPageSize), most);
  const limit = given.limit ?? (canLimit(largest) ? largest : undefined);

  const hasOnlyCursors = !spellPage(server, limit, 1) && hasCursors(server);
  const hasEndCursor = !!source.pageInfo?.includes('endCursor');
  const wantsCursors = wishes.cursors || given.after !== undefined;
  const byCursor = wantsCursors || (hasOnlyCursors && hasEndCursor);
  if (wantsCursors) {
    // The first page has no cursor yet, but is refused as the second would be, while offsets can still be chosen.
    const second = writeCursor(server, 'cursor', keys);
    if (isRefusal(second)) return second;
    if (!hasEndCursor)
      return cannotExpress(server, 'pages by cursor, since it has no pageInfo.endCursor', ['page', 'after']);
  }

  const tellsOfMore = source.pageInfo?.includes('hasNextPage') || (wishes.hasTotal && !byCursor);
  const asksOneMore = !tellsOfMore && !byCursor && !!limit && canLimit(limit + 1);
  const page = { ...given, limit, offset: given.offset ?? (needsOffset(server, source) ? 0 : undefined) };
  return { page, asked: asksOneMore ? { ...page, limit: limit + 1 } : page, byCursor };
}

/** Whether the schema wants an offset even for the first page. */
function needsOffset(server: Server, { requiredArgs }: Source): boolean {
  const [without = {}, withOffset = {}] = [undefined, 0].map((offset) => spellPage(server, 1, offset));
  return requiredArgs.some((name) => name in withOffset && !(name in without));
}

interface Answer {
  /** How many rows came, with the one more if that was asked for. */
  readonly count: number;
  readonly total: number | undefined;
  readonly hasNextPage: unknown;
  readonly endCursor: unknown;
}

export function nextPage(paging: Paging, answer: Answer): Page | undefined {
  const { limit, offset = 0 } = paging.page;
  const count = Math.min(answer.count, limit ?? Infinity);
  if (!count || !hasMore(paging, answer)) return undefined;
  const size = limit === undefined ? {} : { limit };
  // A server may cut a page short without a word, so the next one starts after the rows that came.
  if (!paging.byCursor) return { ...size, offset: offset + count };
  return typeof answer.endCursor === 'string' ? { ...size, after: answer.endCursor } : undefined;
}

function hasMore({ asked, byCursor }: Paging, { count, total, hasNextPage }: Answer): boolean {
  if (typeof hasNextPage === 'boolean') return hasNextPage;
  if (total !== undefined && !byCursor) return (asked.offset ?? 0) + count < total;
  return asked.limit !== undefined && count >= asked.limit;
}
