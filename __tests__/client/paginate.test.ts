import { fragment, toPlainData, toRequest, variable, VariableType } from 'plainql';
import { createClient, ResponseError } from 'plainql/client';
import { withSchema } from 'plainql/graphql';
import { all, failure, harbour, scripted, typeDefs } from './harbour';

const nodes = { id: true };
const boats = (__args: object = { first: 2 }, more = {}) => ({ __args, nodes, ...more });
const inPort = (port: object, more = {}) => ({ query: { port, ...more } });
const plain = inPort({ boats: boats() });
const c = new VariableType('c');
const bits = fragment('Bits', 'Port', { boats: boats() });

const idsAt = (path: string) => (page: any) =>
  path
    .split('.')
    .reduce((parent, key) => parent[key], page)
    .nodes.map(({ id }) => id)
    .join('');

async function walk(query: object, path: string, options = {}, settings = {}) {
  const { url, bodies } = await harbour();
  const pages: any[] = await all(createClient({ url, ...settings }).paginate(query, path, options));
  return { pages, bodies, texts: new Set(bodies.map(({ query }) => query)) };
}

test('adds the cursor and pageInfo', async () => {
  const { pages, bodies, texts } = await walk(plain, 'port.boats');
  expect([...texts]).toEqual([
    'query ($after: String) { port { boats (first: 2, after: $after) { nodes { id } pageInfo { hasNextPage endCursor } } } }',
  ]);
  expect(bodies.map(({ variables }) => variables)).toEqual([{}, { after: 'b' }, { after: 'd' }]);
  expect(pages[2]).toEqual({
    port: { boats: { nodes: [{ id: 'e' }], pageInfo: { hasNextPage: false, endCursor: 'e' } } },
  });
});

