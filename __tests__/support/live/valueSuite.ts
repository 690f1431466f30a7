import { inspect } from 'node:util';
import { columnsOf, search } from 'plainql/filter';
import { mayIgnoreCase, operatorsFor, takesList } from './randomView';
import { isExpectedRefusal } from './refusals';
import type { Shop } from './Shop';
import { keyOf, pathsOf, STORED, typeOf } from './tables';
import { DOUBTFUL, EXACT } from './values';
import type { Abilities } from './viewSuite';

const UUID = STORED.UUID[1];
const rule = (field: string, op: string, value: unknown) => ({ field, op, value });
const has = (text: string | null, word: string) => text?.toLowerCase().includes(word);

// The query and `matches` read a value in the same way, so they could be wrong together. These say it a third time.
const MEANINGS: [ReturnType<typeof rule>, (order: any) => unknown][] = [
  [rule('quantity', 'gt', 2.5), ({ quantity }) => quantity >= 3],
  [rule('quantity', 'lte', '-0.5'), ({ quantity }) => quantity <= -1],
  [rule('quantity', 'in', [2.5, 3, 9999999999]), ({ quantity }) => quantity === 3],
  [rule('quantity', 'between', [0.5, 2147483648]), ({ quantity }) => quantity >= 1],
  [rule('customer.age', 'lt', 9999999999), ({ customer }) => customer && customer.age !== null],
  [rule('serial', 'lt', '9223372036854775808'), ({ serial }) => serial !== null],
  [rule('serial', 'gt', '9223372036854775806'), ({ serial }) => serial === '9223372036854775807'],
  [rule('title', 'contains', '%_\\'), ({ title }) => title === '%_\\'],
  [rule('token', 'eq', UUID.toUpperCase()), ({ token }) => token === UUID],
  [rule('token', 'notIn', ['abc', UUID]), ({ token }) => token !== UUID],
  [rule('tags', 'hasAny', ['a', '%']), ({ tags }) => tags?.includes('a') || tags?.includes('%')],
  [rule('sizes', 'hasAll', [1, '2']), ({ sizes }) => sizes?.includes(1) && sizes.includes(2)],
  [rule('dueOn', 'eq', 'today'), ({ dueOn }) => dueOn === '2026-03-30'],
  [rule('dueOn', 'eq', 'today-1m'), ({ dueOn }) => dueOn === '2026-02-28'],
  [rule('placedAt', 'gte', 'today-7d'), ({ placedAt }) => placedAt >= '2026-03-22T22:00:00.000Z'],
  [rule('placedAt', 'gt', 'now-24h'), ({ placedAt }) => placedAt > '2026-03-28T21:30:00.000Z'],
];

const EVERYDAY = [
  { ...rule('title', 'contains', 'B'), ignoreCase: true },
  rule('note', 'eq', ''),
  rule('quantity', 'between', [1, 3]),
  rule('total', 'gt', 1.5),
  rule('placedAt', 'eq', '2026-03-29'),
  rule('status', 'in', STORED.Enum.slice(0, 2)),
  rule('status', 'ne', STORED.Enum[0]),
  rule('note', 'isNull', true),
  rule('customer', 'isNull', true),
  rule('customer.name', 'ne', 'a'),
  rule('customer.age', 'gte', 1),
];

