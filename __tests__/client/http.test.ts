import { useDeferStream } from '@graphql-yoga/plugin-defer-stream';
import { variable } from 'plainql';
import { createClient, ResponseError } from 'plainql/client';
import { refusal } from '../support/refusal';
import { all, failure, harbour, listen, scripted, sse } from './harbour';

const query = { query: { count: true } };
const launch = { mutation: { launch: { __args: { name: 'Tern' } } } };
const pages = { query: { port: { boats: { nodes: { id: true } } } } };
const echo = (text) => ({ 'query Echo': { echo: { __args: { text: variable('String', text) } } } });
const OK: [number, object] = [200, { data: { count: 1 } }];

describe('headers', () => {
  async function received(ofClient, ofCall?) {
    const { url, requests } = await scripted(OK);
    await createClient({ url, headers: ofClient }).request(query, { headers: ofCall });
    expect(requests[0].body.query).toBe('query { count }');
    return requests[0].headers;
  }

  test.each<[string, any]>([
    ['an object', { B: 'call', c: 'call' }],
    ['Headers', new Headers({ B: 'call', c: 'call' })],
    ['a promise', Promise.resolve({ B: 'call', c: 'call' })],
    ['an async function', async () => Object.entries({ B: 'call', c: 'call' })],
  ])("of a call may be %s, and replace the client's by name", async (_, headers) =>
    expect(await received(() => ({ a: 'client', b: 'client' }), headers)).toMatchObject({
      a: 'client',
      b: 'call',
      c: 'call',
    }),
  );

  test('of a call reach each of its requests, and no other', async () => {
    const { url, heads } = await harbour();
    const client = createClient({ url });
    await Promise.all([client.request(query, { headers: { who: 'a' } }), client.request(query)]);
    await all(client.paginate(pages, 'port.boats', { headers: { who: 'b' } }));
    const poll = client.poll(query, { interval: 0, headers: { who: 'c' } });
    await poll.next().then(() => poll.next());
    await client.request(query);
    expect(
      heads
        .map(({ headers }) => headers.who ?? '-')
        .sort()
        .join(''),
    ).toBe('--abbbcc');
  });

  test('of a call are copied, so one object can serve several calls at once', async () => {
    const { url, heads } = await harbour();
    const client = createClient({ url });
    const headers = { who: '' };
    await Promise.all(
      ['a', 'b'].map((who) => client.request(query, { headers: Object.assign(headers, { who }) })),
    );
    expect(heads.map(({ headers }) => headers.who).sort()).toEqual(['a', 'b']);
  });

  test('that are an iterator reach every request', async () => {
    const { url, heads } = await harbour();
    const client = createClient({ url, headers: new Headers({ a: '1' }).entries() });
    await all(client.paginate(pages, 'port.boats', { headers: new Headers({ b: '2' }).entries() }));
    expect(heads.map(({ headers }) => headers.a + headers.b)).toEqual(['12', '12', '12']);
  });

  test.each([null, undefined])("that are %p remove a default or the client's", async (none) => {
    expect(await received({ 'Content-Type': none })).not.toHaveProperty('content-type');
    expect(await received({}, [['content-type', none]])).not.toHaveProperty('content-type');
    expect(await received({ token: 'a' }, { Token: none })).not.toHaveProperty('token');
    // That is what fetch sends of its own accord.
    expect((await received({ accept: none })).accept).toBe('*/*');
    expect((await received({ token: none }, { token: 'a' })).token).toBe('a');
  });

  test('that are repeated as pairs arrive as they do with fetch', async () => {
    const pairs = [
      'x-tag a',
      'cookie a=1',
      'X-Tag b',
      'accept a/b',
      'Cookie b=2',
      'x-tag c',
      'accept c/d',
    ].map((pair) => pair.split(' ') as [string, string]);
    const { url, requests } = await scripted(OK);
    await fetch(url, { headers: pairs });
    const { cookie, accept, 'x-tag': tag } = requests[0].headers;
    const expected = { cookie, accept, 'x-tag': tag };
    expect(tag).toBe('a, b, c');
    expect(await received([...pairs, ['x-tag', null]])).toMatchObject(expected);
    expect(await received([['x-tag', 'client']], pairs)).toMatchObject(expected);
  });

  test('of an object are replaced by a later spelling', async () =>
    expect((await received({ Token: 'a', token: 'b' })).token).toBe('b'));
});

