import { hasura, toListQuery } from 'plainql/filter';
import { refusal } from '../../support/refusal';
import { HASURA, KEYSTONE, open, POSTGRAPHILE, PRISMA, rule, STRAPI_4, THE_GRAPH } from './schemas';

const boats = open(HASURA, 'boats');
const by = (field: string, direction = 'asc', nulls?: string) => ({ field, direction, nulls });

describe('the query', () => {
  test.each<[string, string, string, object, object, string]>([
    [
      'counts in a second root field, with the same filter',
      HASURA,
      'boats',
      { filter: rule('crew', 'gt', 2.5), sort: [by('port.name', 'desc', 'last')], page: { limit: 5 } },
      { paths: ['name', 'port.name', 'berths.pier', 'port.code'] },
      'boats (where: {crew: {_gte: 3}}, order_by: [{port: {name: desc_nulls_last}}, {id: asc}], limit: 5) { name port { name code } berths { pier } } ' +
        'boats_aggregate (where: {crew: {_gte: 3}}) { aggregate { count } }',
    ],
    [
      "does not borrow another list's count, and asks for one more row instead",
      HASURA,
      'mine',
      { page: { limit: 5 } },
      { paths: ['id'] },
      'mine (limit: 6) { id }',
    ],
    [
      'passes other arguments to both root fields',
      HASURA,
      'near',
      {},
      { paths: ['id'], args: { args: { port: 'BES' } } },
      'near (args: {port: "BES"}, limit: 1000) { id } near_aggregate (args: {port: "BES"}) { aggregate { count } }',
    ],
    [
      'adds only the parts of the key that the sort lacks',
      HASURA,
      'berths',
      { sort: [by('number', 'desc')] },
      { maxPageSize: Infinity },
      'berths (order_by: [{number: desc}, {pier: asc}]) { pier number }',
    ],
    [
      'takes the names of sorts from the enum',
      POSTGRAPHILE,
      'boats',
      { sort: [by('line1'), by('port.name'), by('rowId', 'desc')], page: { limit: 5 } },
      { paths: ['berths.pier'] },
      'boats (orderBy: [LINE_1_ASC, PORT__NAME_ASC, ID_DESC, PRIMARY_KEY_ASC], first: 5) { nodes { berths { edges { node { pier } } } } pageInfo { hasNextPage } totalCount }',
    ],
    [
      'starts after a cursor',
      POSTGRAPHILE,
      'boats',
      { page: { limit: 5, after: 'abc' } },
      { paths: ['id'], total: false },
      'boats (orderBy: [PRIMARY_KEY_ASC], first: 5, after: "abc") { nodes { id } pageInfo { hasNextPage endCursor } }',
    ],
    [
      'counts a plain list by its connection',
      POSTGRAPHILE,
      'boatsList',
      { page: { limit: 5 } },
      { paths: ['id'] },
      'boatsList (orderBy: [PRIMARY_KEY_ASC], first: 5) { id } boats { totalCount }',
    ],
    [
      'spells each sort key as its own input wants',
      PRISMA,
      'companies',
      { sort: [by('title'), by('note', 'asc', 'first'), by('serial')], page: { limit: 5 } },
      { paths: ['key'] },
      'companies (orderBy: [{title: asc}, {note: {sort: asc, nulls: first}}, {serial: {sort: asc}}, {key: asc}], take: 5) { key } aggregateCompany { _count { _all } }',
    ],
    [
      'gives the arguments that are required, and one sort key where only one fits',
      PRISMA,
      'drafts',
      { sort: [by('title')], page: { limit: 5 } },
      { paths: ['key'] },
      'drafts (filter: {}, orderBy: {title: asc}, take: 6, skip: 0) { key }',
    ],
    [
      'keeps within the largest page that the schema shows',
      KEYSTONE,
      'posts',
      {},
      {},
      'posts (orderBy: [{id: asc}], take: 50) { id views excerpt } postsCount',
    ],
    [
      'looks inside data and attributes, and escapes text for Strapi 4',
      STRAPI_4,
      'boats',
      { filter: { and: [rule('name', 'contains', '5%'), rule('rig', 'eq', 'ketch')] }, page: { limit: 5 } },
      { paths: ['id', 'tender.name', 'escorts.id'] },
      'boats (filters: {and: [{name: {contains: "5\\\\%"}}, {rig: {eq: "ketch"}}]}, sort: ["id:asc"], pagination: {limit: 5}) ' +
        '{ data { id attributes { tender { data { attributes { name } } } escorts (pagination: {limit: -1}) { data { id } } } } meta { pagination { total } } }',
    ],
    [
      'asks for all the related rows that The Graph gives',
      THE_GRAPH,
      'pools',
      { sort: [by('volume', 'desc')], page: { limit: 5 } },
      { paths: ['peers.id'] },
      'pools (orderBy: volume, orderDirection: desc, first: 6) { peers (first: 1000) { id } }',
    ],
  ])('%s', (_, sdl, name, view, options, text) => expect(open(sdl, name).print(view, options)).toBe(text));

  const UUID = '0a1b2c3d-0000-4000-8000-00000000000f';

  test.each<[object, string, string, string]>([
    [rule('id', 'in', [` ${UUID.toUpperCase()}`, '0a1b']), HASURA, 'boats', `{id: {_in: ["${UUID}"]}}`],
    [rule('id', 'eq', 'nonsense'), HASURA, 'boats', '{_or: []}'],
    [rule('hull', 'lt', '9223372036854775808'), HASURA, 'boats', '{hull: {_is_null: false}}'],
    [rule('hull', 'lt', '9223372036854775807'), HASURA, 'boats', '{hull: {_lt: "9223372036854775807"}}'],
    [rule('masts', 'in', [1, 32_768]), HASURA, 'boats', '{masts: {_in: [1]}}'],
    [rule('email', 'endsWith', '.org'), HASURA, 'boats', '{email: {_ilike: "%.org"}}'],
    [rule('name', 'contains', 'a\0'), HASURA, 'boats', '{_or: []}'],
    [rule('name', 'lt', 'a\0b'), HASURA, 'boats', '{name: {_lte: "a"}}'],
    [
      rule('tags', 'hasAny', ['a', 'b']),
      HASURA,
      'boats',
      '{_or: [{tags: {_contains: ["a"]}}, {tags: {_contains: ["b"]}}]}',
    ],
    [
      { not: rule('tags', 'hasAll', ['a']) },
      HASURA,
      'boats',
      '{_or: [{_not: {tags: {_contains: ["a"]}}}, {tags: {_is_null: true}}]}',
    ],
    [rule('tags', 'hasAny', ['a', 'b']), POSTGRAPHILE, 'boats', '{tags: {overlaps: ["a", "b"]}}'],
    [
      rule('rowId', 'in', []),
      POSTGRAPHILE,
      'boats',
      '{and: [{rowId: {isNull: true}}, {rowId: {isNull: false}}]}',
    ],
    [rule('rowId', 'lte', 1), POSTGRAPHILE, 'boats', '{or: [{rowId: {lessThan: 1}}, {rowId: {equalTo: 1}}]}'],
    [rule('port', 'isNull'), POSTGRAPHILE, 'boats', '{not: {port: {rowId: {isNull: false}}}}'],
    [
      rule('size.length', 'ne', 1),
      POSTGRAPHILE,
      'boats',
      '{size: {or: [{length: {notEqualTo: 1}}, {length: {isNull: true}}]}}',
    ],
    [rule('parent', 'isNull'), PRISMA, 'companies', '{NOT: [{parent: {key: {notIn: []}}}]}'],
    [
      { not: rule('tags', 'hasAny', ['a']) },
      PRISMA,
      'companies',
      '{OR: [{NOT: [{tags: {hasSome: ["a"]}}]}, {tags: {equals: null}}]}',
    ],
    [rule('tender', 'isNull'), STRAPI_4, 'boats', '{tender: {id: {null: true}}}'],
    [rule('id', 'eq', 'AB'), THE_GRAPH, 'pools', '{id: "0xab"}'],
    [rule('id', 'eq', '0xabc'), THE_GRAPH, 'pools', '{or: []}'],
    [rule('volume', 'gt', '1e21'), THE_GRAPH, 'pools', '{volume_gt: "1000000000000000000000"}'],
    [
      { not: rule('symbols', 'hasAll', ['a', 'b']) },
      THE_GRAPH,
      'pools',
      '{or: [{symbols_not_contains: ["a"]}, {symbols_not_contains: ["b"]}]}',
    ],
    [rule('owner.id', 'in', ['0xAB', '0xcd']), THE_GRAPH, 'pools', '{owner_in: ["0xab", "0xcd"]}'],
    [rule('owner.id', 'ne', '0xab'), THE_GRAPH, 'pools', '{owner_not: "0xab"}'],
    [rule('twin', 'isNull', false), THE_GRAPH, 'pools', '{twin_: {id_not: null}}'],
  ])('writes %j', (filter, sdl, name, text) => {
    expect(open(sdl, name).print({ filter })).toContain(`: ${text}, `);
  });

  test('trimmed fields hide a column from paths, filters and sorts, but the key still ends the sort', () => {
    const fields = { name: boats.list.fields.name };
    expect(boats.print({}, { fields, total: false })).toBe(
      'boats (order_by: [{id: asc}], limit: 1001) { name }',
    );
    for (const [view, paths] of [
      [{}, ['crew']],
      [{ filter: rule('crew', 'eq', 1) }],
      [{ sort: [by('crew')] }],
    ])
      expect(refusal(() => boats.print(view, { fields, paths })).code).toBe('UNKNOWN_FIELD');
  });

  test.each<[RegExp, string, object, object]>([
    [
      /^paths.1: "port.nmae" is not a field. Use one of code/,
      'UNKNOWN_FIELD',
      {},
      { paths: ['id', 'port.nmae'] },
    ],
    [/is a relation, not a column. Use one of port.code/, 'UNKNOWN_FIELD', {}, { paths: ['port'] }],
    [/is not a field/, 'UNKNOWN_FIELD', {}, { paths: ['__proto__'] }],
    [/is not a field/, 'UNKNOWN_FIELD', {}, { paths: ['id } secret {'] }],
    [/is not a field/, 'UNKNOWN_FIELD', {}, { paths: ['berths_aggregate.nodes.id'] }],
    [/not a list of paths/, 'INVALID_OPTION', {}, { paths: 'id' }],
    [/no column to select/, 'INVALID_OPTION', {}, { paths: [], total: false }],
    [/maxNodes/, 'TOO_LARGE', {}, { paths: Array(1e6).fill('id') }],
    [/no column of this list/, 'UNKNOWN_FIELD', {}, { fields: { extra: 'Int' } }],
    [/not valid for total/, 'INVALID_OPTION', {}, { total: 'no' }],
    [/"limit" is not an argument of boats beside/, 'INVALID_OPTION', {}, { args: { limit: 5000 } }],
    [/has no cursors/, 'UNSUPPORTED', {}, { cursors: true }],
    [/^page.after: .* has no cursors. Page with page.offset/, 'UNSUPPORTED', { page: { after: 'abc' } }, {}],
    [/5 is not a cursor/, 'INVALID_VALUE', { page: { after: 5 } }, {}],
    [/maxPageSize/, 'TOO_LARGE', { page: { limit: 1001 } }, {}],
    [/"secret" is not a field/, 'UNKNOWN_FIELD', { filter: rule('secret', 'eq', 'a') }, {}],
    [/^filter.or.0: .* eq on remote/, 'UNSUPPORTED', { filter: { or: [rule('remote', 'eq', 'a')] } }, {}],
    [/a sort by remote/, 'UNSUPPORTED', { sort: [by('remote')] }, {}],
    [/a sort by log/, 'UNSUPPORTED', { sort: [by('log')] }, {}],
    [/not one value for each row/, 'INVALID_FILTER', { sort: [by('tags')] }, {}],
  ])('refuses with %s', (message, code, view, options) => {
    const error = refusal(() => boats.print(view, options));
    expect([error.code, error.message]).toEqual([code, expect.stringMatching(message)]);
  });

  test.each<[RegExp, string, string, object]>([
    [/near needs the argument "args". Give it as/, HASURA, 'near', {}],
    [/a sort by id/, POSTGRAPHILE, 'boats', { sort: [by('id')] }],
    [/line1 with nulls first/, POSTGRAPHILE, 'boats', { sort: [by('line1', 'asc', 'first')] }],
    [
      /loses rows after a cursor .* line1/,
      POSTGRAPHILE,
      'boats',
      { sort: [by('line1')], page: { after: 'a' } },
    ],
    [/isNull on size/, POSTGRAPHILE, 'boats', { filter: rule('size', 'isNull') }],
    [
      /more than 32000 values/,
      POSTGRAPHILE,
      'boats',
      { filter: rule('rowId', 'in', [...Array(40_000).keys()]) },
    ],
    [/a sort by title, note/, PRISMA, 'drafts', { sort: [by('title'), by('note')] }],
    [
      /needs a test for null/,
      `${PRISMA} enum OrderBy { Asc Desc }`,
      'companies',
      { filter: { not: rule('tags', 'hasAny', ['a']) } },
    ],
    [/a page of 51 rows/, KEYSTONE, 'posts', { page: { limit: 51 } }],
    [/eq on volume/, THE_GRAPH, 'pools', { filter: rule('owner.volume', 'eq', 1) }],
    [/that there is no twin/, THE_GRAPH, 'pools', { filter: rule('twin', 'isNull') }],
  ])('refuses with %s', (message, sdl, name, view) => {
    expect(refusal(() => open(sdl, name).print(view)).message).toMatch(message);
  });

  test('needs more than a dialect and fields', () => {
    const options: any = { dialect: hasura, fields: { id: 'Int' } };
    expect(refusal(() => toListQuery({}, options)).message).toContain('not yet a list');
  });
});