test.each<[string, object, string, object?, string?, string?]>([
  ['no arguments', inPort({ boats: { nodes } }), 'ab cd e'],
  [
    'key forms',
    { 'query Q($n: Int = 2)': { 'p: port(id: 1)': { 'b: boats(first: $n)': { nodes } } } },
    'ab cd e',
    {},
    'p.b',
  ],
  [
    'aliases, by field name',
    { query: { 'p: port': { b: boats(undefined, { __aliasFor: 'boats' }) } } },
    'ab cd e',
    {},
    'port.boats',
    'p.b',
  ],
  ['sample lists', { query: { port: [{ boats: [boats()] }] } }, 'ab cd e'],
  ['an inline fragment', inPort({ __on: { __typeName: 'Port', boats: boats() } }), 'ab cd e'],
  ['a fragment object', inPort({ __all_on: [bits] }), 'ab cd e'],
  [
    'nested spreads',
    {
      query: { '...A': true },
      'fragment A on Query': { port: { '...B': true } },
      'fragment B on Port': { boats: boats() },
    },
    'ab cd e',
  ],
  ['twins', inPort({ boats: { __args: { first: 2 }, total: true }, __all_on: [bits] }), 'ab cd e'],
  ['half a pageInfo', inPort({ boats: boats(undefined, { pageInfo: { hasNextPage: true } }) }), 'ab cd e'],
  [
    'a skipped pageInfo',
    inPort({ boats: boats(undefined, { 'pageInfo @skip(if: true)': { endCursor: true } }) }),
    'ab cd e',
  ],
  [
    'an aliased pageInfo',
    inPort({ boats: boats(undefined, { 'info: pageInfo': { 'more: hasNextPage': true } }) }),
    'ab cd e',
  ],
  ['another field as pageInfo', inPort({ boats: boats(undefined, { 'pageInfo: total': true }) }), 'ab cd e'],
  [
    'another field as endCursor',
    inPort({ boats: boats(undefined, { pageInfo: { 'endCursor: startCursor': true } }) }),
    'ab cd e',
  ],
  [
    'ignored keys',
    inPort({ boats: boats({ first: 2, after: 'c' }, { x: true }) }),
    'ab cd e',
    { ignoreFields: ['x', 'pageInfo'], ignoreArgs: ['after'] },
  ],
  [
    'one of several operations',
    { 'mutation M': { launch: true }, 'query Q': plain.query },
    'ab cd e',
    { operationName: 'Q' },
  ],
  ['a literal after', inPort({ boats: boats({ first: 2, after: 'a' }) }), 'bc de'],
  ['a null after', inPort({ boats: boats({ first: 2, after: null }) }), 'ab cd e'],
  [
    'a marker with a value',
    inPort({ boats: boats({ first: variable('Int!', 3), after: variable('String!', 'a') }) }),
    'bcd e',
  ],
  [
    'a marker without one',
    inPort({ boats: boats({ after: variable('String') }) }),
    'cd e',
    { variables: { after: 'b' } },
  ],
  [
    'a declared variable',
    inPort({ boats: boats({ after: c }) }, { __variables: { c: 'String' } }),
    'ab cd e',
  ],
  ['its default', inPort({ boats: boats({ after: c }) }, { __variables: { c: 'String = "a"' } }), 'bc de'],
  [
    'a cursor of its own type',
    inPort({ rafts: boats({ after: variable('Cursor') }) }),
    'ab cd e',
    {},
    'port.rafts',
  ],
  ['an end', inPort({ boats: boats({ first: 2, before: 'd' }) }), 'ab c'],
  ['both cursors, forwards', inPort({ boats: boats({ after: 'a', before: 'e' }) }), 'bc d'],
  [
    'both cursors and last, backwards',
    inPort({ boats: boats({ last: 2, after: 'a', before: 'e' }) }),
    'cd b',
  ],
  ['last', inPort({ boats: boats({ last: 2 }) }), 'de bc a'],
  ['last and before', inPort({ boats: boats({ last: 2, before: 'e' }) }), 'cd ab'],
  [
    'first unset, and last',
    inPort({ boats: boats({ first: variable('Int'), last: variable('Int = 3') }) }),
    'cde ab',
  ],
  [
    'first, and last unset',
    inPort({ boats: boats({ first: variable('Int'), last: variable('Int') }) }),
    'abc de',
    { variables: { first: 3 } },
  ],
])('walks with %s, in one text, and leaves the query alone', async (...row) => {
  const [, query, expected, options = {}, path = 'port.boats', keys = path] = row;
  const before = JSON.stringify(toPlainData({ query, options }));
  const { pages, texts } = await walk(query, path, options);
  expect(pages.map(idsAt(keys)).join(' ')).toBe(expected);
  expect(texts.size).toBe(1);
  expect(JSON.stringify(toPlainData({ query, options }))).toBe(before);
});

test.each<[string, object]>([
  ['a fragment', inPort({ __all_on: [bits] }, { 'other: port': { __all_on: [bits] } })],
  [
    'a variable',
    inPort(
      { boats: boats({ after: c }) },
      { __variables: { c: 'String' }, 'other: port': { boats: boats({ after: c }) } },
    ),
  ],
  [
    'the name of the cursor',
    inPort({ boats: boats() }, { 'other: port': { boats: boats({ after: variable('String') }) } }),
  ],
])('another connection that shares %s stays on its page', async (_, query) => {
  const { pages } = await walk(query, 'port.boats');
  expect(pages.map(idsAt('port.boats'))).toEqual(['ab', 'cd', 'e']);
  expect(pages.map(idsAt('other.boats'))).toEqual(['ab', 'ab', 'ab']);
});

