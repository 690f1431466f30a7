import fc from 'fast-check';
import { graphql } from 'graphql';
import { jsonToGraphQLQuery } from 'plainql';
import { allRows, matches, restrict } from 'plainql/filter';
import { withSchema } from 'plainql/graphql';
import { settings } from '../../support/property';
import { rule, THE_GRAPH } from './schemas';

// A Hasura whose filter has nothing but `id`, `_lt` and `_gte`, and which gives at most 3 berths of a boat.
const SDL = `
  input Int_exp { _eq: Int _lt: Int _gte: Int _is_null: Boolean } input boats_exp { id: Int_exp }
  enum order_by { asc desc } input boats_order { id: order_by }
  type berths { pier: Int! } type ports { name: String } type count { aggregate: counted } type counted { count: Int! }
  type boats { id: Int! name: String port: ports berths: [berths!]! berths_aggregate: count! }
  type Query { boats(where: boats_exp, order_by: [boats_order!], limit: Int, offset: Int): [boats!]! }`;

const BOATS = Array.from({ length: 30 }, (_, index) => ({
  id: index + 1,
  name: [null, 'Tern', 'tern', 'Gannet'][index % 4],
  port: [null, { name: null }, { name: 'Brest' }][index % 3],
  berths: Array.from({ length: index === 29 ? 5 : index % 4 }, (_, pier) => ({ pier })),
}));

const { schema, list } = withSchema(SDL);
const boats = list('boats');

async function scanned(view, options = {}, scan = 100) {
  const asked: string[] = [];
  const rootValue = {
    boats: ({ where, limit, offset = 0 }) =>
      BOATS.filter(
        ({ id }) => !where?.id._is_null && id < (where?.id._lt ?? 99) && id >= (where?.id._gte ?? 0),
      )
        .slice(offset, offset + limit)
        .map((boat) => ({
          ...boat,
          berths: boat.berths.slice(0, 3),
          berths_aggregate: { aggregate: { count: boat.berths.length } },
        })),
  };
  async function request(query) {
    asked.push(jsonToGraphQLQuery(query));
    return (await graphql({ schema, rootValue, source: asked.at(-1)! })).data;
  }
  const rows: object[] = [];
  const paged = { ...view, page: { limit: 7, ...view.page } };
  for await (const row of allRows(paged, { ...boats, paths: ['id'], ...options }, request, { scan }))
    rows.push(row);
  return { rows, asked };
}

const { filter } = fc.letrec<any>((tie) => ({
  filter: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom<object>(
      rule('id', 'gte', 9),
      rule('id', 'lt', 21),
      rule('id', 'lt', 12),
      { ...rule('name', 'contains', 'TERN'), ignoreCase: true },
      rule('name', 'ne', 'Tern'),
      rule('port', 'isNull'),
      rule('port.name', 'isNull'),
      rule('berths.pier', 'eq', 2),
      rule('berths', 'every', rule('pier', 'lt', 1)),
      rule('berths', 'none', { and: [] }),
      rule('_count.berths', 'gt', 1),
    ),
    fc.record({ and: fc.array(tie('filter'), { maxLength: 3 }) }),
    fc.record({ or: fc.array(tie('filter'), { minLength: 1, maxLength: 3 }) }),
    fc.record({ not: tie('filter') }),
  ),
}));

test('any filter gives the rows of matches, with only their paths', async () => {
  const check = async (drawn) => {
    // The last boat has more berths than the server gives.
    const filter = { and: [rule('id', 'lt', 30), drawn] };
    const expected = BOATS.filter((boat) => matches(filter, boat, boats)).map(({ id }) => ({ id }));
    expect((await scanned({ filter })).rows).toEqual(expected);
  };
  await fc.assert(fc.asyncProperty(filter, check), settings(150));
});

const TERNS = rule('name', 'eq', 'Tern');

test('the server gets the parts that it can answer, so fewer rows are tested', async () => {
  const { rows, asked } = await scanned({ filter: { and: [TERNS, rule('id', 'lt', 7)] } }, {}, 6);
  expect(rows).toEqual([{ id: 2 }, { id: 6 }]);
  expect(asked[0]).toMatch(/where: \{id: \{_lt: 7\}\}.* \{ id name \}/);
});

test('related rows hold only their paths too', async () => {
  const filter = {
    and: [rule('id', 'lt', 4), rule('port.name', 'eq', 'Brest'), rule('berths.pier', 'eq', 1)],
  };
  const paths = ['port.__typename', 'berths.pier'];
  expect((await scanned({ filter }, { paths })).rows).toEqual([
    { port: { __typename: 'ports' }, berths: [{ pier: 0 }, { pier: 1 }] },
  ]);
});

test('an offset counts matching rows', async () => {
  expect((await scanned({ filter: TERNS, page: { offset: 6 } })).rows).toEqual([{ id: 26 }, { id: 30 }]);
});

test('one row beyond the bound is an error, unless the server has answered the whole filter', async () => {
  expect((await scanned({ filter: TERNS }, {}, 30)).rows).toHaveLength(8);
  await expect(scanned({ filter: TERNS }, {}, 29)).rejects.toMatchObject({ code: 'TOO_LARGE' });
  expect((await scanned({ filter: rule('id', 'gte', 2) }, {}, 5)).rows).toHaveLength(29);
});

test('a to-many that is shorter than its count is an error, also on a restricted list', async () => {
  const view = { filter: rule('berths.pier', 'eq', 4) };
  for (const options of [{}, restrict(boats, ['id', 'berths.pier'])])
    await expect(scanned(view, options)).rejects.toThrow(/gave 3 rows of berths and may have more/);
});

test('so is one that fills the page that was asked for', async () => {
  const pools = { ...withSchema(THE_GRAPH).list('pools'), paths: ['volume'] };
  const first = (count) => {
    const data = { pools: [{ volume: '1', peers: Array(count).fill({ volume: '2' }) }] };
    return allRows({ filter: rule('peers.volume', 'eq', 2) }, pools, () => data, { scan: 9 }).next();
  };
  expect((await first(999)).value).toEqual({ volume: '1' });
  await expect(first(1000)).rejects.toThrow(/gave 1000 rows of peers/);
});

test.each<any>([{ scan: true }, { scan: -1 }, { scan: NaN }, { scna: 5 }, 5])(
  '%j is refused',
  async (options) => {
    await expect(allRows({}, boats, () => ({}), options).next()).rejects.toMatchObject({
      code: 'INVALID_OPTION',
    });
  },
);
