import { createHash } from 'node:crypto';
import { inspect } from 'node:util';
import { EnumType, QueryError, toRequest, variable } from 'plainql';
import { createClient, ResponseError } from 'plainql/client';
import { withSchema } from 'plainql/graphql';
import { refusal } from '../support/refusal';
import { failure, harbour, scripted } from './harbour';

const query = { query: { count: true } };
const OK: [number, object] = [200, { data: { count: 1 } }];

describe('on graphql-yoga', () => {
  test('a query and a mutation give their data', async () => {
    const { url, launched } = await harbour();
    const { request } = createClient({ url: new URL(url) });
    const echo = { __args: { text: variable('String!') } };
    const rig = { __args: { is: new EnumType('KETCH') } };
    expect(await request({ query: { echo, rig } }, { variables: { text: 'ö😀"' } })).toEqual({
      echo: 'ö😀"',
      rig: 'KETCH',
    });
    expect(await request({ mutation: { launch: { __args: { name: 'Tern' } } } })).toEqual({ launch: 'Tern' });
    expect(launched).toEqual(['Tern']);
  });

  test('the options of toRequest apply', async () => {
    const client = createClient(await harbour().then(({ url }) => ({ url })));
    const document = { 'query A': { count: true }, 'query B': { port: { name: null, nope: true } } };
    const options = { operationName: 'B', ignoreFields: ['nope'], includeFalsyKeys: true };
    expect(await client.request(document, options)).toEqual({ port: { name: 'Oban' } });
  });

  test('with the toRequest of a schema, changing literals share one persisted text', async () => {
    const { url, schema, bodies } = await harbour();
    const client = createClient({ url, persisted: true, toRequest: withSchema(schema).toRequest });
    for (const is of ['KETCH', 'SLOOP']) {
      const data = await client.request({ query: { rig: { __args: { is } }, port: { __scalars: true } } });
      expect(data).toEqual({ rig: is, port: { name: 'Oban' } });
    }
    expect(bodies.map((body) => 'query' in body)).toEqual([false, true, false]);
  });

  test('partial data is an error that keeps it', async () => {
    const { url } = await harbour();
    const error = await failure(createClient({ url }).request({ query: { count: true, broken: true } }));
    expect(error).toBeInstanceOf(ResponseError);
    expect(error).toMatchObject({
      name: 'ResponseError',
      message: 'Aground',
      status: 200,
      data: { count: 1, broken: null },
      errors: [{ message: 'Aground', path: ['broken'], extensions: { code: 'AGROUND' } }],
    });
  });

  test('an invalid query gets the status of application/graphql-response+json', async () => {
    const { url } = await harbour();
    const error = await failure(createClient({ url }).request({ query: { nope: true, nor: true } }));
    expect(error).toMatchObject({
      status: 400,
      data: undefined,
      message: expect.stringMatching(/"nope".*1 more/),
    });
  });
});

test.each<[string, number, unknown, RegExp, object]>([
  ['an empty body', 200, '', /empty or not JSON/, {}],
  ['no content', 204, '', /empty or not JSON/, {}],
  ['a page', 200, '<html>', /empty or not JSON/, {}],
  ['cut JSON', 200, '{"data":{"a"', /empty or not JSON/, {}],
  ...['null', '7', '"a"', '[]', '{}', '{"data":[]}', '{"data":1}', '{"errors":[]}'].map((body): any => [
    body,
    200,
    body,
    /has no data/,
    {},
  ]),
  ['null data', 200, { data: null }, /has no data/, { data: null }],
  ['an HTTP error', 500, 'Oops', /HTTP 500/, {}],
  ['an HTTP error with data', 500, { data: { a: 1 } }, /HTTP 500/, { data: { a: 1 } }],
  ['a redirect to nowhere', 304, '', /HTTP 304/, {}],
  [
    'errors and extensions',
    401,
    { errors: [{ message: 'Who?' }], extensions: { id: 1 } },
    /^Who\?$/,
    { errors: [{ message: 'Who?' }], extensions: { id: 1 } },
  ],
  ['an error as text', 200, { data: {}, errors: 'No' }, /^No$/, { data: {}, errors: [{ message: 'No' }] }],
  [
    'an error without a message',
    200,
    { errors: [{ code: 7 }] },
    /7/,
    { errors: [{ code: 7, message: '{"code":7}' }] },
  ],
  ['a null error', 200, { errors: [null] }, /null/, { errors: [{ message: 'null' }] }],
  [
    'an empty message',
    200,
    { data: {}, errors: [{ message: '' }] },
    /^$/,
    { data: {}, errors: [{ message: '' }] },
  ],
])('%s is a ResponseError', async (_, status, body, message, kept) => {
  const { url } = await scripted([status, body]);
  const error = await failure(createClient({ url }).request(query));
  expect(error).toBeInstanceOf(ResponseError);
  expect(error.message).toMatch(message);
  expect({ ...error }).toEqual({ name: 'ResponseError', status, errors: [], ...kept });
});

