import { columnsOf, hasura, postgraphile, toArgs, toListQuery } from 'plainql/filter';
import { withSchema } from 'plainql/graphql';
import { refusal } from '../../support/refusal';
import { HASURA, KEYSTONE, open, POSTGRAPHILE, PRISMA, rule, STRAPI_4, THE_GRAPH } from './schemas';

test.each([
  ['Hasura', HASURA, { boats: ['id'], mine: [], near: [], berths: ['pier', 'number'] }],
  ['PostGraphile', POSTGRAPHILE, { boats: ['primaryKey'], boatsList: ['primaryKey'] }],
  ['Prisma', PRISMA, { companies: ['key'], drafts: ['key'] }],
  ['Keystone', KEYSTONE, { posts: ['id'] }],
  ['Strapi', STRAPI_4, { boats: ['id'] }],
  ['The Graph', THE_GRAPH, { pools: ['id'] }],
])('finds the lists of %s, and their keys', (family, sdl, keys) => {
  const { lists, list } = withSchema(sdl);
  expect(lists()).toEqual(Object.keys(keys));
  expect(lists().map((name) => [list(name).dialect.name, list(name).source.uniqueKey])).toEqual(
    Object.values(keys).map((key) => [family, key]),
  );
});

describe.each([
  [
    'Hot Chocolate',
    'where: F, order: [S!], first: Int, after: String',
    'and: [F!] id: Op',
    'eq: Int nin: [Int]',
  ],
  [
    'Amplify',
    'filter: F, limit: Int, nextToken: String',
    'and: [F] id: Op',
    'eq: Int ne: Int between: [Int]',
  ],
  ['Hygraph', 'where: F, orderBy: E, first: Int, skip: Int', 'AND: [F!] id: Int id_not: Int', 'eq: Int'],
  ['DatoCMS', 'filter: F, orderBy: [E], first: Int, skip: Int', 'OR: [F] id: Op', 'eq: Int neq: Int'],
  [
    'Data API builder',
    'filter: F, orderBy: S, first: Int, after: String',
    'and: [F] id: Op',
    'eq: Int isNull: Boolean',
  ],
  [
    'A schema with the operators of Directus',
    'filter: F, sort: [String], limit: Int, offset: Int',
    '_and: [F] id: Op',
    '_eq: Int _null: Boolean',
  ],
  [
    'A schema with the operators of Payload',
    'where: F, sort: String, limit: Int, page: Int',
    'AND: [F] id: Op',
    'equals: Int not_equals: Int',
  ],
])('%s, which only looks like a known family', (_, args, keys, operators) => {
  const { lists, list } =
    withSchema(`enum E { ASC DESC } input S { id: E } input Op { ${operators} } input F { ${keys} }
    type Row { id: Int! } type Query { rows(${args}): [Row!]! }`);

  test('is not taken for one', () => {
    expect(lists()).toEqual([]);
    expect(list('rows').dialect.name).toBe('declared');
  });
});

test('a dialect vouches for an unknown family, and is still held to the schema', () => {
  const sdl = `input Op { is: Int below: Int } input F { all: [F!] id: Op } type Row { id: Int! }
    type Page { docs: [Row!]! totalDocs: Int! } type Query { rows(match: F, sort: String, size: Int, page: Int): Page }`;
  const dialect = {
    name: 'Mine',
    argument: 'match',
    and: 'all',
    or: 'any',
    operators: { eq: 'is', lt: 'below', gt: 'above' },
    sort: (keys) => ({ sort: keys.map(({ field }) => field).join() }),
    page: (size, offset = 0) => (offset % size ? undefined : { size, page: offset / size + 1 }),
  };
  const { list, print } = open(sdl, 'rows', { dialect });
  expect(print({ filter: rule('id', 'lt', 5), page: { limit: 10, offset: 20 } })).toBe(
    'rows (match: {id: {below: 5}}, sort: "id", size: 10, page: 3) { docs { id } totalDocs }',
  );
  expect(refusal(() => print({ filter: rule('id', 'gt', 5) })).code).toBe('UNSUPPORTED');
  expect(refusal(() => print({ page: { limit: 10, offset: 5 } })).path).toEqual(['page', 'offset']);
  expect(columnsOf(list)[0].operators).toEqual(['eq', 'isNull', 'lt', 'lte']);
});

test('a list stays held to its schema when only its dialect and fields are passed, or its dialect is replaced', () => {
  const { list } = open(POSTGRAPHILE, 'boats');
  const view = { sort: [{ field: 'rowId', direction: 'asc' as const }] };
  const expected = { orderBy: [{ value: 'ID_ASC' }] };
  expect(toArgs(view, { dialect: list.dialect, fields: list.fields })).toEqual(expected);
  expect(toArgs(view, { ...list, dialect: { ...postgraphile, pageSizes: [1, 5] } })).toEqual(expected);
});

