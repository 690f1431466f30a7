import { columnsOf, hasura, matches, prisma, strapi, toArgs, toListQuery } from 'plainql/filter';
import { refusal } from '../../support/refusal';
import { HASURA, KEYSTONE, open, POSTGRAPHILE, PRISMA, rule, STRAPI_4, THE_GRAPH } from './schemas';

const HASURA_WITH_AGGREGATES = `${HASURA}
  input count_exp { predicate: Int_exp! distinct: Boolean } input berths_aggregate_exp { count: count_exp }
  input berths_aggregate_order { count: order_by }
  extend input boats_exp { berths_aggregate: berths_aggregate_exp }
  extend input boats_order { berths_aggregate: berths_aggregate_order }`;

const PRISMA_WITH_COUNTS = `${PRISMA}
  type Counts { branches: Int! } extend type Company { branches: [Company!]! _count: Counts }
  input Branches { some: CompanyWhereInput none: CompanyWhereInput } input BranchesOrder { _count: SortOrder }
  extend input CompanyWhereInput { branches: Branches } extend input CompanyOrder { branches: BranchesOrder }`;

const POSTGRAPHILE_WITH_COUNTS = `${POSTGRAPHILE}
  extend type BerthsConnection { totalCount: Int! } extend enum BoatsOrderBy { BERTHS__COUNT_ASC BERTHS__COUNT_DESC }`;

const most = (field) => ({ sort: [{ field, direction: 'desc' }] });

