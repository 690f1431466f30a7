import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { EnumType } from 'plainql';
import { columnsOf, matches } from 'plainql/filter';
import { rootsOf } from '../support/live/awkwardSuite';
import { NO_RELATED_ROW, NULLS } from '../support/live/refusals';
import type { Shop } from '../support/live/Shop';
import { liveSuite } from '../support/liveSuite';
import { ROOT, run } from '../support/processes';

const FOLDER = join(ROOT, '__tests__/servers/the-graph');

const SEVERAL_KEYS = /a sort by [^,]+,/;
const UNSORTED = /a sort by .*status/;
const NESTED_RELATION = /a rule as deep as/;
const NO_ROW_AT_ALL = /that there is no \w+/;
const CASELESS_EQUALITY = /(eq|in) with ignoreCase/;

const SWAPS = Array.from({ length: 200 }, (_, index) => ({
  id: String(1000 + ((index * 37) % 200)),
  amount: index % 5,
  amount_in: index % 7,
  fee_not: index % 3,
  owner: 1 + (index % 4),
}));

/** Each pair has two trades, which make one row of `volumes`. */
const TRADES = Array.from({ length: 60 }, (_, index) => ({ pair: index % 30, size: index % 4 }));

// The node listens on every interface and knows outside hosts, so this file runs itself again where there are none.
if (process.env.IS_ISOLATED) {
  const shop = liveSuite('the-graph', {
    roots: { customers: 'customers', orders: 'orders', items: 'items', payments: 'payments' },
    lacks: [
      ...['customers.email', 'items.batches'],
      ...['orders.total', 'orders.placedAt', 'orders.dueOn', 'orders.token', 'orders.details'],
    ],
    adds: (row) => ({ id: row.id ?? String(row.num) }),
    listOptions: () => ({ columns: { 'Payment.id': 'UUID!' } }),
    totals: [],
    cursors: [],
    unsorted: ['orders.status'],
    lacksEveryday: ['total', 'placedAt'],
    refuses: [
      NULLS,
      SEVERAL_KEYS,
      UNSORTED,
      NO_RELATED_ROW,
      NO_ROW_AT_ALL,
      NESTED_RELATION,
      CASELESS_EQUALITY,
    ],
    refusedAtMost: 0.65,
    awkward: rootsOf('members', 'events', 'shares'),
    ownTables: { swaps: SWAPS, trades: TRADES },
  });
  describe('where the schema offers more than the node does', () => ownSuite(shop));
} else {
  test('the suite passes in a network namespace that has only loopback', () => {
    run(process.execPath, ['scripts/install.mjs', FOLDER]);
    const jest = [require.resolve('jest/bin/jest'), '--runInBand', '--testMatch', __filename];
    const { status, error } = spawnSync(join(FOLDER, 'isolated.sh'), [process.execPath, ...jest], {
      cwd: ROOT,
      stdio: 'inherit',
    });
    expect({ status, error }).toEqual({ status: 0 });
  });
}

function ownSuite(shop: Shop) {
  const idsOf = (rows: any[]) => rows.map(({ id }) => id).sort();

  /** The ids of all pages, or `undefined` if the view is refused. */
  async function fetchIds(list: object, view: object) {
    const rows = await shop
      .walk({ ...list, paths: ['id'] }, { page: { limit: 7 }, ...view })
      .catch((error) => {
        if (error.code !== 'UNSUPPORTED') throw error;
      });
    return rows && idsOf(rows);
  }

  test.each(['asc', 'desc'])(
    "a sort %s by a to-one's id is refused, as the node would lose rows",
    async (direction) => {
      const sort = [{ field: 'owner.id', direction }];
      expect(await fetchIds(shop.schema.list('swaps'), { sort })).toBeUndefined();
    },
  );

  test.each(['owner.name', 'owner.num'])('a sort by %s loses no row', async (field) => {
    const sort = [{ field, direction: 'asc' }];
    expect(await fetchIds(shop.schema.list('swaps'), { sort })).toEqual(idsOf(SWAPS));
  });

  const rules = ['amount', 'amount_in', 'fee_not'].flatMap((field) => [
    ...['eq', 'ne', 'gt', 'lte'].map((op) => ({ field, op, value: 2 })),
    ...['in', 'notIn'].map((op) => ({ field, op, value: [1, 2] })),
  ]);
  test.each(rules)('$field $op gives its rows, or is neither offered nor sent', async (filter: any) => {
    const list = shop.schema.list('swaps');
    const [{ operators }] = columnsOf({ ...list, paths: [filter.field] });
    const isOffered = operators.includes(filter.op);
    const expected = idsOf(SWAPS.filter((row) => matches(filter, row, list)));
    expect(await fetchIds(list, { filter })).toEqual(isOffered ? expected : undefined);
  });

  test.each(['status', 'tags'])('a sort by %s is refused, as the node fails on it', async (field) => {
    const view = { sort: [{ field, direction: 'asc' }] };
    await expect(shop.walk(shop.lists.orders, view)).rejects.toMatchObject({ name: 'QueryError' });
  });

  test('an aggregation is a list', async () => {
    const list = { ...shop.schema.list('volumes'), args: { interval: new EnumType('hour') } };
    const view = { filter: { field: 'pair', op: 'gte', value: 10 }, page: { limit: 7 } };
    const rows = await shop.walk({ ...list, paths: ['pair', 'sum'] }, view);
    const expected = TRADES.slice(10, 30).map(({ pair, size }) => ({
      pair,
      sum: size + TRADES[pair + 30].size,
    }));
    expect(rows.sort((a, b) => a.pair - b.pair)).toEqual(expected);
  });
}
