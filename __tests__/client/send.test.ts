import { Readable } from 'node:stream';
import { EnumType, jsonToGraphQLQuery, toRequest, variable, VariableType } from 'plainql';
import { createClient, ResponseError, send } from 'plainql/client';
import { all, failure, harbour, scripted, until } from './harbour';

const OK: [number, object] = [200, { data: { count: 1 } }];
const echo = (value: unknown) => ({ query: { echo: { __args: { text: variable('String', value) } } } });

describe('to a real server', () => {
  test.each<[string, any]>([
    ['printed text', jsonToGraphQLQuery({ query: { echo: { __args: { text: 'é"' } } } })],
    ['the result of toRequest', toRequest(echo('é"'))],
    ['text with variables', { query: 'query ($t: String) { echo(text: $t) }', variables: { t: 'é"' } }],
    [
      'one of two operations',
      { query: 'query A { count } query B { echo(text: "é\\"") }', operationName: 'B' },
    ],
  ])('%s gives the data', async (_, request) => {
    const { url } = await harbour();
    expect(await send(new URL(url), request)).toEqual({ echo: 'é"' });
  });

  test('full gives partial data', async () => {
    const { url } = await harbour();
    expect(await send(url, '{ count broken }', { full: true })).toMatchObject({
      data: { count: 1, broken: null },
      errors: [{ message: 'Aground' }],
      status: 200,
    });
  });
});

test.each<any>([
  [[200, { data: { a: null }, errors: [{ message: 'Lost' }], extensions: { cost: 1 } }]],
  [[429, '', { 'retry-after': 3 }]],
  [[502, '<html>']],
  [[200, '']],
  [[307, '', { location: '/again' }]],
])("the answer %j is the client's error, after one request", async (reply) => {
  const { url, requests } = await scripted(reply);
  const error = await failure(send(url, '{ a }'));
  expect([error instanceof ResponseError, requests.length]).toEqual([true, 1]);
  const clients = await failure(createClient({ url }).request({ query: { a: true } }));
  expect({ ...error, message: error.message }).toEqual({ ...clients, message: clients.message });
});

test('headers, init and extensions reach fetch', async () => {
  const fetch = jest.fn(async () => Response.json(OK[1]));
  const options = { fetch, headers: async () => ({ 'X-Port': 'Oban' }), init: { credentials: 'include' } };
  await send('/graphql', { query: '{ count }', extensions: { trace: 1 } }, options);
  expect(fetch.mock.calls).toMatchObject([
    [
      '/graphql',
      {
        method: 'POST',
        credentials: 'include',
        headers: { 'x-port': 'Oban', 'content-type': 'application/json' },
        body: '{"query":"{ count }","extensions":{"trace":1}}',
      },
    ],
  ]);
});

test('a network failure is thrown as it is', async () => {
  const fault = new TypeError('Offline');
  expect(await failure(send('/', '{ a }', { fetch: () => Promise.reject(fault) }))).toBe(fault);
});

test('the timeout ends a request that gets no answer', async () => {
  const { url } = await scripted(() => {});
  expect((await failure(send(url, '{ a }', { timeout: 20 }))).name).toBe('TimeoutError');
});

test('an abort closes the connection, and gives its reason', async () => {
  const [controller, reason] = [new AbortController(), new Error('Left the page')];
  let isClosed = false;
  const { url } = await scripted((response) => {
    response.on('close', () => (isClosed = true));
    controller.abort(reason);
  });
  expect(await failure(send(url, '{ a }', { signal: controller.signal }))).toBe(reason);
  await until(() => isClosed);
});

