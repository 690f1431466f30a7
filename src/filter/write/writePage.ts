import type { Page } from '../meaning/format';
import { mayBeNull, type SortKey } from '../meaning/readSort';
import type { Args } from '../server/Dialect';
import { spellArgs, type Server } from '../server/Server';
import { joinArgs, withoutUndefined } from './joinArgs';
import { andThen, cannotExpress, Refusal } from './Refusal';

export function writePage(server: Server, page: Page, keys: readonly SortKey[]): Args | Refusal {
  const { limit, offset, after } = page;
  const [least, most] = server.pageSizes;
  if (limit !== undefined && (limit < least || limit > most))
    return cannotExpress(
      server,
      `a page of ${limit} rows, which is outside its pageSizes`,
      ['page', 'limit'],
      () => advise(server, limit),
    );
  if (server.dialect.needsLimit && limit === undefined && (offset || after))
    return cannotExpress(server, 'a page without a limit', ['page']);
  const args = spellPage(server, limit, offset);
  if (!args) return refusePage(server, page);
  if (after === undefined) return args;
  return andThen(writeCursor(server, after, keys), (cursorArgs) => joinArgs(args, cursorArgs));
}

/** The arguments for the page after a cursor, unless the server has no cursors, or none for this sort. */
export function writeCursor(server: Server, after: string, keys: readonly SortKey[]): Args | Refusal {
  const refuse = (fault: string, withoutOffsets: string): Refusal =>
    new Refusal(['page', 'after'], () => {
      const advice = hasOffsets(server) ? 'Page with page.offset instead.' : withoutOffsets;
      return `${server.name} ${fault}. ${advice}`;
    });
  const args = spellAfter(server, after);
  if (!args) return refuse('has no cursors', 'Leave page.after out.');
  const { cursorsSkipNulls } = server.dialect;
  const skipsNulls = typeof cursorsSkipNulls === 'function' ? cursorsSkipNulls(after) : cursorsSkipNulls;
  const nullable =
    skipsNulls && keys.find((key) => mayBeNull(key) && (skipsNulls !== 'last' || hasNullsLast(key)));
  if (!nullable) return args;
  return refuse(
    `loses rows after a cursor when it sorts by ${nullable.path}, which may be null`,
    `Sort by columns that are never null${skipsNulls === 'last' ? ', or put the nulls first' : ''}.`,
  );
}

/** Unless it is told otherwise, Postgres sorts nulls as the greatest values. */
function hasNullsLast({ direction, nulls }: SortKey): boolean {
  return nulls ? nulls === 'last' : direction === 'asc';
}

export function spellPage(server: Server, limit: number | undefined, offset?: number): Args | undefined {
  if (limit === undefined && offset === undefined) return {};
  const args = spellArgs(server, (variant) => {
    const page = variant.page?.(limit, offset, server.source);
    return page && withoutUndefined(page);
  });
  return args ?? (offset === 0 ? spellPage(server, limit) : undefined);
}

export function hasOffsets(server: Server): boolean {
  return spellPage(server, 1, 1) !== undefined;
}

export function hasCursors(server: Server): boolean {
  return spellAfter(server, 'cursor') !== undefined;
}

function spellAfter(server: Server, after: string): Args | undefined {
  return spellArgs(server, (variant) => variant.after?.(after, server.source));
}

function refusePage(server: Server, { limit, offset }: Page): Refusal {
  const advice = advise(server, limit);
  if (!offset || !spellPage(server, limit))
    return cannotExpress(server, `a page of ${limit ?? 'these'} rows`, ['page'], () => advice);
  return new Refusal(
    ['page', 'offset'],
    () =>
      `${server.name} cannot start a page at offset ${offset}. ${advice ?? adviceOnOffset(server, limit)}`,
  );
}

function advise({ dialect, source }: Server, limit: number | undefined): string | undefined {
  return source && dialect.adviceOnPage?.(limit, source);
}

function adviceOnOffset(server: Server, limit: number | undefined): string {
  if (limit && spellPage(server, limit, limit)) return 'Give a multiple of the limit.';
  return hasCursors(server) ? 'Page with a cursor, as page.after.' : 'Leave it out.';
}