describe('init', () => {
  test("goes to fetch, the call's over the client's", async () => {
    const { url } = await harbour();
    const spy = jest.fn(fetch);
    const init = { credentials: 'include', cache: 'no-store', next: { revalidate: 60 } } as const;
    const client = createClient({ url, fetch: spy, init });
    await client.request(query, { init: { next: { tags: ['a'] }, cache: undefined, redirect: undefined } });
    await all(client.paginate(pages, 'port.boats', { init: { credentials: 'omit' } }));
    await client.request(launch);
    const paged = { ...init, credentials: 'omit' };
    expect(spy.mock.calls.map(([, given]) => given)).toMatchObject([
      { ...init, next: { tags: ['a'] }, redirect: 'manual' },
      ...[paged, paged, paged],
      init,
    ]);
  });

  test('can let fetch follow a redirect', async () => {
    const { url } = await scripted([307, '', { location: '/again' }], OK);
    expect(await createClient({ url }).request(query, { init: { redirect: 'follow' } })).toEqual({
      count: 1,
    });
  });
});

describe('a redirect that is not followed', () => {
  test.each([301, 302, 303, 307, 308])('is named for %i', async (status) => {
    const { url } = await scripted([status, '', { location: '/again?s3cret' }]);
    expect((await failure(createClient({ url }).request(query))).message).toBe(
      `The server answered with HTTP ${status}, a redirect. Give the final URL, or set redirect in init.`,
    );
  });

  test('is named where a browser hides its status, and is not retried', async () => {
    const hidden = { type: 'opaqueredirect', status: 0, headers: new Headers(), text: async () => '' };
    const fetch = jest.fn(async () => hidden);
    const error = await failure(createClient({ url: '/', fetch, retries: 1 }).request(query));
    expect(error).toMatchObject({ status: 0, message: expect.stringContaining('with a redirect.') });
    expect(fetch).toHaveBeenCalledTimes(1);
  });
});

describe('GET', () => {
  const methods = (heads) => heads.map(({ method }) => method).join(' ');

  test.each(['a&b=c#d+e %20?', `ö😀"'\n\0`, '{}', ''])('carries %j in the URL', async (text) => {
    const { url, heads } = await harbour();
    expect(await createClient({ url, method: 'GET' }).request(echo(text))).toEqual({ echo: text });
    expect(methods(heads)).toBe('GET');
    expect(heads[0].url).toContain('&operationName=Echo');
    expect(heads[0].headers).not.toHaveProperty('content-type');
  });

  test.each([
    ['', '/graphql?'],
    ['#top?', '/graphql?'],
    ['?key=a%20b#top', '/graphql?key=a%20b&'],
  ])('keeps the URL that ends in %j', async (end, start) => {
    const { url, heads } = await harbour();
    await createClient({ url: url + end, method: 'GET' }).request(query);
    expect(heads[0].url).toBe(`${start}query=query%20%7B%20count%20%7D`);
  });

  test.each([false, true])('is never for a mutation (persisted: %p)', async (persisted) => {
    const { url, heads, launched } = await harbour();
    const client = createClient({ url, method: 'GET', persisted });
    await client.request(launch);
    await client.request({ ...query, 'mutation M': launch.mutation }, { operationName: 'M', method: 'GET' });
    expect([methods(heads), launched]).toEqual(['POST POST', ['Tern', 'Tern']]);
  });

  test('can be set and unset for a call, and serves the iterators', async () => {
    const { url, heads } = await harbour();
    await all(createClient({ url }).paginate(pages, 'port.boats', { method: 'GET' }));
    await createClient({ url, method: 'GET' }).request(query, { method: 'POST' });
    await createClient({ url, method: 'GET' }).poll(query, { interval: 0 }).next();
    expect(methods(heads)).toBe('GET GET GET POST GET');
  });

  test('sends a persisted query by its hash', async () => {
    const { url, heads, bodies } = await harbour();
    const client = createClient({ url, method: 'GET', persisted: true });
    for (const text of ['a', 'b']) expect(await client.request(echo(text))).toEqual({ echo: text });
    expect(methods(heads)).toBe('GET GET GET');
    expect(bodies.map(({ query }) => !!query)).toEqual([false, true, false]);
  });

  test('gives way to POST for a URL that would be too long, which a hash avoids', async () => {
    const { url, heads } = await harbour();
    const text = "'".repeat(2700);
    const long = { query: { echo: { __args: { text } } } };
    expect(await createClient({ url, method: 'GET' }).request(long)).toEqual({ echo: text });
    const client = createClient({ url, method: 'GET', persisted: true });
    await client.request(long).then(() => client.request(long));
    expect(methods(heads)).toBe('POST GET POST GET');
  });
});

