import type { Page } from '../meaning/format';
import type { SortKey } from '../meaning/readSort';
import type { ViewMeaning } from '../meaning/readView';
import type { Server } from '../server/Server';
import type { Source } from '../server/Source';
import type { PageSigns } from '../server/Structure';
import { cannotExpress, isRefusal, Refusal } from '../write/Refusal';
import { hasCursors, hasOffsets, spellPage, writeCursor } from '../write/writePage';
import type { ListSetup } from './ListSetup';
import { isRounded } from './roundedCursors';
import type { Order } from './stableOrder';

/** How one page is asked for, and how its answer will tell whether another follows. */
export interface Paging {
  /** The page that the caller gets. */
  readonly page: Page;
  /** The page that the server is asked for. It has one more row where nothing else would tell. */
  readonly asked: Page;
  readonly byCursor: boolean;
  readonly keys: readonly SortKey[];
}

/** No server is known to cap its pages at fewer rows. */
const LEAST_PAGE_CAP = 20;

export function planPaging(
  setup: ListSetup,
  view: ViewMeaning,
  { keys, lacksKey }: Order,
  hasTotal: boolean,
): Paging | Refusal {
  const { table, source, layout, maxPageSize } = setup;
  const { signs } = layout;
  const { server } = table;
  const given = view.page;
  // Left to the server, the size would be all rows on some, and a silent ten on others.
  const largest = Math.min(Math.floor(maxPageSize), source.usualPageSize ?? server.pageSizes[1]);
  const limit = given.limit ?? (canLimit(server, largest) ? largest : undefined);
  const page = { ...given, limit, offset: given.offset ?? (needsOffset(server, source) ? 0 : undefined) };

  const wantsCursors = setup.wantsCursors || given.after !== undefined;
  const refusal = wantsCursors ? refuseCursors(server, signs, view, keys) : undefined;
  if (refusal) return refusal;
  const hasOnlyCursors = !spellPage(server, limit, 1) && hasCursors(server) && !!signs.endCursor;
  // A cursor holds the values that a row is sorted by, so it cannot stand between two rows that are alike.
  const prefersOffsets = lacksKey && given.after === undefined && hasOffsets(server);
  const byCursor = hasOnlyCursors || (wantsCursors && !prefersOffsets);

  const tellsOfMore = signs.hasNextPage || signs.next || hasTotal;
  const asksOneMore = !tellsOfMore && !byCursor && !!limit && hasRoomForOneMore(server, limit);
  // Many servers take a size of 0 for no limit, or fail on it.
  if (limit === 0 && source.paging && !source.paging.sizes)
    return { page, asked: { limit: 1 }, byCursor, keys };
  return { page, asked: asksOneMore ? { ...page, limit: limit + 1 } : page, byCursor, keys };
}

/** The first page has no cursor yet, but is refused as the second would be, while offsets can still be chosen. */
function refuseCursors(
  server: Server,
  signs: PageSigns,
  view: ViewMeaning,
  keys: readonly SortKey[],
): Refusal | undefined {
  const second = writeCursor(server, 'cursor', view.keys);
  if (isRefusal(second)) return second;
  const path = ['page', 'after'];
  if (!signs.endCursor)
    return cannotExpress(server, 'pages by cursor, since it has no pageInfo.endCursor', path);
  const { after } = view.page;
  if (after === undefined || !isRounded(server, after, keys)) return undefined;
  return new Refusal(
    path,
    () =>
      `${server.name} has rounded a number in this cursor, so rows would be lost. Follow the next of unpack, which avoids that.`,
  );
}

function canLimit(server: Server, limit: number): boolean {
  return limit <= server.pageSizes[1] && limit < 2 ** 31 && !!spellPage(server, limit);
}

/** Where pages are numbered, a page that is one row longer would also start at another row. */
function hasRoomForOneMore(server: Server, limit: number): boolean {
  const paging = server.source?.paging;
  // The limit may be the server's greatest. One more row would then fail, or be left out as if there were none.
  if (paging && !paging.sizes && limit >= LEAST_PAGE_CAP) return false;
  if (!canLimit(server, limit + 1)) return false;
  if (!hasOffsets(server)) return true;
  const pages = [0, limit, limit + 1].map((offset) => spellPage(server, limit + 1, offset));
  return (
    !pages.includes(undefined) && new Set(pages.map((args) => JSON.stringify(args))).size === pages.length
  );
}

/** Whether the schema wants an offset even for the first page. */
function needsOffset(server: Server, { requiredArgs }: Source): boolean {
  const [without = {}, withOffset = {}] = [undefined, 0].map((offset) => spellPage(server, 1, offset));
  return requiredArgs.some((name) => name in withOffset && !(name in without));
}