describe('a query that has its cursor variable and pageInfo', () => {
  const pageInfo = { hasNextPage: true, endCursor: true };
  const after = variable('String');
  const own = (more: object = { pageInfo }, args = {}) => boats({ first: 2, after, ...args }, more);

  test.each<[string, object, string, object?]>([
    ['a marker', inPort({ boats: own() }), 'ab cd e'],
    [
      'a marker with a value',
      inPort({ boats: own(undefined, { after: variable('String!', 'a') }) }),
      'bc de',
    ],
    ['a supplied cursor', inPort({ boats: own() }), 'cd e', { variables: { after: 'b' } }],
    [
      'its own spelling',
      { 'query Q($c:String)': { port: { 'boats(first:3,after:$c)': { pageInfo, nodes } } } },
      'abc de',
    ],
    ['pretty text', inPort({ boats: own() }), 'ab cd e', { pretty: true, undefinedArgs: 'error' }],
    ['ignored keys', inPort({ boats: own(), x: true }), 'ab cd e', { ignoreFields: ['x'] }],
    [
      'aliases',
      inPort({ boats: own({ 'i: pageInfo': { 'm: hasNextPage': 1, 'c: endCursor': 1 } }) }),
      'ab cd e',
    ],
    [
      'fragments',
      inPort({
        __all_on: [
          fragment('P', 'Port', {
            boats: own({
              pageInfo: { endCursor: true },
              '... on Boats': { pageInfo: { hasNextPage: true } },
            }),
          }),
        ],
      }),
      'ab cd e',
    ],
    ['twins', inPort({ boats: own({}), '... on Port': { boats: own() } }), 'ab cd e'],
    ['a directive', inPort({ boats: own({ 'pageInfo @include(if: true)': pageInfo }) }), 'ab cd e'],
    [
      'last',
      inPort({
        boats: boats(
          { last: 2, before: variable('String') },
          { pageInfo: { hasPreviousPage: 1, startCursor: 1 } },
        ),
      }),
      'de bc a',
    ],
  ])('keeps its text, with %s', async (...[, query, expected, options = {}]) => {
    for (const settings of [{}, { toRequest }]) {
      const { pages, texts, bodies } = await walk(query, 'port.boats', options, settings);
      expect(pages.map(idsAt('port.boats')).join(' ')).toBe(expected);
      expect([[...texts], bodies.length]).toEqual([[toRequest(query, options).query], pages.length]);
    }
  });

  test.each<[string, object, number]>([
    ['half of it', { pageInfo: { endCursor: true } }, 3],
    ['that of the other direction', { pageInfo: { hasPreviousPage: true, startCursor: true } }, 3],
    ['a skipped one', { 'pageInfo @skip(if: true)': pageInfo }, 4],
    ['a skipped cursor', { pageInfo: { hasNextPage: true, 'endCursor @skip(if: true)': true } }, 4],
  ])('gets another pageInfo beside %s', async (_, more, count) => {
    const { pages, bodies } = await walk(inPort({ boats: own(more) }), 'port.boats');
    expect([pages.map(idsAt('port.boats')), bodies.length]).toEqual([['ab', 'cd', 'e'], count]);
  });

  test('is changed if another connection shares the variable', async () => {
    const { pages } = await walk(inPort({ boats: own() }, { 'other: port': { boats: own() } }), 'port.boats');
    expect(pages.map(idsAt('port.boats'))).toEqual(['ab', 'cd', 'e']);
    expect(pages.map(idsAt('other.boats'))).toEqual(['ab', 'ab', 'ab']);
  });

  test('is read once, so a later change does not reach the walk', async () => {
    const query = inPort({ boats: own() }) as any;
    const pages = createClient({ url: (await harbour()).url }).paginate(query, 'port.boats');
    await pages.next();
    query.query.port.boats.__args.first = 1;
    expect((await all(pages)).map(idsAt('port.boats'))).toEqual(['cd', 'e']);
  });
});

test('a cursor that is no String is sent as a literal, after one refusal', async () => {
  const { pages, bodies } = await walk(inPort({ rafts: boats() }), 'port.rafts');
  expect([pages.map(idsAt('port.rafts')), bodies.length]).toEqual([['ab', 'cd', 'e'], 4]);
});

test("a toRequest of the caller's is given literals", async () => {
  const { pages, bodies } = await walk(
    inPort({ rafts: boats() }),
    'port.rafts',
    {},
    { toRequest: (query) => toRequest(query) },
  );
  expect([pages.map(idsAt('port.rafts')), bodies.length]).toEqual([['ab', 'cd', 'e'], 3]);
});

