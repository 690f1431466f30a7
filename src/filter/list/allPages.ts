import { QueryError } from '../../walk/QueryError';
import type { Page } from '../meaning/format';
import type { ViewMeaning } from '../meaning/readView';
import { isRefusal } from '../write/Refusal';
import { writePage } from '../write/writePage';
import type { ListSetup } from './ListSetup';
import { pageQuery, type ListPage } from './pageQuery';
import type { PlainRow } from './readRows';

/** Sends a query object, and gives the `data` of the response, or a promise of it. */
export type SendQuery = (query: { query: Record<string, unknown> }) => unknown;

/** A page, and what came for it. */
interface Fetched extends ListPage {
  readonly page: Page;
  readonly saysMore: boolean | undefined;
}

/** More rows than a list that is walked by offset can have. */
const BEYOND_ALL_ROWS = 1e9;

/** The rows of each page in turn. It follows `next`, but takes no server's word for it that pages advance or end. */
export async function* allPages(
  setup: ListSetup,
  view: ViewMeaning,
  request: SendQuery,
): AsyncGenerator<PlainRow[], void, undefined> {
  const fetchPage = async (page: Page): Promise<Fetched> => {
    const { operation, read } = pageQuery(setup, { ...view, page });
    const answer = read(await request({ query: operation }));
    return { ...answer.page, page, saysMore: answer.saysMore };
  };
  const progress = new Progress(setup, fetchPage);

  let page: Page | undefined = firstPage(setup, view.page);
  while (page) {
    const fetched: Fetched = await fetchPage(page);
    await progress.check(fetched);
    page = fetched.next ?? progress.pageAfterShortOne(fetched);
    yield fetched.rows;
  }
}

/** The limit is only the size of a request, so a list that has no pages is read in one. */
function firstPage({ source }: ListSetup, page: Page): Page {
  const hasNoPages = source.filters && !source.paging;
  return hasNoPages ? { ...page, limit: undefined } : page;
}

/** What the pages so far have shown of the server. */
class Progress {
  private readonly cursors = new Set<string>();
  private lastOutline = '';
  private heedsOffsets = false;
  private heedsLimit = false;
  /** The size of the short pages so far, which may be the server's greatest. */
  private shortSize: number | undefined;

  constructor(
    private readonly setup: ListSetup,
    private readonly fetchPage: (page: Page) => Promise<Fetched>,
  ) {}

  /** Fails if going on would repeat rows or lose them. */
  async check(fetched: Fetched): Promise<void> {
    const { page, rows, total, next, saysMore } = fetched;
    if (saysMore && !next) this.fail('says that more rows follow, but gives none');
    if (page.after !== undefined) this.cursors.add(page.after);
    if (next?.after !== undefined && !next.offset && this.cursors.has(next.after))
      this.fail('gives a cursor that it has given before');
    if (next?.offset && next.offset > (total ?? Infinity)) this.fail('gives more rows than its total');

    const outline = outlineOf(rows);
    const isRepeated = rows.length > 0 && outline === this.lastOutline;
    if (isRepeated && (await this.isStuck(fetched))) this.fail('gives the same page again');
    this.lastOutline = outline;
    this.heedsLimit ||= next !== undefined;
  }

  /**
   * A server may have a greatest page size of its own. If it tells nothing of further rows and has not yet filled a page,
   * a short page need not be the last, so another of that size is asked for.
   */
  pageAfterShortOne({ page, rows, saysMore }: Fetched): Page | undefined {
    const isOwnSize = this.shortSize === undefined || rows.length === this.shortSize;
    if (saysMore !== undefined || this.heedsLimit || !rows.length || !isOwnSize) return undefined;
    this.shortSize = rows.length;
    const further = { limit: rows.length, offset: (page.offset ?? 0) + rows.length };
    return page.after !== undefined || isRefusal(writePage(this.setup.table.server, further, []))
      ? undefined
      : further;
  }

  /** Two pages may well look alike if they hold no key. A server that heeds offsets then has no rows far beyond them. */
  private async isStuck({ page, rows }: Fetched): Promise<boolean> {
    const { source, columns } = this.setup;
    const isSelected = (name: string): boolean => columns.some(({ path }) => path === name);
    if (!source.mayTie && source.uniqueKey.length && source.uniqueKey.every(isSelected)) return true;
    if (this.heedsOffsets || page.after !== undefined) return false;
    const limit = page.limit ?? rows.length;
    const beyond = await this.fetchPage({ limit, offset: BEYOND_ALL_ROWS - (BEYOND_ALL_ROWS % limit) });
    this.heedsOffsets = beyond.rows.length === 0;
    return !this.heedsOffsets;
  }

  private fail(fault: string): never {
    throw new QueryError(
      'UNSUPPORTED',
      `${this.setup.table.server.name} ${fault}, so its rows cannot be read to the end. Check that the server, and the function that sends the query, heed the page's arguments.`,
      ['page'],
    );
  }
}

/** Enough of a page to notice that it comes again, without keeping it. */
function outlineOf(rows: readonly PlainRow[]): string {
  return JSON.stringify([rows.length, rows[0], rows.at(-1)], (_, value: unknown) =>
    typeof value === 'bigint' ? String(value) : value,
  );
}