describe('@defer', () => {
  const deferred = { query: { count: true, '... @defer': { port: { name: true } } } };
  const IN_PARTS = /comes in parts.*@defer/;

  test('is refused by a server that cannot answer in one piece', async () => {
    const { url } = await harbour([useDeferStream()]);
    const error = await failure(createClient({ url }).request(deferred, { full: true }));
    expect(error).toBeInstanceOf(ResponseError);
    expect(error.status).toBe(406);
  });

  test('that is switched off gives all the data', async () => {
    const { url } = await harbour([useDeferStream()]);
    const whole = { query: { '... @defer(if: false)': { port: { name: true } } } };
    expect(await createClient({ url }).request(whole)).toEqual({ port: { name: 'Oban' } });
  });

  test.each(['multipart/mixed', 'text/event-stream'])('is named if the answer is %s', async (accept) => {
    const { url } = await harbour([useDeferStream()]);
    const error = await failure(createClient({ url, headers: { accept } }).request(deferred));
    expect(error.message).toMatch(IN_PARTS);
  });

  test('is named if its parts come as events', async () => {
    const server = await harbour([useDeferStream()]);
    const client = createClient({ url: server.url, subscriptions: listen(server, sse).subscriptions });
    expect((await failure(all(client.subscribe(deferred)))).message).toMatch(IN_PARTS);
  });
});

describe('bad input', () => {
  test.each<[string, unknown]>([
    ['method', 'get'],
    ['method', 'PUT'],
    ['headers', 's3cret'],
    ['init', null],
    ['init', 'include'],
    ['init', { method: 'GET' }],
    ['init', { body: 's3cret' }],
    ['init', { headers: { token: 's3cret' } }],
    ['init', { signal: AbortSignal.abort() }],
    ['full', 'yes'],
  ])('%s: %j is refused for a client and for a call', async (name, value) => {
    const fetch = jest.fn();
    const errors = [
      refusal(() => createClient({ url: '/', [name]: value })),
      await failure(createClient({ url: '/', fetch }).request(query, { [name]: value })),
    ];
    for (const { code, path, message } of errors)
      expect([code, path, message.includes('s3cret')]).toEqual(['INVALID_OPTION', [name], false]);
    expect(fetch).not.toHaveBeenCalled();
  });

  test.each<any>([{ headers: { a: 'b' } }, { init: {} }, { method: 'GET' }])(
    'a subscription refuses %j, which would not reach its transport',
    async (options) => {
      const subscribe = jest.fn();
      const client = createClient({ url: '/', subscriptions: { subscribe } });
      const error = await failure(client.subscribe({ subscription: { bell: true } }, options).next());
      expect([error.code, error.path, subscribe.mock.calls]).toEqual([
        'INVALID_OPTION',
        Object.keys(options),
        [],
      ]);
    },
  );
});
