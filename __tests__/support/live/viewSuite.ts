import fc from 'fast-check';
import { columnsOf, matches } from 'plainql/filter';
import { settings } from '../property';
import { bySort, comparable, project, sortValues } from './expected';
import { filterOn, operatorsFor, randomDraw, type Draw } from './randomView';
import { isExpectedRefusal } from './refusals';
import type { Shop } from './Shop';
import { isArray, keyOf, pathsOf } from './tables';

/** What a server is known to have and to lack. A list that offers less fails the tests. */
export interface Abilities {
  /** The tables whose rows it can count, and those that it can page by cursors. */
  totals: string[];
  cursors: string[];
  /** Columns that it cannot filter and cannot sort, like `items.quantity`. */
  unfiltered?: string[];
  unsorted?: string[];
  /** The fields of everyday rules that it cannot express. */
  lacksEveryday?: string[];
  /** The messages that a view may be refused with, and the greatest share of views that may be. */
  refuses: RegExp[];
  refusedAtMost: number;
  /** Prisma reads a null array as an empty one. */
  nullArray?: [];
}

/** Whole views, from the schema to rows, their order, totals and pages. */
export function viewSuite(shop: Shop, abilities: Abilities) {
  const { tables } = shop;
  const { totals, cursors, nullArray = null } = abilities;

  /** Rows that tie may come in any order, so the order is checked by the values that they are sorted by. */
  function expectPages(draw: Draw, pages: Awaited<ReturnType<Shop['fetchPages']>>) {
    const { table, view, paths } = draw;
    const { sort = [], page = {} } = view;
    const key = keyOf(tables, table);
    const matching = shop.matching(table, shop.filterOf(draw));
    const served = pages.flatMap(({ rows }) => rows);
    const keys = served.map((row) => String(row[key]));
    const stored = keys.map((value) => matching.find((row) => String(row[key]) === value));

    expect({ unwanted: keys.filter((_, index) => !stored[index]) }).toEqual({ unwanted: [] });
    expect({ repeated: keys.filter((value, index) => keys.indexOf(value) < index) }).toEqual({
      repeated: [],
    });
    const sortedBy = (row: object) => sortValues(tables, table, row, sort);
    expect(stored.map(sortedBy)).toEqual(matching.map(sortedBy).sort(bySort(sort)).slice(page.offset));

    const plain = (row: object) => comparable(tables, table, row, nullArray);
    expect(served.map(plain)).toEqual(stored.map((row) => plain(project(tables, table, row, paths))));

    const total = totals.includes(table) ? matching.length : undefined;
    expect(pages.map((answer) => answer.total)).toEqual(pages.map(() => total));
    // Every page is full but the last, which is empty only if it is the first.
    const size = page.limit ?? Math.max(pages[0].rows.length, 1);
    expect(pages.slice(0, -1).filter(({ rows }) => rows.length !== size)).toEqual([]);
    expect(pages.at(-1)!.rows.length).toBeLessThanOrEqual(size);
    expect(pages).toHaveLength(Math.max(Math.ceil(served.length / size), 1));
    return matching.length;
  }

  /** Walks the pages of `runs` views that are not refused, and checks that the views were worth it. */
  async function holdsForViews(title: string, draws: fc.Arbitrary<Draw>, runs: number, options = {}) {
    const counts = { compared: 0, selective: 0, paged: 0, byCursor: 0, refused: 0 };
    const causes: Record<string, number> = {};
    const check = async (draw: Draw) => {
      const pages = await shop.fetchPages(draw, options).catch((error) => {
        if (!isExpectedRefusal(error, abilities.refuses)) throw error;
        const cause = String(abilities.refuses.find((pattern) => pattern.test(error.message)));
        causes[cause] = (causes[cause] ?? 0) + 1;
      });
      counts[pages ? 'compared' : 'refused']++;
      fc.pre(pages !== undefined);
      const count = expectPages(draw, pages);
      if (count > 0 && count < shop.rows[draw.table].length) counts.selective++;
      if (pages.length > 1) counts.paged++;
      if (pages[0].next?.after) counts.byCursor++;
    };
    await fc.assert(
      fc.asyncProperty(
        draws.map((draw) => shop.withinPageSize(draw)),
        check,
      ),
      settings(runs),
    );
    if (process.env.COUNTS)
      process.stderr.write(`${shop.name}, ${title}: ${JSON.stringify({ ...counts, causes })}\n`);
    expect(counts.selective).toBeGreaterThan(counts.compared / 3);
    expect(counts.paged).toBeGreaterThan(counts.compared / 5);
    expect(counts.refused / (counts.compared + counts.refused)).toBeLessThanOrEqual(abilities.refusedAtMost);
    return counts;
  }

  test.each(Object.keys(tables))('%s has every column, and offers what the server can do', (table) => {
    const columns = new Map(columnsOf(shop.lists[table]).map((column) => [column.path, column]));
    const offered = pathsOf(tables, table, 0).map(([name, entry]) => ({
      name,
      filtered: operatorsFor(entry).some((op) => columns.get(name)?.operators.includes(op)),
      sorted: !isArray(entry) && entry !== 'JSON' && columns.get(name)?.sortable,
    }));
    const known = pathsOf(tables, table, 0).map(([name, entry]) => ({
      name,
      filtered: entry !== 'JSON' && !abilities.unfiltered?.includes(`${table}.${name}`),
      sorted: !isArray(entry) && entry !== 'JSON' && !abilities.unsorted?.includes(`${table}.${name}`),
    }));
    expect(offered).toEqual(known);
    expect(pathsOf(tables, table, 2).filter(([path]) => !columns.has(path))).toEqual([]);
  });

  test('random views give the rows that matches selects, in order, each once, with their total', async () => {
    await holdsForViews('views', randomDraw(tables), 600);
  });

  if (cursors.length > 0) {
    test('pages by cursor give the same', async () => {
      // Some servers cannot go on from a null, so most of these sorts are by columns that hold none.
      const draws = randomDraw(tables, (entry) => entry.endsWith('!')).filter(({ table }) =>
        cursors.includes(table),
      );
      const { paged, byCursor } = await holdsForViews('views by cursor', draws, 150, { cursors: true });
      expect(byCursor).toBe(paged);
    });
  }

  if (!cursors.includes('orders')) {
    test('a cursor is refused, as the server has none', async () => {
      const draw = { table: 'orders', view: { page: { limit: 5, after: 'abc' } }, paths: ['num'] };
      await expect(shop.fetchPage(draw)).rejects.toMatchObject({ name: 'QueryError', code: 'UNSUPPORTED' });
    });
  }

  test.each(['paid', 'quantity', 'title'])(
    'small pages of rows that tie on %s lose no row',
    async (field) => {
      const view = { sort: [{ field, direction: 'desc' }], page: { limit: 3 } };
      const draw = { table: 'orders', view, paths: ['num'] };
      expectPages(draw, await shop.fetchPages(draw));
    },
  );

  test('without a total, next still ends with the last row', async () => {
    const draw = { table: 'orders', view: { page: { limit: shop.rows.orders.length / 2 } }, paths: ['num'] };
    const pages = await shop.fetchPages(draw, { total: false });
    expect(pages.map(({ rows, total }) => [rows.length, total])).toEqual(
      Array(2).fill([draw.view.page.limit, undefined]),
    );
  });

  test('matches reads the rows that the server gives', async () => {
    const paths = pathsOf(tables, 'orders', 1).map(([path]) => path);
    const view = { sort: [{ field: 'num', direction: 'asc' }] };
    const rows = await shop.fetchRows({ table: 'orders', view, paths });
    const check = (filter) => {
      const selected = rows.filter((row) => matches(filter, row, shop.lists.orders));
      expect(selected.map(({ num }) => Number(num))).toEqual(
        shop.matching('orders', filter).map(({ num }) => num),
      );
    };
    fc.assert(fc.property(fc.noBias(filterOn(tables, 'orders', 1)), check), settings(200));
  });
}