test.each(['{"data":{"a":1},"errors":[]}', '{"data":{"a":1},"errors":null}', '\ufeff{"data":{"a":1}}'])(
  '%s is data',
  async (body) => {
    const { url } = await scripted([200, body]);
    expect(await createClient({ url }).request(query)).toEqual({ a: 1 });
  },
);

describe('headers', () => {
  const given = { Authorization: 'Bearer s3cret', 'Content-Type': 'application/json; charset=utf-8' };

  test('the defaults are those of GraphQL over HTTP', async () => {
    const { url, requests } = await scripted(OK);
    await createClient({ url }).request({ 'query N': { count: true } });
    expect(requests[0]).toMatchObject({
      method: 'POST',
      headers: {
        accept: 'application/graphql-response+json, application/json;q=0.9',
        'content-type': 'application/json',
      },
    });
    expect(requests[0].body).toEqual({ query: 'query N { count }', variables: {}, operationName: 'N' });
  });

  test.each<[string, any]>([
    ['an object', { ...given, 'x-unset': undefined, 'x-null': null }],
    ['Headers', new Headers(given)],
    ['pairs', Object.entries(given)],
    ['a Map', new Map(Object.entries(given))],
    ['a function', () => given],
    ['an async function', async () => new Headers(given)],
  ])('may be %s, and replace the defaults in any case', async (_, headers) => {
    const { url, requests } = await scripted(OK);
    await createClient({ url, headers }).request(query);
    expect(requests[0].headers).toMatchObject({
      authorization: given.Authorization,
      'content-type': given['Content-Type'],
    });
    expect(Object.keys(requests[0].headers).filter((name) => name.startsWith('x-'))).toEqual([]);
  });

  test('are asked for anew on each attempt', async () => {
    const { url, requests } = await scripted([503], OK);
    let token = 0;
    await createClient({ url, retries: 1, headers: async () => ({ token: `${++token}` }) }).request(query);
    expect(requests.map(({ headers }) => headers.token)).toEqual(['1', '2']);
  });

  test('a function that fails is reported as it is, and not tried again', async () => {
    const { url, requests } = await scripted(OK);
    const fault = new Error('Signed out');
    const headers = jest.fn(() => Promise.reject(fault));
    expect(await failure(createClient({ url, headers, retries: 2 }).request(query))).toBe(fault);
    expect([headers.mock.calls.length, requests.length]).toEqual([1, 0]);
  });

  test.each<[string, any, any, string]>([
    [
      'a page that quotes them',
      given,
      [400, 'Bearer s3cret is wrong', { 'x-echo': 's3cret' }],
      'ResponseError',
    ],
    ['GraphQL errors', given, [200, { errors: [{ message: 'No' }] }], 'ResponseError'],
    ['a dropped connection', given, (response) => response.destroy(), 'TypeError'],
    ['an invalid value', { authorization: 's3cret\nx' }, OK, 'QueryError'],
    ['an invalid name', { 'Bearer s3cret': 'x' }, OK, 'QueryError'],
    ['a bare token', () => 's3cret', OK, 'QueryError'],
  ])('are not in the error for %s', async (_, headers, reply, name) => {
    const { url } = await scripted(reply);
    const error = await failure(createClient({ url, headers }).request(query));
    expect(error.name).toBe(name);
    expect(inspect(error, { depth: null, showHidden: true })).not.toContain('s3cret');
  });
});

test('fetch is called unbound, and the global one is looked up for each request', async () => {
  const receivers: unknown[] = [];
  async function fetch(this: unknown) {
    receivers.push(this);
    return Response.json(OK[1]);
  }
  await createClient({ url: '/graphql', fetch }).request(query);
  const client = createClient({ url: '/graphql' });
  const spy = jest.spyOn(globalThis, 'fetch').mockImplementation(fetch);
  await client.request(query).finally(() => spy.mockRestore());
  expect(receivers).toEqual([undefined, undefined]);
});

test('the toRequest option makes the body', async () => {
  const { url, requests } = await scripted(OK);
  await createClient({
    url,
    toRequest: (query, options) => toRequest(query, { ...options, pretty: true }),
  }).request(query);
  expect(requests[0].body.query).toBe('query {\n    count\n}');
});