describe('types', () => {
  test('come from the filter, and need no option for common scalars', () => {
    expect(open(HASURA, 'boats', { depth: 0 }).list.fields).toEqual({
      id: 'UUID!',
      name: 'String!',
      crew: 'Int',
      hull: 'BigInt',
      masts: 'Int',
      email: 'Citext',
      mood: 'ID',
      log: 'Opaque',
      built: 'DateTime',
      price: 'Opaque',
      tags: { array: 'String!' },
      remote: 'String',
    });
    expect(open(PRISMA, 'companies', { depth: 0 }).list.fields).toEqual({
      key: 'Int!',
      title: 'String!',
      note: 'String',
      token: 'UUID!',
      serial: 'BigInt!',
      tags: { array: 'String!', required: true },
    });
    expect(open(KEYSTONE, 'posts').list.fields).toEqual({ id: 'ID!', views: 'Int!', excerpt: 'String' });
  });

  test('can be corrected by scalar, by path and by type', () => {
    const { list, print } = open(HASURA, 'boats', {
      scalars: { Money: 'Decimal', mood: { enum: ['calm', 'not calm'] } },
      columns: { built: 'Date', 'port.name': 'Citext!', 'berths.pier': 'SmallInt', 'boats.tags': 'UUID' },
    });
    expect(list.fields).toMatchObject({
      price: 'Decimal',
      built: 'Date',
      tags: { array: 'UUID!' },
      port: { one: { name: 'Citext!', boats: { many: { built: 'Date' } } } },
    });
    expect(print({ filter: rule('mood', 'eq', 'not calm') })).toContain('{mood: {_eq: "not calm"}}');
    expect(print({ filter: rule('berths.pier', 'gt', 40_000) })).toContain('where: {_or: []}');
  });

  test('of one list do not reach the next', () => {
    const { list } = withSchema(HASURA);
    const types = [{}, { columns: { built: 'Date' } }, {}].map(
      (options) => list('boats', options).fields.built,
    );
    expect(types).toEqual(['DateTime', 'Date', 'DateTime']);
  });
});

test.each([
  ['movies', 'aggregateMovie', true],
  ['addresses', 'addressesCount', true],
  ['people', 'aggregatePerson', true],
  ['adminFindManyUser', 'adminCountManyUsers', true],
  ['findManyCountry', 'findManyCountryCount', true],
  ['countries', 'countManyCountry', true],
  ['publishedPosts', 'aggregatePost', false],
])('on Prisma, whether %s is counted by %s is %j', (name, counter, counts) => {
  const { list } = withSchema(
    PRISMA.replace('companies(', `${name}(`).replace('aggregateCompany(', `${counter}(`),
  );
  expect(list(name).source.total?.counter?.name).toBe(counts ? counter : undefined);
});

test('a user can name the unique key', () => {
  expect(open(HASURA, 'boats', { uniqueKey: ['name'] }).print({})).toContain('order_by: [{name: asc}]');
});

test.each<[string, any, string, RegExp]>([
  ['bots', {}, 'UNKNOWN_FIELD', /"bots" is not a root field .* Use one of boats, mine/],
  ['constructor', {}, 'UNKNOWN_FIELD', /not a root field/],
  ['version', {}, 'UNSUPPORTED', /gives String and takes no arguments/],
  ['version', { dialect: hasura }, 'UNSUPPORTED', /has no rows/],
  ['boats', { dialect: 'hasura' }, 'INVALID_OPTION', /is not a dialect/],
  ['boats', { depth: 1.5 }, 'INVALID_OPTION', /1.5 is not a depth/],
  ['boats', { scalars: { Mony: 'Decimal' } }, 'INVALID_OPTION', /"Mony" is not a scalar/],
  ['boats', { scalars: { Money: 'Cash' } }, 'INVALID_OPTION', /"Cash" is not a type/],
  ['boats', { columns: { port: 'Date' } }, 'INVALID_OPTION', /"port" in columns is not a column/],
  ['boats', { columns: ['built'] }, 'INVALID_OPTION', /not valid for columns/],
  ['boats', { uniqueKey: ['remote'] }, 'INVALID_OPTION', /cannot be sorted by remote/],
])('list(%j, %j) is refused', (name, options, code, message) => {
  const error = refusal(() => withSchema(HASURA).list(name, options));
  expect([error.code, error.message]).toEqual([code, expect.stringMatching(message)]);
});

test('a deep list takes work in proportion to its depth, and a path ends there', () => {
  const { list } = open(HASURA, 'boats', { depth: 32 });
  expect(toListQuery({}, { ...list, paths: [`${'port.boats.'.repeat(16)}id`] }).query).toBeDefined();
  expect(refusal(() => toListQuery({}, { ...list, paths: [`${'port.boats.'.repeat(17)}id`] })).code).toBe(
    'UNKNOWN_FIELD',
  );
});
