import { formatQuery } from '@react-querybuilder/core';
import fc from 'fast-check';
import { fromQueryBuilder, matches } from 'plainql/filter';
import { startServer } from '../../support/liveServer';
import { settings } from '../../support/property';
import { fields, makeRows } from '../../support/shop';

// The oracle is react-querybuilder's own SQL export, run on Postgres.

const { tables, orders } = makeRows();
let server: Awaited<ReturnType<typeof startServer>>;

beforeAll(async () => {
  server = await startServer('postgraphile', tables);
}, 300_000);
afterAll(() => server?.stop());

// The export leaves LIKE's wildcards unescaped, so text that is searched for has none.
const WORDS = ['', 'a', 'A', 'b', ' a', "o'k", '"q"', 'null', 'a,b', '50'];
const VALUES = {
  title: WORDS,
  note: WORDS,
  total: [-2.5, '0', '0.1', 1, '4.5'],
  quantity: ['-1', 0, '2', 3, '10'],
  serial: ['-1', '0', '9007199254740991'],
  price: ['-0.5', '1.1', 10, '9.99'],
  dueOn: ['2026-03-28', '2026-03-29', '2026-03-30'],
  placedAt: ['2026-03-28T22:00:00.000Z', '2026-03-29T15:00:00+03:00'],
  paid: [true, false, 'true'],
  status: ['OPEN', 'PAID', 'VOID'],
  'customer.name': WORDS,
  'customer.num': [1, '5', 9],
};
const SEARCHES = [
  'contains',
  'beginsWith',
  'endsWith',
  'doesNotContain',
  'doesNotBeginWith',
  'doesNotEndWith',
];
const rarely = fc.constantFrom(true, false, false, false, false, false, false, false);

function ruleOn(field: string, values: unknown[]) {
  const one = fc.constantFrom(...values);
  const asText = (items: unknown[]) => items.map((item) => String(item).replaceAll(',', '\\,')).join(', ');
  const list = (items: fc.Arbitrary<unknown[]>) => fc.oneof(items, items.map(asText));
  const rule = (operators: string[], value: fc.Arbitrary<unknown>) =>
    fc.record({
      field: fc.constant(field),
      operator: fc.constantFrom(...operators),
      value,
      muted: rarely,
      disabled: rarely,
    });
  const rules = [
    rule(['=', '!=', 'null', 'notNull', '~'], one),
    rule(['in', 'notIn'], list(fc.array(one, { maxLength: 3 }))),
  ];
  if (values === WORDS) rules.push(rule(SEARCHES, one));
  if (field !== 'paid' && field !== 'status') {
    const ends = fc.tuple(one, fc.oneof(one, one, one, fc.constant('')));
    rules.push(rule(['<', '<=', '>', '>='], one), rule(['between', 'notBetween'], list(ends)));
  }
  return fc.oneof(...rules);
}

const rule = fc.oneof(...Object.entries(VALUES).map(([field, values]) => ruleOn(field, values)));

function group(depth: number, combinators: string[]): fc.Arbitrary<any> {
  const combinator = fc.constantFrom(...combinators);
  const part = depth ? fc.oneof(rule, rule, group(depth - 1, combinators)) : rule;
  const flags = { not: fc.boolean(), muted: rarely };
  const independent = fc
    .array(fc.tuple(combinator, part), { maxLength: 4 })
    .map((pairs) => pairs.flat().slice(1));
  return fc.oneof(
    fc.record({ ...flags, combinator, rules: fc.array(part, { maxLength: 3 }) }),
    fc.record({ ...flags, rules: independent }),
  );
}

async function expectSameRows(query, parseNumbers: boolean, rewrite = (sql: string) => sql) {
  // The export does not know an object without a prototype for a group.
  const where = formatQuery(JSON.parse(JSON.stringify(query)), {
    format: 'sql',
    quoteFieldNamesWith: '"',
    parseNumbers: parseNumbers && 'strict-limited',
    fields: Object.keys(VALUES).map((name) => ({
      name,
      label: name,
      inputType: /total|quantity|serial|price|num/.test(name) ? 'number' : 'text',
    })),
  });
  const rows = await server.sql(
    `select num from (
       select orders.*, customers.name as "customer.name", customers.num as "customer.num"
       from orders left join customers on customers.num = orders.customer
     ) as joined where ${rewrite(where)} order by num`,
  );
  const view = fromQueryBuilder(query, { fields, parseNumbers });
  expect(JSON.parse(JSON.stringify(view))).toEqual(view);
  const selected = orders.filter((order) => matches(view.filter, order, { fields }));
  expect({ where, rows: selected.map(({ num }) => ({ num })) }).toEqual({ where, rows });
  return rows.length;
}

test('random queries select the rows of their SQL export', async () => {
  let telling = 0;
  await fc.assert(
    fc.asyncProperty(fc.noBias(group(2, ['and', 'or'])), fc.boolean(), async (query, parseNumbers) => {
      if ((await expectSameRows(query, parseNumbers)) % orders.length) telling++;
    }),
    settings(600),
  );
  // Queries that select all rows or none would prove little.
  expect(telling).toBeGreaterThan(200);
}, 120_000);

test('xor selects the rows in which an odd number of sides is true, and none is unknown', async () => {
  const sides = fc.array(group(0, ['and', 'or']), { minLength: 2, maxLength: 5 });
  await fc.assert(
    fc.asyncProperty(fc.noBias(sides), fc.boolean(), async (rules, not) => {
      // Postgres has no xor, but a sum is null if any of its terms is.
      const odd = (sql: string) =>
        sql.includes(' xor ')
          ? sql.replace(/^(NOT )?\((.*)\)$/, '$1((($2)::int) % 2 = 1)').replaceAll(' xor ', ')::int + (')
          : sql;
      await expectSameRows({ combinator: 'xor', not, rules }, false, odd);
    }),
    settings(150),
  );
}, 120_000);