/** Every operator with the values at the edges: none may fail on the server. */
export function valueSuite(shop: Shop, abilities: Abilities) {
  const { tables } = shop;
  const isExpected = (error: unknown) => isExpectedRefusal(error, abilities.refuses);

  async function fetchKeys(table: string, filter: unknown, asVariables = false) {
    const key = keyOf(tables, table);
    const draw = { table, view: { filter }, paths: [key], asVariables };
    return keysOf(table, await shop.fetchRows(draw, { total: false }));
  }

  const keysOf = (table: string, rows: any[]) => rows.map((row) => String(row[keyOf(tables, table)])).sort();

  /** Describes each filter that fails, gives wrong rows or is refused without leave. */
  async function faultsOf(table: string, filters: object[], mayRefuse: (error: any) => boolean) {
    const faults: string[] = [];
    for (const [index, filter] of filters.entries()) {
      const shown = inspect(filter, {
        depth: 4,
        breakLength: Infinity,
        maxStringLength: 50,
        maxArrayLength: 3,
      });
      try {
        const served = await fetchKeys(table, filter, index % 2 === 1);
        const expected = keysOf(table, shop.matching(table, filter));
        if (String(served) !== String(expected))
          faults.push(`${shown}: ${served.length} rows, not ${expected.length}`);
      } catch (error) {
        if (!mayRefuse(error)) faults.push(`${shown}: ${error.name} ${error.message.slice(-200)}`);
      }
    }
    return faults;
  }

  /** A rule for each value with each operator that the list offers. Every third is negated. */
  function rulesWith(values: unknown[], table: string, field: string, entry: string) {
    const [{ operators }] = columnsOf({ ...shop.lists[table], paths: [field] });
    const ops = operatorsFor(entry).filter((op) => operators.includes(op) && !/isNull|between/.test(op));
    const rules = values.flatMap((value) =>
      ops.map((op) => ({
        entry,
        ...rule(field, op, takesList(op) ? [value, STORED[typeOf(entry)!][1]] : value),
      })),
    );
    return rules
      .map(({ entry, ...own }, index) => ({
        ...own,
        ...(mayIgnoreCase(entry, own.op) && { ignoreCase: index % 5 < 2 }),
      }))
      .map((own, index) => (index % 3 === 2 ? { not: own } : own));
  }

  const columns = Object.keys(tables)
    .flatMap((table) => pathsOf(tables, table, 0).map(([field, entry]) => ({ table, field, entry })))
    .filter(({ entry }) => entry !== 'JSON');
  // The last column of a type is one that may be null, which is the harder case.
  const oneOfEachType = new Map(
    columns
      .filter(
        ({ table, field, entry }) =>
          !entry.endsWith('!') && !abilities.unfiltered?.includes(`${table}.${field}`),
      )
      .map((column) => [column.entry, column]),
  );

  describe.each([...oneOfEachType.values()])(
    'on $field of $table, of type $entry',
    ({ table, field, entry }) => {
      test('a value with an exact meaning gives its rows', async () => {
        const rules = rulesWith([STORED[typeOf(entry)!][0], ...EXACT[typeOf(entry)!]], table, field, entry);
        expect(rules).not.toEqual([]);
        expect(await faultsOf(table, rules, isExpected)).toEqual([]);
      });

      test('any other value gives its rows, or is refused before it is sent', async () => {
        const rules = rulesWith(DOUBTFUL[typeOf(entry)!], table, field, entry);
        expect(await faultsOf(table, rules, (error) => error.name === 'QueryError')).toEqual([]);
      });
    },
  );

  const paths = pathsOf(tables, 'orders', 1).map(([path]) => path);
  const isFiltered = (field: string) =>
    paths.includes(field) &&
    !abilities.unfiltered?.includes(`orders.${field}`) &&
    !abilities.lacksEveryday?.includes(field);
  test.each(MEANINGS.filter(([{ field }]) => isFiltered(field)))(
    '%j has its plain meaning',
    async (filter, holds) => {
      const expected = keysOf('orders', shop.rows.orders.filter(holds));
      expect(expected).not.toEqual([]);
      expect(await fetchKeys('orders', filter)).toEqual(expected);
    },
  );

  test.each(EVERYDAY.filter(({ field }) => !abilities.lacksEveryday?.includes(field)))(
    'the everyday rule %j is not refused, alone, negated or with another',
    async (everyday) => {
      const other = rule('paid', 'eq', true);
      const filters = [everyday, { and: [everyday, other] }, { or: [other, everyday] }];
      // Several servers have no opposite of `contains`.
      const negated = everyday.op === 'contains' ? [] : [{ not: everyday }];
      expect(shop.matching('orders', everyday)).not.toEqual([]);
      expect(await faultsOf('orders', [...filters, ...negated], () => false)).toEqual([]);
    },
  );

  test('search finds each word in some column, as text or as a number', async () => {
    const list = { ...shop.lists.orders, paths: ['title', 'note', 'quantity'] };
    const found = (word: string) => (order: any) =>
      has(order.title, word) || has(order.note, word) || String(order.quantity) === word;
    const expected = keysOf('orders', shop.rows.orders.filter(found('b')).filter(found('10')));
    expect(expected).not.toEqual([]);
    expect(await fetchKeys('orders', search(' B  10 ', list))).toEqual(expected);
  });

  test('search takes whatever is typed', async () => {
    const typed = [...Object.values(EXACT), ...Object.values(DOUBTFUL)].flat().map(String);
    // Half a character cannot be typed, and no query can hold it.
    const filters = [...new Set(typed)]
      .filter((text) => text.length < 1000 && !/\p{Surrogate}/u.test(text))
      .map((text) => search(text, shop.lists.orders));
    expect(await faultsOf('orders', filters, isExpected)).toEqual([]);
  });

  /** `matches` reads a list anew for each row, which is slow for these, so their rows are worked out here. */
  async function expectLongList(field: string, length: number) {
    const values = Array.from({ length }, (_, index) => String(index + 2));
    const listed = new Set(values);
    const expected = shop.rows.orders.filter((order) => !listed.has(String(order[field])));
    expect(await fetchKeys('orders', rule(field, 'notIn', values))).toEqual(keysOf('orders', expected));
    expect(await fetchKeys('orders', rule(field, 'in', values), true)).toHaveLength(
      shop.rows.orders.length - expected.length,
    );
  }

  describe.each(['quantity', 'note'])('a long list on %s', (field) => {
    test('gives its rows, if it has 1000 values', () => expectLongList(field, 1000));

    test.each([5000, 10_000, 40_000])('gives its rows or is refused, if it has %d', async (length) => {
      await expectLongList(field, length).catch((error) => {
        if (error.name !== 'QueryError') throw error;
      });
    });
  });
}