describe('unpack', () => {
  const unpack = (sdl, name, view, options, data) =>
    toListQuery(view, { ...open(sdl, name).list, ...options }).unpack(data);

  test('gives plain rows with just the paths', () => {
    const attributes = { __typename: 'Boat', tender: { data: null }, escorts: null };
    const escorted = { tender: { data: { attributes: { name: 'Tern' } } }, escorts: { data: [{ id: '1' }] } };
    const data = {
      boats: {
        data: [
          { id: '1', attributes },
          { id: '2', attributes: escorted },
        ],
        meta: { pagination: { total: 2 } },
      },
    };
    expect(unpack(STRAPI_4, 'boats', {}, { paths: ['id', 'tender.name', 'escorts.id'] }, data)).toStrictEqual(
      {
        rows: [
          { id: '1', tender: null, escorts: [] },
          { id: '2', tender: { name: 'Tern' }, escorts: [{ id: '1' }] },
        ],
        total: 2,
      },
    );
  });

  test.each<[string, object, number, number | undefined, number, object | undefined]>([
    ['a page that the server has cut short', { limit: 5, offset: 10 }, 3, 20, 3, { limit: 5, offset: 13 }],
    ['the last page', { limit: 5, offset: 15 }, 5, 20, 5, undefined],
    ['a page beyond the end', { limit: 5, offset: 50 }, 0, 20, 0, undefined],
    ['a page of no rows', { limit: 0 }, 0, 20, 0, undefined],
    ['a view without a page', {}, 1000, 1001, 1000, { limit: 1000, offset: 1000 }],
    ['one row more than the page', { limit: 5 }, 6, undefined, 5, { limit: 5, offset: 5 }],
    ['just a full page', { limit: 5 }, 5, undefined, 5, undefined],
  ])('gives the next page after %s', (_, page, sent, count, kept, next) => {
    const data = { boats: Array(sent).fill({ id: 'a' }), boats_aggregate: { aggregate: { count } } };
    const answer = unpack(HASURA, 'boats', { page }, { paths: ['id'], total: count !== undefined }, data);
    expect([answer.rows.length, answer.total, answer.next]).toEqual([kept, count, next]);
  });

  test('reads the null that PostGraphile 4 gives for a row of nulls', () => {
    const { rows } = unpack(
      POSTGRAPHILE,
      'boats',
      {},
      { paths: ['line1', 'port.name'] },
      { boats: { nodes: [null] } },
    );
    expect(rows).toEqual([{ line1: null, port: null }]);
  });

  test('gives a cursor to those who ask for one', () => {
    const data = {
      boats: { nodes: [{ id: 'a' }], pageInfo: { hasNextPage: true, endCursor: 'abc' }, totalCount: 2 },
    };
    const next = (cursors) =>
      unpack(POSTGRAPHILE, 'boats', { page: { limit: 1 } }, { paths: ['id'], cursors }, data).next;
    expect([next(false), next(true)]).toEqual([
      { limit: 1, offset: 1 },
      { limit: 1, after: 'abc' },
    ]);
  });

  test.each<[unknown, string, RegExp]>([
    [undefined, '', /lacks the rows/],
    [[{ id: 'a' }], '', /lacks the rows/],
    [{ data: { boats: { nodes: [] } } }, 'boats', /lacks the rows. Give unpack the data/],
    [{ boats: null }, 'boats', /null in place of the rows. Look at the response's errors/],
    [{ boats: { nodes: 'none' } }, 'boats.nodes', /"none" stands in place of the rows/],
    [{ boats: { nodes: [null] } }, 'boats.nodes.0', /null in place of a row/],
    [{ boats: { nodes: [{ port: {} }] } }, 'boats.nodes.0.port.name', /lacks a field of the query/],
  ])('refuses %j', (data, path, message) => {
    const error = refusal(() => unpack(POSTGRAPHILE, 'boats', {}, { paths: ['port.name', 'rowId'] }, data));
    expect([error.code, error.path.join('.'), error.message]).toEqual([
      'INVALID_VALUE',
      path,
      expect.stringMatching(message),
    ]);
  });
});

test('more days than the server takes are refused before any of them is read', () => {
  const { list } = open(POSTGRAPHILE, 'boats', { columns: { line1: 'DateTime' } });
  const days = ['no day at all', ...Array(99_000).fill('2026-03-04')];
  const error = refusal(() =>
    toListQuery({ filter: rule('line1', 'in', days) }, { ...list, timeZone: 'Europe/Paris' }),
  );
  expect(error).toMatchObject({
    code: 'UNSUPPORTED',
    message: expect.stringMatching(/more than 32000 values/),
  });
});
