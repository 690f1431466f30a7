import type { Shop } from './Shop';

// Tables whose keys are not as tidy as the shop's. servers/awkward.sql says what is awkward about each.

const ROWS = 30;
const PAGE_SIZE = 7;

/** The columns of a row beside `label`, which tells the rows apart, and `band`, on which they tie. */
const COLUMNS = {
  members: (n: number) => ({ email: n % 10 === 0 ? `${n}@sea.org` : null, n }),
  visits: (n: number) => ({ id: n % 4, code: n }),
  readings: () => ({}),
  tallies: (n: number) => ({ id: n % 4 }),
  berths: (n: number) => ({ pier: n % 5, slot: Math.floor(n / 5) }),
  // Doubles are 256 apart here, so several keys round to each.
  events: (n: number) => ({ id: String(1_800_000_000_000_000_001n + BigInt(n * 37)) }),
  shares: (n: number) => ({ num: n, part: thirds(1 + (n % 10)) }),
};

export type AwkwardTable = keyof typeof COLUMNS;

/** The root fields of the awkward tables that a server can hold, each with its table. */
export type AwkwardRoots = Record<string, AwkwardTable>;

/** For a server whose root fields are named as the tables are. */
export const rootsOf = (...tables: AwkwardTable[]): AwkwardRoots =>
  Object.fromEntries(tables.map((table) => [table, table]));

/** The same root fields, and beside each one with cursors. */
export const withConnections = (roots: AwkwardRoots): AwkwardRoots => ({
  ...roots,
  ...Object.fromEntries(Object.entries(roots).map(([root, table]) => [`${root}Connection`, table])),
});

/** PostGraphile can hold them all. */
export const POSTGRAPHILE_ROOTS = Object.fromEntries(
  Object.keys(COLUMNS).map((table) => [`all${table[0].toUpperCase()}${table.slice(1)}`, table]),
) as AwkwardRoots;

function thirds(count: number) {
  return `${Math.floor(count / 3)}.${['0', '3', '6'][count % 3].repeat(20)}`;
}

/** The rows by table. They are stored in the order of none of their columns. */
export function awkwardRows(roots: AwkwardRoots) {
  const rowsOf = (table: AwkwardTable) =>
    Array.from({ length: ROWS }, (_, index) => {
      const n = 1 + ((index * 17) % ROWS);
      return { label: `row ${n}`, band: n % 3, ...COLUMNS[table](n) };
    });
  return Object.fromEntries(Object.values(roots).map((table) => [table, rowsOf(table)]));
}

/** Following `next` gives every row exactly once, or is refused. */
export function awkwardSuite(shop: Shop, roots: AwkwardRoots) {
  /** Gives 'exact', 'refused', or what went wrong. */
  async function walk(root: string, sort: any[], cursors: boolean) {
    const list = {
      ...shop.schema.list(root, { uniqueKey: shop.setup.hiddenKeys?.[roots[root]] }),
      paths: ['label'],
      cursors,
    };
    try {
      const rows = await shop.walk(list, { sort, page: { limit: PAGE_SIZE } });
      const distinct = new Set(rows.map(({ label }) => label)).size;
      return rows.length === ROWS && distinct === ROWS
        ? 'exact'
        : `${rows.length} rows, ${distinct} distinct`;
    } catch (error) {
      if (process.env.COUNTS) process.stderr.write(`${shop.name}, ${root}: ${error.message}\n`);
      return error.code === 'UNSUPPORTED' ? 'refused' : `${error.name}: ${error.message.slice(-200)}`;
    }
  }

  /** Walks a list without a sort, and by each of its columns in both directions. */
  async function walkEachWay(root: string, cursors: boolean) {
    const names = ['band', ...Object.keys(COLUMNS[roots[root]](1))];
    const outcomes = { unsorted: await walk(root, [], cursors) };
    for (const name of names) {
      const field = name === 'id' ? (shop.setup.idName ?? name) : name;
      for (const direction of ['asc', 'desc'])
        outcomes[`${field} ${direction}`] = await walk(root, [{ field, direction }], cursors);
    }
    return outcomes;
  }

  const faultsAmong = (outcomes: object) =>
    Object.entries(outcomes)
      .filter(([, outcome]) => outcome !== 'exact' && outcome !== 'refused')
      .map(([sort, outcome]) => `${sort}: ${outcome}`);

  describe.each(Object.keys(roots))('%s', (root) => {
    test('gives every row once by offset, where it has offsets', async () => {
      const outcomes = await walkEachWay(root, false);
      expect(faultsAmong(outcomes)).toEqual([]);
      // A list that refused everything would lose no row either.
      expect(Object.values(outcomes)).toContain('exact');
    });

    test('gives every row once by cursor, or refuses', async () => {
      expect(faultsAmong(await walkEachWay(root, true))).toEqual([]);
    });
  });
}
