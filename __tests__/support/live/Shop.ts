import { getIntrospectionQuery } from 'graphql';
import { createClient } from 'plainql/client';
import { matches, search, toListQuery } from 'plainql/filter';
import { withSchema } from 'plainql/graphql';
import { startServer } from '../liveServer';
import { post } from '../server';
import { awkwardRows, type AwkwardRoots } from './awkwardSuite';
import type { Draw } from './randomView';
import { flatRows, linkedRows, tablesWithout, type Tables } from './tables';
import { CLOCK } from './values';

const MAX_PAGES = 50;

export interface ShopSetup {
  /** The root field of each table. */
  roots: Record<string, string>;
  /** Tables and columns that the server cannot hold, like `payments` and `orders.tags`. */
  lacks?: string[];
  /** Columns of orders that the server cannot make nullable. */
  required?: string[];
  /** The server's name for a column that is called `id`. */
  idName?: string;
  /** Columns that the server adds to a stored row, and that `search` looks into. */
  adds?: (row: any) => object;
  /** The largest page that a table has, where that is less than its rows. 0 is for a table without pages. */
  maxPageSizes?: Record<string, number>;
  /** What `list` must be told, because the schema does not show it. */
  listOptions?: (table: string) => object;
  /** The awkward tables that it holds beside the shop. */
  awkward?: AwkwardRoots;
  /** The keys of those of them for which the schema shows a wrong one. */
  hiddenKeys?: Record<string, string[]>;
  /** The rows of the tables that only this server has. */
  ownTables?: Record<string, object[]>;
}

/** A real server that holds the shop, the same rows in memory, and the lists that its own schema gives. */
export class Shop {
  readonly tables: Tables;
  readonly rows: Record<string, any[]>;
  readonly lists: Record<string, any> = {};
  server!: Awaited<ReturnType<typeof startServer>>;
  schema!: ReturnType<typeof withSchema>;
  private readonly stored: object;

  constructor(
    readonly name: string,
    readonly setup: ShopSetup,
  ) {
    this.tables = tablesWithout(setup.lacks ?? []);
    const stored = flatRows(this.tables, setup.required ?? []);
    this.stored = { ...stored, ...setup.ownTables, awkward: setup.awkward && awkwardRows(setup.awkward) };
    this.rows = linkedRows(this.tables, stored);
    for (const row of Object.values(this.rows).flat()) Object.assign(row, setup.adds?.(row));
    if (setup.idName) this.renamePaymentKey(setup.idName);
  }

  async start() {
    this.server = await startServer(this.name, this.stored);
    this.schema = withSchema(
      await post(this.server.url, { query: getIntrospectionQuery() }, this.server.headers),
    );
    for (const [table, root] of Object.entries(this.setup.roots)) {
      this.lists[table] = {
        ...this.schema.list(root, { depth: 3, ...this.setup.listOptions?.(table) }),
        ...CLOCK,
      };
    }
  }

  /** The view's filter, joined with that of the words searched for. */
  filterOf({ table, view, words }: Draw) {
    if (words === undefined) return view.filter;
    return { and: [search(words, this.lists[table]), view.filter ?? { and: [] }] };
  }

  matching(table: string, filter: any) {
    return this.rows[table].filter((row) => matches(filter, row, this.lists[table]));
  }

  /** The same draw, with a page that is no larger than the table has. */
  withinPageSize(draw: Draw): Draw {
    const most = this.setup.maxPageSizes?.[draw.table];
    const { page } = draw.view;
    if (most === undefined) return draw;
    const fitting = most && { ...page, limit: page?.limit && Math.min(page.limit, most) };
    return { ...draw, view: { ...draw.view, page: fitting || undefined } };
  }

  /** The rows of all pages. */
  async fetchRows(draw: Draw, options = {}) {
    const whole = this.withinPageSize({ ...draw, view: { ...draw.view, page: { limit: 100 } } });
    return (await this.fetchPages(whole, options)).flatMap(({ rows }) => rows);
  }

  /** Asks the server for one page. `options` go to `toListQuery`, beside the list. */
  async fetchPage(draw: Draw, options = {}) {
    const { table, view, paths, asVariables } = draw;
    const { query, unpack } = toListQuery(
      { ...view, filter: this.filterOf(draw) },
      { ...this.lists[table], paths, ...options },
    );
    const { url, headers } = this.server;
    const client = createClient({ url, headers, ...(asVariables && { toRequest: this.schema.toRequest }) });
    return unpack(await client.request(query)) as { rows: any[]; total?: number; next?: any };
  }

  /** Follows `next` to the end. */
  async fetchPages(draw: Draw, options = {}) {
    const pages = [await this.fetchPage(draw, options)];
    for (let page = pages[0].next; page; page = pages.at(-1)!.next) {
      if (pages.length > this.rows[draw.table].length) throw new Error('The pages do not end.');
      pages.push(await this.fetchPage({ ...draw, view: { ...draw.view, page } }, options));
    }
    return pages;
  }

  /** The rows of all pages of any list of the server. */
  async walk(list: any, view: any) {
    const client = createClient({ url: this.server.url, headers: this.server.headers });
    const rows: any[] = [];
    for (let page = view.page ?? {}, count = 0; page; count++) {
      if (count > MAX_PAGES) throw new Error('The pages do not end.');
      const { query, unpack } = toListQuery({ ...view, page }, list);
      const answer = unpack(await client.request(query));
      rows.push(...answer.rows);
      page = answer.next;
    }
    return rows;
  }

  private renamePaymentKey(key: string) {
    const { id, ...others } = this.tables.payments;
    this.tables.payments = { [key]: id, ...others };
    for (const row of this.rows.payments) {
      row[key] = row.id;
      delete row.id;
    }
  }
}
