import { QueryError } from '../../walk/QueryError';
import type { Page } from '../meaning/format';
import type { Server } from '../server/Server';
import type { Answer } from './Layout';
import type { Paging } from './paging';
import type { PlainRow } from './readRows';
import { isRounded } from './roundedCursors';

export function nextPage(server: Server, paging: Paging, answer: Answer): Page | undefined {
  const { page, asked, byCursor, keys } = paging;
  const { limit, offset = 0, after } = page;
  const { rows, endCursor } = answer;
  const isFull = asked.limit !== undefined && rows.length >= asked.limit;
  if (limit === 0 || !(hasMore(paging, answer) ?? isFull)) return undefined;

  const count = Math.min(rows.length, limit ?? Infinity);
  // If the server has cut the first of its numbered pages short, the others are counted in that size.
  const isNumbered = server.source?.paging?.firstPage !== undefined;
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

function lacksCursor({ name }: Server): never {
  throw new QueryError(
    'INVALID_VALUE',
    `${name} says that a page follows, but gives no cursor for it. Page with page.offset if it has that, or mend the server.`,
  );
}