describe('variables', () => {
  test.each<[string, unknown, unknown]>([
    ['a small bigint', [7n], [7]],
    ['a bigint that a number would round', { id: -(2n ** 63n) }, { id: '-9223372036854775808' }],
    ['a date', new Date(0), '1970-01-01T00:00:00.000Z'],
    ['undefined', { a: undefined, b: [undefined, 1] }, { b: [null, 1] }],
    ['any key', JSON.parse('{"__proto__":1,"a-b":2}'), JSON.parse('{"__proto__":1,"a-b":2}')],
  ])('%s is sent as toRequest would have it', async (_, value, json) => {
    const { url, requests } = await scripted(OK);
    await send(url, { query: '{ count }', variables: { text: value } });
    expect(JSON.stringify(requests[0].body.variables)).toBe(JSON.stringify({ text: json }));
    expect(requests[0].body.variables).toEqual(toRequest(echo(value)).variables);
  });

  const cycle: unknown[] = [];
  cycle.push({ cycle });
  const photo = new File(['…'], 'tern.png');

  test.each<[string, unknown, RegExp]>([
    ['a file', photo, /file.*createClient/],
    ["a library's file", { size: 1, type: '', slice() {} }, /file.*createClient/],
    ['a stream', Readable.from([]), /file.*createClient/],
    ['a Set', new Set([1]), /A Set/],
    ['NaN', NaN, /NaN/],
    ['an invalid date', new Date(NaN), /not a valid date/],
    ['a function', () => 1, /Function/],
    ['an EnumType', new EnumType('KETCH'), /Give a string/],
    ['a VariableType', new VariableType('a'), /Give a string/],
    ['a variable', variable('Int', 1), /toRequest/],
    ['a cycle', cycle, /contains itself/],
  ])('%s is refused by its place', async (_, value, cause) => {
    const fetch = jest.fn();
    const error = await failure(send('/', { query: '{ a }', variables: { in: [{ value }] } }, { fetch }));
    expect(error.message).toMatch(/^variables\.in\.0\.value/);
    expect(error).toMatchObject({ name: 'QueryError', message: expect.stringMatching(cause) });
    expect(fetch).not.toHaveBeenCalled();
  });

  test('so is a file in the result of toRequest', async () => {
    const error = await failure(send('/', toRequest(echo(photo)), { fetch: jest.fn() }));
    expect(error.message).toMatch(/^variables\.text: .*createClient/);
  });

  test('maxDepth bounds them', async () => {
    const { url } = await scripted(OK);
    const request = { query: '{ count }', variables: { a: JSON.parse('['.repeat(300) + ']'.repeat(300)) } };
    expect((await failure(send(url, request))).code).toBe('TOO_DEEP');
    expect(await send(url, request, { maxDepth: 400 })).toEqual({ count: 1 });
  });
});

test.each<[string, any, any, object, string]>([
  ['a query object', '/', { query: { a: true } }, {}, 'INVALID_QUERY'],
  ['no request', '/', undefined, {}, 'INVALID_QUERY'],
  ['no URL', undefined, '{ a }', {}, 'INVALID_OPTION'],
  ['variables among the options', '/', '{ a }', { variables: { id: 7 } }, 'INVALID_OPTION'],
  ["a client's option", '/', '{ a }', { retries: 2 }, 'INVALID_OPTION'],
  ['a timeout in words', '/', '{ a }', { timeout: '5s' }, 'INVALID_OPTION'],
  ['a line break in a header', '/', '{ a }', { headers: { a: 'b\nc' } }, 'INVALID_OPTION'],
])('nothing is sent with %s', async (_, url, request, options, code) => {
  const fetch = jest.fn();
  const error = await failure(send(url, request, { fetch, ...options }));
  expect([error.code, fetch.mock.calls]).toEqual([code, []]);
});

test.each<any>(['{ a }', { query: '{ a }', variables: {} }])('a client points %j to send', async (text) => {
  const client = createClient({ url: '/', fetch: jest.fn() });
  const calls = [
    client.request(text),
    all(client.subscribe(text)),
    all(client.poll(text, { interval: 1 })),
    all(client.paginate(text, 'a')),
  ];
  for (const error of await Promise.all(calls.map(failure)))
    expect(error).toMatchObject({
      code: 'INVALID_QUERY',
      message: expect.stringContaining('send(url, text)'),
    });
});
