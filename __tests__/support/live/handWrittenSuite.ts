import fc from 'fast-check';
import { jsonToGraphQLQuery } from 'plainql';
import { matches, toArgs } from 'plainql/filter';
import { settings } from '../property';
import { post } from '../server';
import { fields, randomFilter, ZONE } from '../shop';
import { isExpectedRefusal } from './refusals';
import type { Shop } from './Shop';

export interface HandWritten {
  dialect;
  /** The root field for orders, given its arguments, and the rows in its answer. */
  select(args: object): object;
  rowsOf(data): { num: number }[];
  /** What the dialect is expected to refuse. */
  refuses?: RegExp[];
}

/** Holds a server to `matches` through `toArgs`, with `fields` and a root field that are written by hand. */
export function handWrittenSuite(shop: Shop, { dialect, select, rowsOf, refuses }: HandWritten) {
  const { orders } = shop.rows;
  const options = { dialect, fields, timeZone: ZONE };

  beforeAll(() => {
    for (const column of shop.setup.required ?? []) fields[column] += '!';
  });

  async function fetchOrders(view) {
    const query = jsonToGraphQLQuery({ query: select(toArgs(view, options)) });
    const { data, errors } = await post(shop.server.url, { query }, shop.server.headers);
    if (errors) throw new Error(`${query}\n${errors[0].message}`);
    return rowsOf(data).map(({ num }) => num);
  }

  test('random filters return the rows that matches selects', async () => {
    const counts = { compared: 0, selective: 0, refused: 0 };
    const check = async (filter) => {
      let actual;
      try {
        actual = await fetchOrders({
          filter,
          sort: [{ field: 'num', direction: 'asc' }],
          page: { limit: 100 },
        });
      } catch (error) {
        if (!isExpectedRefusal(error, refuses)) throw error;
        counts.refused++;
        fc.pre(false);
      }
      expect(actual).toEqual(orders.filter((row) => matches(filter, row, options)).map(({ num }) => num));
      counts.compared++;
      if (actual.length > 0 && actual.length < orders.length) counts.selective++;
    };
    await fc.assert(fc.asyncProperty(randomFilter, check), settings(600));
    expect(counts.compared).toBeGreaterThanOrEqual(600);
    expect(counts.selective).toBeGreaterThan(counts.compared / 2);
    expect(counts.refused).toBeLessThan(counts.compared);
  }, 900_000);

  test('rows are sorted by several keys, and paged', async () => {
    const sort = [
      { field: 'quantity', direction: 'desc' },
      { field: 'placedAt', direction: 'asc' },
      { field: 'num', direction: 'desc' },
    ];
    // Postgres puts nulls last.
    const time = ({ placedAt }) => Date.parse(placedAt ?? '9999');
    const sorted = [...orders].sort((a, b) => b.quantity - a.quantity || time(a) - time(b) || b.num - a.num);
    expect(await fetchOrders({ sort, page: { limit: '17', offset: '5' } })).toEqual(
      sorted.slice(5, 22).map(({ num }) => num),
    );
  });
}