test('with a schema, any type of cursor has one text after the first page, and __scalars keeps its exceptions', async () => {
  const query = inPort({
    rafts: {
      __args: { first: 2 },
      nodes: { __scalars: true, secret: false, log: false, papers: false },
      pageInfo: { __scalars: true, endCursor: false },
    },
    boats: { __args: { rig: 'KETCH' }, total: true },
  });
  const settings = { toRequest: withSchema(typeDefs).toRequest };
  const { pages, bodies, texts } = await walk(query, 'port.rafts', { ignoreFields: ['name'] }, settings);
  expect([pages.map(idsAt('port.rafts')), bodies.length, texts.size]).toEqual([['ab', 'cd', 'e'], 3, 2]);
  expect(pages[2].port.rafts.nodes).toEqual([{ id: 'e' }]);
});

test('persisted pages send their text once', async () => {
  const { bodies } = await walk(plain, 'port.boats', {}, { persisted: true });
  expect(bodies.map((body) => 'query' in body)).toEqual([false, true, false, false]);
});

test.each([
  [inPort({ __args: { id: 'none' }, boats: boats() }), { port: null }],
  [inPort({ name: true, 'boats @skip(if: true)': { nodes } }), { port: { name: 'Oban' } }],
])('a connection that is not there is the last page (%#)', async (query, page) => {
  expect((await walk(query, 'port.boats')).pages).toEqual([page]);
});

test('a page is fetched only when it is asked for, whatever is done to the one before', async () => {
  const { url, bodies } = await harbour();
  let count = 0;
  for await (const page of createClient({ url }).paginate(plain as any, 'port.boats')) {
    delete page.port;
    if (++count === 2) break;
  }
  expect(bodies.map(({ variables }) => variables.after)).toEqual([undefined, 'b']);
});

test('an abort ends it', async () => {
  const { url, bodies } = await harbour();
  const controller = new AbortController();
  const pages = createClient({ url }).paginate(plain, 'port.boats', { signal: controller.signal });
  await pages.next();
  controller.abort();
  expect([(await pages.next()).done, bodies.length]).toEqual([true, 1]);
});

const more = (endCursor) => ({ hasNextPage: true, endCursor });
test.each<[string, unknown[], RegExp]>([
  ['stays', [more('b'), more('b')], /does not advance/],
  ['stays at the start', [more('a')], /does not advance/],
  ['cycles', [more('b'), more('c'), more('d'), more('b')], /does not advance/],
  ['is null', [more('b'), more(null)], /does not advance/],
  ['has no pageInfo', [null], /no pageInfo.hasNextPage/],
])('a cursor that %s is an error that keeps the page', async (_, infos, message) => {
  const pages = infos.map((pageInfo) => ({ port: { boats: { pageInfo } } }));
  const { url, requests } = await scripted(...pages.map((data): any => [200, { data }]));
  const error = await failure(
    all(createClient({ url }).paginate(inPort({ boats: boats({ after: 'a' }) }), 'port.boats')),
  );
  expect(error).toBeInstanceOf(ResponseError);
  expect(error).toMatchObject({ status: 200, data: pages.at(-1), message: expect.stringMatching(message) });
  expect(requests).toHaveLength(pages.length);
});

test.each<[object, any, string, string]>([
  [plain, 'port.ships', 'UNKNOWN_FIELD', 'query.port'],
  [plain, '', 'UNKNOWN_FIELD', 'query'],
  [plain, 'constructor', 'UNKNOWN_FIELD', 'query'],
  [plain, undefined, 'INVALID_OPTION', 'path'],
  [inPort({ 'a: boats': boats(), 'b: boats': boats() }), 'port.boats', 'UNKNOWN_FIELD', 'query.port'],
  [{ query: { ports: { boats: boats() } } }, 'ports.boats', 'INVALID_QUERY', 'query.ports.boats'],
  [{ mutation: plain.query }, 'port.boats', 'INVALID_QUERY', 'mutation'],
])('refuses %j at %p', async (query, path, code, place) => {
  const error = await failure(walk(query, path));
  expect([error.code, error.path.join('.')]).toEqual([code, place]);
});
