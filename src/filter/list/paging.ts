import type { Page } from '../meaning/format';
import type { SortKey } from '../meaning/readSort';
import type { ViewMeaning } from '../meaning/readView';
import type { Server } from '../server/Server';
import type { Source } from '../server/Source';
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

export function planPaging(
  setup: ListSetup,
  view: ViewMeaning,
  { keys, lacksKey }: Order,
  hasTotal: boolean,
): Paging | Refusal {
  const { table, source, maxPageSize } = setup;
  const { server } = table;
  const given = view.page;
  // Left to the server, the size would be all rows on some, and a silent ten on others.
  const largest = Math.min(Math.floor(maxPageSize), server.pageSizes[1]);
  const limit = given.limit ?? (canLimit(server, largest) ? largest : undefined);
  const page = { ...given, limit, offset: given.offset ?? (needsOffset(server, source) ? 0 : undefined) };

  const wantsCursors = setup.wantsCursors || given.after !== undefined;
  const refusal = wantsCursors ? refuseCursors(server, source, view, keys) : undefined;
  if (refusal) return refusal;
  const hasOnlyCursors = !spellPage(server, limit, 1) && hasCursors(server) && hasEndCursor(source);
  // A cursor holds the values that a row is sorted by, so it cannot stand between two rows that are alike.
  const prefersOffsets = lacksKey && given.after === undefined && hasOffsets(server);
  const byCursor = hasOnlyCursors || (wantsCursors && !prefersOffsets);

  const tellsOfMore = source.pageInfo?.includes('hasNextPage') || hasTotal;
  const asksOneMore = !tellsOfMore && !byCursor && !!limit && hasRoomForOneMore(server, limit);
  return { page, asked: asksOneMore ? { ...page, limit: limit + 1 } : page, byCursor, keys };
}

/** The first page has no cursor yet, but is refused as the second would be, while offsets can still be chosen. */
function refuseCursors(
  server: Server,
  source: Source,
  view: ViewMeaning,
  keys: readonly SortKey[],
): Refusal | undefined {
  const second = writeCursor(server, 'cursor', view.keys);
  if (isRefusal(second)) return second;
  const path = ['page', 'after'];
  if (!hasEndCursor(source))
    return cannotExpress(server, 'pages by cursor, since it has no pageInfo.endCursor', path);
  const { after } = view.page;
  if (after === undefined || !isRounded(server, after, keys)) return undefined;
  return new Refusal(
    path,
    () =>
      `${server.name} has rounded a number in this cursor, so rows would be lost. Follow the next of unpack, which avoids that.`,
  );
}

function hasEndCursor({ pageInfo }: Source): boolean {
  return !!pageInfo?.includes('endCursor');
}

function canLimit(server: Server, limit: number): boolean {
  return limit <= server.pageSizes[1] && limit < 2 ** 31 && !!spellPage(server, limit);
}

/** Where pages are numbered, a page that is one row longer would also start at another row. */
function hasRoomForOneMore(server: Server, limit: number): boolean {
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
