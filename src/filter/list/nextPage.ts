import { QueryError } from '../../walk/QueryError';
import type { Page } from '../meaning/format';
import type { Server } from '../server/Server';
import type { Paging } from './paging';
import type { PlainRow } from './readRows';
import { isRounded } from './roundedCursors';

/** What the server has sent for one page. */
export interface Answer {
  /** With the one more, if that was asked for. */
  readonly rows: readonly PlainRow[];
  readonly total: number | undefined;
  readonly hasNextPage: unknown;
  readonly endCursor: unknown;
}

export function nextPage(server: Server, paging: Paging, answer: Answer): Page | undefined {
  const { page, asked, byCursor, keys } = paging;
  const { limit, offset = 0, after } = page;
  const { rows, endCursor } = answer;
  const pages = server.source?.paging;
  // Where the server chooses the size, any page but an empty one may be full.
  const isFull = asked.limit === undefined ? !!pages && rows.length > 0 : rows.length >= asked.limit;
  if (limit === 0) return undefined;
  const isNumbered = pages?.firstPage !== undefined;
  if (isNumbered) expectWholePage(server, paging, answer);
  if (!(hasMore(paging, answer) ?? (isFull || (!!pages && byCursor && !!endCursor && rows.length > 0))))
    return undefined;

  const count = Math.min(rows.length, limit ?? Infinity);
  // If the server has cut the first of its numbered pages short, the others are counted in that size.
  const size = limit === undefined ? {} : { limit: isNumbered ? count : limit };
  const hasCursor = byCursor && typeof endCursor === 'string' && endCursor !== '';
  // A server that filters a page after it has cut it may give a cursor and no rows.
  if (hasCursor && isUsable(server, endCursor, keys, rows.at(-1) ?? {})) return { ...size, after: endCursor };
  if (!count) return undefined;
  if (byCursor && !hasCursor) return answer.hasNextPage === true ? lacksCursor(server) : undefined;
  // A server may cut a page short without a word, so the next one starts after the rows that came. If the new cursor is
  // of no use, they are counted from the last one that was.
  return { ...size, offset: offset + count, ...(after !== undefined && { after }) };
}

/** Whether the server says that rows follow. It is `undefined` if the server does not say. */
export function hasMore({ page, asked, byCursor }: Paging, answer: Answer): boolean | undefined {
  const { rows, total, hasNextPage } = answer;
  if (typeof hasNextPage === 'boolean') return hasNextPage;
  if (total !== undefined && !byCursor) return (asked.offset ?? 0) + rows.length < total;
  return rows.length > (page.limit ?? Infinity) || undefined;
}

function isUsable(server: Server, cursor: string, keys: Paging['keys'], lastRow: PlainRow): boolean {
  return !server.dialect.refusesOwnCursor?.(cursor) && !isRounded(server, cursor, keys, lastRow);
}

/** A server that cuts numbered pages to a size of its own also starts them at other rows. */
function expectWholePage({ name }: Server, paging: Paging, answer: Answer): void {
  const { limit = 0, offset = 0 } = paging.asked;
  const { rows, total } = answer;
  if (!offset || !rows.length || rows.length >= limit) return;
  if (!hasMore(paging, answer) && offset + rows.length <= (total ?? Infinity)) return;
  throw new QueryError(
    'UNSUPPORTED',
    `${name} gave ${rows.length} rows for a page of ${limit}, so it counts its pages in another size. Ask for at most so many, and declare its greatest in "pageSizes".`,
    ['page', 'limit'],
  );
}

function lacksCursor({ name }: Server): never {
  throw new QueryError(
    'INVALID_VALUE',
    `${name} says that a page follows, but gives no cursor for it. Page with page.offset if it has that, or mend the server.`,
  );
}
