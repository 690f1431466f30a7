import { QueryError } from '../../../../walk/QueryError';
import type { Answer } from '../../../list/Layout';
import { valueAt } from '../../../list/selection';
import type { Page } from '../../../meaning/format';
import type { Args } from '../../../server/Dialect';
import { pathOf, type Source } from '../../../server/Source';

/** The answer for a page of a list that no family made. `page` is the object in it that has the signs. */
export function reviewPage(source: Source, given: Answer, asked: Page, page: unknown): Answer {
  const answer = { ...given, hasNextPage: given.hasNextPage ?? inferMore(source, given, asked, page) };
  if (source.paging?.firstPage !== undefined) expectWholePage(source, answer, asked);
  return answer;
}

/** No schema shows whether an offset counts from the cursor, or is passed over. */
export function expectOneStart(source: Source, page: Args): void {
  const { offset, cursor } = source.paging ?? {};
  if (valueAt(page, offset) && valueAt(page, cursor))
    throw new QueryError(
      'UNSUPPORTED',
      `${pathOf(source)} cannot take an offset after a cursor. Give one of the two.`,
      ['page', 'offset'],
    );
}

/** Whether rows may follow, where the server has no flag for that. If nothing tells, the size of the page decides. */
function inferMore(
  { signs, paging }: Source,
  { rows, total, endCursor }: Answer,
  asked: Page,
  page: unknown,
): boolean | undefined {
  const next = valueAt(page, signs?.next);
  if (next !== undefined) return !!next;
  // On the first page, a total tells as much as it does with offsets.
  if (total !== undefined && asked.after === undefined) return (asked.offset ?? 0) + rows.length < total;
  // Where the server chooses the size, or may have cut the page before a cursor, only an empty page is surely the last.
  if (endCursor !== undefined) return !!endCursor && rows.length > 0;
  return paging && asked.limit === undefined ? rows.length > 0 : undefined;
}

/** A server that cuts numbered pages to a size of its own also starts them at other rows. */
function expectWholePage(
  source: Source,
  { rows, total, hasNextPage }: Answer,
  { limit = 0, offset = 0 }: Page,
): void {
  if (!offset || !rows.length || rows.length >= limit) return;
  if (hasNextPage !== true && offset + rows.length <= (total ?? Infinity)) return;
  throw new QueryError(
    'UNSUPPORTED',
    `${pathOf(source)} gave ${rows.length} rows for a page of ${limit}, so it counts its pages in another size. Ask for at most so many, and declare its greatest in "pageSizes".`,
    ['page', 'limit'],
  );
}
