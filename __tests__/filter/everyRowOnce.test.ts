import fc from 'fast-check';
import { getIntrospectionQuery } from 'graphql';
import { createClient } from 'plainql/client';
import { allRows, toListQuery } from 'plainql/filter';
import { withSchema } from 'plainql/graphql';
import { CURSOR_AT_NULL, isExpectedRefusal } from '../support/live/refusals';
import { startServer } from '../support/liveServer';
import { settings } from '../support/property';
import { randomTables } from '../support/randomTables';
import { refusal } from '../support/refusal';
import { post } from '../support/server';

// Walks random tables on a real PostGraphile, with SQL as the judge.

const tables = randomTables(settings(1).seed);
let server, client, schema;

jest.setTimeout(600_000);
beforeAll(async () => {
  server = await startServer('postgraphile', { schema: tables.map(({ sql }) => sql).join('\n') });
  client = createClient({ url: server.url });
  schema = withSchema(await post(server.url, { query: getIntrospectionQuery() }));
});
afterAll(() => server?.stop());

const listOf = (table: string) =>
  schema.list(schema.lists().find((name) => name.toLowerCase().startsWith(`all${table}`)));

const walks = fc.constantFrom(...tables).chain(({ name, columns }) =>
  fc.record({
    table: fc.constant(name),
    paths: fc.shuffledSubarray(columns, { minLength: 1 }),
    sort: fc.uniqueArray(
      fc.record({ field: fc.constantFrom(...columns), direction: fc.constantFrom('asc', 'desc') }),
      { maxLength: 2, selector: ({ field }) => field },
    ),
    limit: fc.constantFrom(4, 7, 7, 10),
    total: fc.boolean(),
  }),
);

/** The rows in their order, as groups of those that tie. */
async function groupsInSql({ table, paths, sort }) {
  const order = sort.map(({ field, direction }) => `${field} ${direction}`).join() || 'true::int';
  const rows = await server.sql(
    `select dense_rank() over (order by ${order}) as place, array[${paths.map((path) => `to_json(${path}) #>> '{}'`)}] as cells
     from ${table} order by 1`,
  );
  const groups: string[][] = [];
  for (const { place, cells } of rows) (groups[place - 1] ??= []).push(JSON.stringify(cells));
  return groups.map((group) => group.sort());
}

async function expectEveryRowOnce(walk, cursors: boolean) {
  const { table, paths, sort, limit, total } = walk;
  const served: string[] = [];
  const pages: any[] = [];
  const request = (query) => {
    pages.push(Object.values<any>(query.query)[0].__args);
    return client.request(query);
  };
  for await (const row of allRows(
    { sort, page: { limit } },
    { ...listOf(table), paths, total, cursors },
    request,
  )) {
    served.push(JSON.stringify(paths.map((path) => (row[path] === null ? null : String(row[path])))));
    if (served.length > 30) throw new Error('The pages do not end.');
  }
  const expected = await groupsInSql(walk);
  expect(expected.map(({ length }) => served.splice(0, length).sort())).toEqual(expected);
  return pages;
}

test('by offset, every row comes exactly once', async () => {
  await fc.assert(
    fc.asyncProperty(fc.noBias(walks), async (walk) => void (await expectEveryRowOnce(walk, false))),
    settings(120),
  );
});

test('by cursor too, unless the sort is by a column that may be null', async () => {
  const counts = { byCursor: 0, byOffset: 0 };
  const check = async (walk) => {
    const pages = await expectEveryRowOnce(walk, true).catch((error) => {
      if (!isExpectedRefusal(error, [CURSOR_AT_NULL])) throw error;
    });
    fc.pre(pages !== undefined);
    counts[pages.at(-1).offset ? 'byOffset' : 'byCursor']++;
  };
  await fc.assert(fc.asyncProperty(fc.noBias(walks), check), settings(120));
  expect(Math.min(counts.byCursor, counts.byOffset)).toBeGreaterThan(15);
});

describe('a bigint key', () => {
  const pagesOf = async (table) => {
    const pages = await expectEveryRowOnce({ table, paths: ['id'], sort: [], limit: 7, total: true }, true);
    return pages.map(({ after, offset }) => [!!after, offset]);
  };

  test('keeps its cursors while it is small', async () => {
    expect((await pagesOf('tablegx')).slice(1)).toEqual(Array(4).fill([true, undefined]));
  });

  test('goes on by offset from the last cursor that a double holds', async () => {
    expect((await pagesOf('tableix')).slice(1)).toEqual(
      [undefined, 7, 14, 21].map((offset) => [true, offset]),
    );
  });

  test('is refused in a cursor that the server has rounded', async () => {
    const list = { ...listOf('tablehx'), cursors: true };
    const data = await client.request(toListQuery({ page: { limit: 7 } }, list).query);
    const after = Object.values<any>(data)[0].pageInfo.endCursor;
    expect(refusal(() => toListQuery({ page: { after } }, list)).message).toMatch(/has rounded a number/);
  });
});

test('a row with nothing selected but __typename is still a row', async () => {
  const { query, unpack } = toListQuery(
    { page: { limit: 2 } },
    { ...listOf('tableax'), paths: ['__typename'] },
  );
  expect(unpack(await client.request(query)).rows).toEqual(Array(2).fill({ __typename: 'Tableax' }));
});
