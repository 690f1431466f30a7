import { graphql } from 'graphql';
import { jsonToGraphQLQuery } from 'plainql';
import { allRows, hasura, toListQuery } from 'plainql/filter';
import { withSchema } from 'plainql/graphql';
import { POSTGRAPHILE } from './schemas';

const BOATS = Array.from({ length: 30 }, (_, index) => ({ id: index + 1, rig: 'ketch' }));

const { schema, list } = withSchema(`
  input Int_exp { _eq: Int _is_null: Boolean } input boats_exp { id: Int_exp }
  enum order_by { asc desc } input boats_order { id: order_by }
  type boats { id: Int! rig: String! }
  type Query {
    boats(where: boats_exp, order_by: [boats_order!], limit: Int, offset: Int): [boats!]!
    numbered(where: boats_exp, order_by: [boats_order!], perPage: Int, page: Int): [boats!]!
  }`);

const boats = list('boats');
const numbered = (pageOf) =>
  list('numbered', {
    dialect: { ...hasura, variants: {}, page: (perPage, offset = 0) => pageOf(perPage, offset) },
  });
const EXACT = (perPage, offset) => (offset % perPage ? undefined : { perPage, page: offset / perPage + 1 });
const ROUNDING = (perPage, offset) => ({ perPage, page: Math.floor(offset / perPage) + 1 });

/** A server with a greatest page size of its own, which may also pass over the offset. */
function serverOf({ most = Infinity, heedsOffset = true } = {}) {
  const asked: any[] = [];
  const slice = (size, start) => BOATS.slice(heedsOffset ? start : 0).slice(0, size);
  const rootValue = {
    boats: ({ limit, offset = 0 }) => slice(Math.min(limit, most), offset),
    numbered: ({ perPage, page = 1 }) => slice(Math.min(perPage, most), (page - 1) * Math.min(perPage, most)),
  };
  async function request(query) {
    asked.push(Object.values<any>(query.query)[0].__args);
    const { data, errors } = await graphql({ schema, rootValue, source: jsonToGraphQLQuery(query) });
    expect(errors).toBeUndefined();
    return data;
  }
  return { asked, request };
}

async function collect(rows, into: any[] = []) {
  for await (const row of rows) into.push(row);
  return into;
}

test('it gives every row, and asks for a page only when it needs one', async () => {
  const { asked, request } = serverOf();
  expect(await collect(allRows({ page: { limit: 7 } }, boats, request))).toEqual(BOATS);
  expect(asked).toHaveLength(5);

  asked.length = 0;
  for await (const { id } of allRows({ page: { limit: 7, offset: 2 } }, boats, request)) if (id === 9) break;
  expect(asked).toHaveLength(1);
});

describe.each([
  ['offsets', boats],
  ['numbered pages', numbered(EXACT)],
  ['numbered pages whose dialect rounds', numbered(ROUNDING)],
])('with %s and no total', (_, list) => {
  test.each([3, 7, 30])('next leads through all rows, %d at a time', async (limit) => {
    const { request } = serverOf();
    const rows: object[] = [];
    for (let page: any = { limit }; page;) {
      const { query, unpack } = toListQuery({ page }, list);
      const answer = unpack(await request(query));
      rows.push(...answer.rows);
      page = answer.next;
    }
    expect(rows).toEqual(BOATS);
  });

  test.each([1, 4, 10, 30])('a server that cuts each page to %d rows loses none', async (most) => {
    expect(await collect(allRows({}, list, serverOf({ most }).request))).toEqual(BOATS);
  });

  test('pages that only look alike are no fault', async () => {
    const rows = await collect(
      allRows({ page: { limit: 4 } }, { ...list, paths: ['rig'] }, serverOf().request),
    );
    expect(rows).toHaveLength(30);
  });

  test.each([['id'], ['rig']])(
    'a server that passes over the offset fails before %s repeats',
    async (path) => {
      const rows = [];
      const walk = allRows(
        { page: { limit: 4 } },
        { ...list, paths: [path] },
        serverOf({ heedsOffset: false }).request,
      );
      await expect(collect(walk, rows)).rejects.toThrow(/gives the same page again/);
      expect(rows).toHaveLength(4);
    },
  );
});

test('a numbered page is asked for in the size that was given', () => {
  expect(jsonToGraphQLQuery(toListQuery({ page: { limit: 3 } }, numbered(EXACT)).query)).toContain(
    'perPage: 3,',
  );
});

describe('by cursor', () => {
  const connection = { ...withSchema(POSTGRAPHILE).list('boats'), paths: ['rowId'], cursors: true };
  const answers = (...pages: [number[], string | null, boolean?][]) => {
    const queue = [...pages];
    return () => {
      const [ids, endCursor, hasNextPage = true] = queue.shift()!;
      return { boats: { nodes: ids.map((rowId) => ({ rowId })), pageInfo: { hasNextPage, endCursor } } };
    };
  };

  test('an empty page with a cursor is not the end', async () => {
    const request = answers([[1], 'a'], [[], 'b'], [[2], 'c', false]);
    expect(await collect(allRows({}, connection, request))).toEqual([{ rowId: 1 }, { rowId: 2 }]);
  });

  test.each<[RegExp, any]>([
    [/a cursor that it has given before/, answers([[1], 'a'], [[2], 'b'], [[3], 'a'])],
    [/gives no cursor for it/, answers([[1], null])],
    [/more rows follow, but gives none/, answers([[1], 'a'], [[], null])],
  ])('it fails with %s', async (message, request) => {
    await expect(collect(allRows({}, connection, request))).rejects.toThrow(message);
  });
});

test('a failed request ends the loop with its error', async () => {
  const error = new Error('offline');
  await expect(collect(allRows({}, boats, () => Promise.reject(error)))).rejects.toBe(error);
});

test.each<[object, object, any, string]>([
  [{ page: { limit: 0 } }, {}, () => {}, 'INVALID_VALUE'],
  [{}, { paths: [] }, () => {}, 'INVALID_OPTION'],
  [{}, {}, undefined, 'INVALID_OPTION'],
])('it refuses %j with %j', async (view, options, request, code) => {
  await expect(collect(allRows(view, { ...boats, ...options }, request))).rejects.toMatchObject({ code });
});