describe('persisted', () => {
  const shapes = (bodies) =>
    bodies.map(({ query, extensions }) => [query && 'text', extensions && 'hash'].filter(Boolean).join('+'));
  const refusing = (error, status = 200): any => [status, { errors: [error] }];

  test('sends the text once, and then only its hash', async () => {
    const { url, bodies } = await harbour();
    const client = createClient({ url, persisted: true });
    const echo = (text) =>
      client.request({
        query: { echo: { __args: { text: variable('String', text) } }, 'b: echo(text: "é")': true },
      });
    expect([await echo('a'), await echo('b')]).toEqual([
      { echo: 'a', b: 'é' },
      { echo: 'b', b: 'é' },
    ]);
    expect(shapes(bodies)).toEqual(['hash', 'text+hash', 'hash']);
    const sha256Hash = createHash('sha256').update(bodies[1].query).digest('hex');
    expect(bodies[2]).toEqual({
      variables: { text: 'b' },
      extensions: { persistedQuery: { version: 1, sha256Hash } },
    });
  });

  test('sends a mutation once, as text', async () => {
    const { url, bodies, launched } = await harbour();
    await createClient({ url, persisted: true }).request({ mutation: { 'launch(name: "Tern")': true } });
    expect([shapes(bodies), launched]).toEqual([['text'], ['Tern']]);
  });

  const notFound = refusing({ message: 'PersistedQueryNotFound' });
  test.each<[string, any[], string[]]>([
    [
      'a miss named by its code',
      [refusing({ message: '?', extensions: { code: 'PERSISTED_QUERY_NOT_FOUND' } }, 400), OK],
      ['hash', 'text+hash', 'hash'],
    ],
    ['no support', [refusing({ message: 'PersistedQueryNotSupported' }), OK], ['hash', 'text', 'text']],
    [
      'no support, named by its code',
      [refusing({ message: '?', extensions: { code: 'PERSISTED_QUERY_NOT_SUPPORTED' } }), OK],
      ['hash', 'text', 'text'],
    ],
    [
      'a miss between two faults',
      [[503], notFound, [503], OK],
      ['hash', 'hash', 'text+hash', 'text+hash', 'hash'],
    ],
  ])('gets past %s', async (_, replies, sent) => {
    const { url, requests } = await scripted(...replies);
    const client = createClient({ url, persisted: true, retries: 2 });
    expect([await client.request(query), await client.request(query)]).toEqual([{ count: 1 }, { count: 1 }]);
    expect(shapes(requests.map(({ body }) => body))).toEqual(sent);
  });

  test.each([
    ['PersistedQueryNotFound', 2],
    ['PersistedQueryNotSupported', 2],
    ['Forbidden', 1],
  ])('a server that always says %s is asked %d times', async (message, count) => {
    const { url, requests } = await scripted(refusing({ message }));
    expect((await failure(createClient({ url, persisted: true }).request(query))).message).toBe(message);
    expect(requests).toHaveLength(count);
  });
});

describe('bad input', () => {
  test.each<[string, unknown[]]>([
    ['url', [undefined, null, '', 7, {}]],
    ['headers', ['s3cret', null]],
    ['fetch', [{}, null]],
    ['timeout', [0, -1, NaN, Infinity, 2 ** 31, '5']],
    ['retries', [-1, 1.5, Infinity, '1', true]],
    ['persisted', ['yes', {}]],
    ['subscriptions', [{}, null, 'ws://127.0.0.1']],
    ['toRequest', [{}]],
    ['retry', [3]],
    ['constructor', [1]],
  ])('a bad %s is refused', (name, values) => {
    for (const value of values) {
      const error = refusal(() => createClient({ url: '/', [name]: value }));
      expect(error).toMatchObject({ code: 'INVALID_OPTION', path: [name] });
      expect(error.message).not.toContain('s3cret');
    }
  });

  test.each([undefined, null, '/graphql'])('%p is not the options', (options: any) => {
    expect(refusal(() => createClient(options))).toMatchObject({ code: 'INVALID_OPTION', path: ['url'] });
  });

  test.each<[string, any, any?]>([
    ['INVALID_QUERY', 'query { count }'],
    ['INVALID_QUERY', { count: true }],
    ['INVALID_QUERY', { subscription: { bell: true } }],
    ['MISSING_VARIABLE', { query: { echo: { __args: { text: variable('String!') } } } }],
    ['INVALID_OPTION', query, { signal: new AbortController() }],
  ])('request rejects with %s, and sends nothing (%#)', async (code, query, options = undefined) => {
    const fetch = jest.fn();
    const error = await failure(createClient({ url: '/', fetch }).request(query, options));
    expect(error).toBeInstanceOf(QueryError);
    expect(error.code).toBe(code);
    expect(fetch).not.toHaveBeenCalled();
  });
});
