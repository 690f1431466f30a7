import { columnsOf } from 'plainql/filter';
import type { Shop } from './Shop';

/** What a server is known to do with the number of a to-many's rows. */
export interface Counts {
  can: ('select' | 'sort' | 'filter')[];
}

const COUNTS = [
  { table: 'customers', path: '_count.orders', countOf: (customer) => customer.orders.length },
  { table: 'orders', path: '_count.items', countOf: (order) => order.items.length },
  {
    table: 'orders',
    path: 'customer._count.orders',
    countOf: (order) => order.customer?.orders.length ?? null,
  },
];

const RULES: [op: string, value: unknown, holds: (count: number | null) => boolean][] = [
  ['eq', 0, (count) => count === 0],
  ['ne', 2, (count) => count !== 2],
  ['gt', 2.5, (count) => count !== null && count >= 3],
  ['lte', 1, (count) => count !== null && count <= 1],
  ['in', [0, 3], (count) => count === 0 || count === 3],
  ['isNull', true, (count) => count === null],
];

/** The paths with `_count`, against the lengths of the shop's own arrays. */
export function countSuite(shop: Shop, { can }: Counts) {
  describe.each(COUNTS)('$path of $table', ({ table, path, countOf }) => {
    const fetchRows = (view: object, paths = ['num']) => shop.fetchRows({ table, view, paths });
    const storedAs = (row) => shop.rows[table].find(({ num }) => num === Number(row.num));
    const numsOf = (rows: any[]) => rows.map(({ num }) => Number(num)).sort((a, b) => a - b);
    const offer = () => columnsOf({ ...shop.lists[table], paths: [path] })[0];

    test('is selected, or refused if the server has no such count', async () => {
      const fetched = fetchRows({}, ['num', path]);
      if (!can.includes('select')) return expect(fetched).rejects.toMatchObject({ code: 'UNSUPPORTED' });
      const rows = await fetched;
      const cellOf = (row) => path.split('.').reduce((owner, name) => owner && owner[name], row);
      expect(numsOf(rows)).toEqual(numsOf(shop.rows[table]));
      expect(rows.map(cellOf)).toEqual(rows.map(storedAs).map(countOf));
    });

    test('sorts, if that is offered', async () => {
      expect(offer().sortable).toBe(can.includes('sort'));
      if (!offer().sortable) return;
      const rows = await fetchRows({ sort: [{ field: path, direction: 'desc' }] });
      // The server places the nulls.
      const counts = rows
        .map(storedAs)
        .map(countOf)
        .filter((count) => count !== null);
      expect(numsOf(rows)).toEqual(numsOf(shop.rows[table]));
      expect(counts).toEqual([...counts].sort((a, b) => b - a));
    });

    test('filters with the operators that are offered', async () => {
      const { operators } = offer();
      expect(operators.includes('gt')).toBe(can.includes('filter'));
      for (const [op, value, holds] of RULES.filter(([op]) => operators.includes(op as any))) {
        const served = numsOf(await fetchRows({ filter: { field: path, op, value } }));
        const expected = numsOf(shop.rows[table].filter((row) => holds(countOf(row))));
        expect({ op, nums: served }).toEqual({ op, nums: expected });
      }
    });
  });
}