describe('_count', () => {
  test.each<[string, string, string, string, object]>(
    [
      [
        HASURA_WITH_AGGREGATES,
        'boats',
        'berths',
        'order_by: [{berths_aggregate: {count: desc}}, {id: asc}], limit: 1001) { berths_aggregate { aggregate { count } } }',
        [{ berths_aggregate: { aggregate: { count: 3 } } }],
      ],
      [
        PRISMA_WITH_COUNTS,
        'companies',
        'branches',
        'orderBy: [{branches: {_count: desc}}, {key: asc}], take: 1001) { _count { branches } }',
        [{ _count: { branches: 3 } }],
      ],
      [
        POSTGRAPHILE_WITH_COUNTS,
        'boats',
        'berths',
        'orderBy: [BERTHS__COUNT_DESC, PRIMARY_KEY_ASC], first: 1000) { nodes { berths { totalCount } }',
        { nodes: [{ berths: { totalCount: 3 } }] },
      ],
    ].map(([sdl, ...rest]) => [...rest, sdl]) as any,
  )('%s selects and sorts by the count of %s', (name, many, text: any, answer, sdl: any) => {
    const { list, print } = open(sdl, name);
    const options = { paths: [`_count.${many}`], total: false };
    expect(print(most(`_count.${many}`), options)).toContain(text);
    expect(toListQuery({}, { ...list, ...options }).unpack({ [name]: answer }).rows).toEqual([
      { _count: { [many]: 3 } },
    ]);
  });

  test.each<[object, string]>([
    [rule('_count.berths', 'gt', 2), '{berths_aggregate: {count: {predicate: {_gt: 2}}}}'],
    [rule('_count.berths', 'ne', 2), '{berths_aggregate: {count: {predicate: {_neq: 2}}}}'],
    [rule('_count.berths', 'gt', 0), '{berths: {}}'],
    [rule('_count.berths', 'ne', 0), '{berths: {}}'],
    [rule('_count.berths', 'lt', 1), '{_not: {berths: {}}}'],
    [rule('_count.berths', 'lt', 0), '{_or: []}'],
    [
      rule('port.boats._count.berths', 'eq', 2),
      '{port: {boats: {berths_aggregate: {count: {predicate: {_eq: 2}}}}}}',
    ],
  ])('Hasura filters by %j', (filter, where) => {
    const { print } = open(HASURA_WITH_AGGREGATES, 'boats', { depth: 3 });
    expect(print({ filter }, { paths: ['id'] })).toContain(`(where: ${where}, `);
  });

  test('a server without such a filter can still tell whether there is any row', () => {
    const { list, print } = open(PRISMA_WITH_COUNTS, 'companies');
    expect(print({ filter: rule('_count.branches', 'eq', 0) })).toContain('where: {branches: {none: {}}}');
    expect(refusal(() => print({ filter: rule('_count.branches', 'gt', 1) })).code).toBe('UNSUPPORTED');
    expect(columnsOf({ ...list, paths: ['_count.branches'] })).toEqual([
      { path: '_count.branches', type: 'Int', operators: [], sortable: true },
    ]);
  });

  test('it needs no schema where the dialect knows it', () => {
    const fields = { items: { many: { sku: 'String' } } };
    const sorted = (dialect) => JSON.stringify(toArgs(most('_count.items') as any, { dialect, fields }));
    expect(sorted(hasura)).toMatch(/"items_aggregate":\{"count":/);
    expect(sorted(prisma)).toMatch(/"items":\{"_count":/);
    expect(refusal(() => sorted(strapi)).code).toBe('UNSUPPORTED');
  });

  test('matches reads it from _count, or counts the rows', () => {
    const fields = { items: { many: { sku: 'String' } } };
    const rows = [{ _count: { items: 2 } }, { items: [{}, {}] }, { items: [{}] }, { _count: { items: 0 } }];
    const passed = rows.map((row) => matches(rule('_count.items', 'gte', 2), row, { fields }));
    expect(passed).toEqual([true, true, false, false]);
  });

  test.each<[string, string, string, string, RegExp]>([
    [THE_GRAPH, 'pools', '_count.peers', 'UNSUPPORTED', /has no count of peers/],
    [HASURA, 'boats', '_count.port', 'UNKNOWN_FIELD', /Use one of _count\.berths\./],
    [HASURA, 'boats', '_count.berths.pier', 'UNKNOWN_FIELD', /End the path at _count\.berths/],
    [HASURA, 'boats', '_count', 'UNKNOWN_FIELD', /Use one of _count\.berths\./],
  ])('refusal %#', (sdl, name, path, code, message) => {
    expect(refusal(() => open(sdl, name).print({}, { paths: [path] }))).toMatchObject({
      code,
      message: expect.stringMatching(message),
    });
  });

  test('neither it nor __typename is among the default paths', () => {
    const paths = columnsOf(open(HASURA_WITH_AGGREGATES, 'boats').list).map(({ path }) => path);
    expect(paths.filter((path) => /_count|__typename/.test(path))).toEqual([]);
  });
});

test('__typename can be selected at any depth, but no server filters or sorts by it', () => {
  const { list, print } = open(STRAPI_4, 'boats');
  expect(print({}, { paths: ['__typename', 'tender.__typename'] })).toContain(
    '{ data { __typename attributes { tender { data { __typename } } } }',
  );
  expect(columnsOf({ ...list, paths: ['__typename'] })[0].sortable).toBe(false);
  expect(refusal(() => print({ filter: rule('__typename', 'eq', 'Boat') })).code).toBe('UNSUPPORTED');
  expect(refusal(() => print(most('__typename'))).code).toBe('UNSUPPORTED');
});

describe('the total alone', () => {
  const view = { filter: rule('rowId', 'eq', 1), ...most('rowId'), page: { limit: 5, offset: 5 } };

  test.each<[string, object, string, object, string]>([
    [
      'boats',
      view,
      'boats (filter: {rowId: {equalTo: 1}}) { totalCount }',
      { boats: { totalCount: 7 } },
      POSTGRAPHILE,
    ],
    [
      'boats',
      {},
      'boats_aggregate { aggregate { count } }',
      { boats_aggregate: { aggregate: { count: 7 } } },
      HASURA,
    ],
    ['posts', {}, 'postsCount', { postsCount: 7 }, KEYSTONE],
    [
      'boats',
      {},
      'boats (orderBy: [PRIMARY_KEY_ASC], first: 1) { totalCount }',
      { boats: { totalCount: 7 } },
      POSTGRAPHILE.replace('first: Int, offset: Int, after', 'first: Int!, offset: Int, after'),
    ],
  ])('of %s for %j is %s', (name, view, text, data, sdl) => {
    const { list, print } = open(sdl, name);
    expect(print(view, { paths: [] })).toBe(text);
    const { unpack } = toListQuery(view, { ...list, paths: [] });
    expect(unpack(data)).toEqual({ rows: [], total: 7 });
    expect(refusal(() => unpack({})).message).toMatch(/lacks the total/);
  });

  test('is refused where the server has none', () => {
    expect(refusal(() => open(THE_GRAPH, 'pools').print({}, { paths: [] })).message).toMatch(/has no total/);
  });
});
