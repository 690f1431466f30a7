import fc from 'fast-check';
import { buildSchema, graphqlSync } from 'graphql';
import { jsonToGraphQLQuery } from 'plainql';
import { columnsOf, matches, toListQuery } from 'plainql/filter';
import { withSchema } from 'plainql/graphql';
import { documentedServers } from '../../support/documentedServers';
import { holds } from '../../support/property';
import { makeRows, randomFilter, ZONE } from '../../support/shop';

// From a schema to rows, for the servers and the old versions that cannot be installed.

const { orders } = makeRows();
for (const order of orders)
  for (const row of [order, order.customer ?? {}, ...order.items]) row.id = `${100 + row.num}`;

const withoutKeys = (names: string) => (sdl: string) =>
  sdl.replace(new RegExp(`\\b(${names}): [\\w[\\]!]+`, 'g'), '');
const camelCase = (sdl: string) =>
  sdl
    .replaceAll('_is_null', '_isNull')
    .replace('order_by', 'orderBy')
    .replace('orders_aggregate', 'ordersAggregate')
    .replace('orders_by_pk', 'ordersByPk')
    .replace('{ asc desc }', '{ ASC DESC }');

/** Serves the orders as a database would, which leaves rows that tie in any order. */
function serve(family: string, sdl: string) {
  const schema = buildSchema(sdl);
  let calls = 0;
  const passing = (args) => {
    const inDefaultNames = JSON.parse(JSON.stringify(args).replaceAll('"_isNull"', '"_is_null"'));
    return orders.filter((row) => documentedServers[family].passes(inDefaultNames, row));
  };
  function page(args) {
    const sort = args.order_by ?? args.orderBy ?? [];
    // The Graph adds the id itself.
    const keys: any[] =
      typeof sort === 'string'
        ? [
            [sort, args.orderDirection],
            ['id', 'asc'],
          ]
        : sort.flatMap(Object.entries);
    const rows = calls++ % 2 ? passing(args) : passing(args).reverse();
    for (const [name, word] of keys.reverse())
      rows.sort((a, b) => (a[name] - b[name]) * (/^asc/i.test(word) ? 1 : -1));
    const start = Number(args.after ?? 0) + (args.offset ?? args.skip ?? 0);
    const end = start + (args.limit ?? args.take ?? args.first);
    if (family !== 'pgGraphql') return rows.slice(start, end);
    const pageInfo = { hasNextPage: end < rows.length, endCursor: `${end}` };
    return { edges: rows.slice(start, end).map((node) => ({ node })), pageInfo, totalCount: rows.length };
  }
  const count = (args) => ({ aggregate: { count: passing(args).length } });
  const rootValue = { orders: page, orders_aggregate: count, ordersAggregate: count };
  return (query) => {
    const { data, errors } = graphqlSync({ schema, source: jsonToGraphQLQuery(query), rootValue });
    expect(errors).toBeUndefined();
    return data;
  };
}

const same = (sdl: string) => sdl;

describe.each<[string, string, (sdl: string) => string, { refuses: boolean; counts: boolean }]>([
  ['Hasura', 'hasura', same, { refuses: false, counts: true }],
  ['Hasura in camel case', 'hasura', camelCase, { refuses: false, counts: true }],
  [
    'Hasura with few operators',
    'hasura',
    withoutKeys('_neq|_nin|_in|_lte|_gte|_nlike'),
    { refuses: false, counts: true },
  ],
  ['Prisma', 'prisma', same, { refuses: false, counts: false }],
  ['Prisma without AND, OR and NOT', 'prisma', withoutKeys('AND|OR|NOT'), { refuses: true, counts: false }],
  ['The Graph', 'theGraph', same, { refuses: true, counts: false }],
  ['The Graph without and and or', 'theGraph', withoutKeys('and|or'), { refuses: true, counts: false }],
  ['pg_graphql', 'pgGraphql', same, { refuses: true, counts: true }],
  [
    'an early pg_graphql',
    'pgGraphql',
    withoutKeys('and|or|not|is|offset|like|ilike'),
    { refuses: true, counts: true },
  ],
])('%s', (_, family, change, { refuses, counts }) => {
  const sdl = change(documentedServers[family].sdl);
  const send = serve(family, sdl);
  const list = { ...withSchema(sdl).list('orders', { depth: 7 }), timeZone: ZONE };

  function expectRows(filter, limit) {
    const expected = orders
      .filter((row) => matches(filter, row, list))
      .sort((a, b) => b.quantity - a.quantity || a.num - b.num);
    const rows: unknown[] = [];
    for (let page: any = { limit }; page;) {
      const view = { filter, sort: [{ field: 'quantity', direction: 'desc' as const }], page };
      const { query, unpack } = toListQuery(view, { ...list, paths: ['num', 'customer.name', 'items.sku'] });
      const answer = unpack(send(query));
      rows.push(...answer.rows);
      page = answer.next;
      expect([answer.total, !page]).toEqual([
        counts ? expected.length : undefined,
        rows.length === expected.length,
      ]);
    }
    expect(rows).toEqual(
      expected.map(({ num, customer, items }) => ({
        num,
        customer: customer && { name: customer.name },
        items: items.map(({ sku }) => ({ sku })),
      })),
    );
  }

  test('the pages of a random filter hold each of its rows once', () => {
    holds(
      fc.tuple(randomFilter, fc.constantFrom(10, 25)),
      ([filter, limit]) => {
        try {
          expectRows(filter, limit);
        } catch (error) {
          fc.pre(!(refuses && error.code === 'UNSUPPORTED'));
          throw error;
        }
      },
      60,
    );
  });

  test('a listed operator is never refused, even with an awkward value', () => {
    const values = {
      num: [2, 2.5, 1e12],
      paid: [true, false],
      placedAt: ['2026-03-29'],
      'customer.age': [2, -1e12],
    };
    const columns = columnsOf({ ...list, paths: Object.keys(values) });
    expect(columns[0].operators).toEqual(expect.arrayContaining(['eq', 'in', 'gt', 'between']));
    for (const { path: field, operators } of columns) {
      for (const op of operators) {
        const given = values[field];
        const operands = {
          isNull: [true, false],
          in: [given, []],
          notIn: [given],
          between: [[given[0], given.at(-1)]],
        };
        for (const value of operands[op] ?? given) expectRows({ field, op, value }, 30);
      }
    }
  });
});
