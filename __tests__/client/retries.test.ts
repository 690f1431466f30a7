import { getEventListeners } from 'node:events';
import { createClient } from 'plainql/client';
import { failure, pause, scripted, until } from './harbour';

const query = { query: { count: true } };
const OK: [number, object] = [200, { data: { count: 1 } }];
const drop = (response) => response.destroy();
const cut = (response) =>
  response.writeHead(200, { 'content-length': 99 }).write('{', () => response.destroy());
const coded = (code: unknown) => ({ errors: [{ message: 'Slow down', extensions: { code } }] });
const never = () => new Promise<never>(() => {});

describe('retries', () => {
  test.each<any>([[[429]], [[502, '<html>']], [[503]], [[504]], [drop], [cut]])(
    'a query is sent again after %p',
    async (reply) => {
      const { url, requests } = await scripted(reply, OK);
      expect(await createClient({ url, retries: 1 }).request(query)).toEqual({ count: 1 });
      expect(requests).toHaveLength(2);
    },
  );

  test.each<any>([[[400]], [[401]], [[500]], [[505]], [[200, '']], [[200, { errors: [{ message: 'No' }] }]]])(
    'but not after %j',
    async (reply) => {
      const { url, requests } = await scripted(reply, OK);
      expect((await failure(createClient({ url, retries: 1 }).request(query))).status).toBe(reply[0]);
      expect(requests).toHaveLength(1);
    },
  );

  test.each([
    [undefined, 503, 1],
    [2, 504, 3],
  ])('with retries: %p, the last fault is thrown', async (retries, status, count) => {
    const { url, requests } = await scripted([503], [502], [504], OK);
    expect((await failure(createClient({ url, retries }).request(query))).status).toBe(status);
    expect(requests).toHaveLength(count);
  });

  test.each<[number, object]>([
    [200, coded('THROTTLED')],
    [200, { data: null, ...coded('THROTTLED') }],
    [200, { errors: [{ message: 'Throttled' }], extensions: { code: 'THROTTLED' } }],
    [400, coded('RATELIMITED')],
  ])('a query is sent again after %i with %j, and a mutation is not', async (status, body) => {
    const { url, requests } = await scripted([status, body], [status, body], OK);
    const client = createClient({ url, retries: 1 });
    expect((await failure(client.request({ mutation: { launch: true } }))).status).toBe(status);
    expect([await client.request(query, { full: true }), requests.length]).toMatchObject([OK[1], 3]);
  });

  test.each([
    { data: { count: null }, ...coded('THROTTLED') },
    coded('MAX_COST_EXCEEDED'),
    coded(['THROTTLED']),
  ])('but not after %j', async (body) => {
    const { url, requests } = await scripted([200, body], OK);
    expect((await failure(createClient({ url, retries: 1 }).request(query))).message).toBe('Slow down');
    expect(requests).toHaveLength(1);
  });

  const launch = { launch: true };
  test.each<[object, object]>([
    [{ mutation: launch }, {}],
    [{ ' \nmutation query($a: Int) @live': launch }, {}],
    [{ mutation: { __name: 'query', ...launch } }, {}],
    [{ 'fragment F on Mutation': launch, mutation: { '...F': true } }, {}],
    [{ query: false, mutation: [launch] }, {}],
    [{ 'query A': launch, 'mutation B': launch }, { operationName: 'B' }],
    [{ query: launch, mutation: launch }, { ignoreFields: ['query'] }],
  ])('the mutation %j is sent once', async (mutation, options) => {
    for (const reply of [[503, '', { 'retry-after': 0 }], drop] as any) {
      const { url, requests } = await scripted(reply, OK);
      await failure(createClient({ url, retries: 3, persisted: true }).request(mutation, options));
      expect(requests).toHaveLength(1);
    }
  });

  test.each([{ '': { mutation: true } }, { 'query mutation': { count: true } }])(
    '%j is a query',
    async (query) => {
      const { url } = await scripted([503], OK);
      expect(await createClient({ url, retries: 1 }).request(query)).toEqual({ count: 1 });
    },
  );

  test('Retry-After delays the next request', async () => {
    const { url, requests } = await scripted([429, '', { 'retry-after': 1 }], OK);
    await createClient({ url, retries: 1 }).request(query);
    expect(requests[1].at - requests[0].at).toBeGreaterThan(950);
  });
});

describe('on a fake clock', () => {
  beforeEach(() =>
    jest.useFakeTimers({ now: Date.UTC(2030, 0, 1), doNotFake: ['nextTick', 'queueMicrotask'] }),
  );
  afterEach(() => jest.useRealTimers());

  /** The waits between the attempts at a server that is always busy. */
  async function waits(retries: number, retryAfter: string | null, status = 503, body = '') {
    const times: number[] = [];
    const fetch = async () => (
      times.push(Date.now()),
      { status, headers: { get: () => retryAfter }, text: async () => body }
    );
    const result = failure(createClient({ url: '/', fetch, retries }).request(query));
    await jest.runAllTimersAsync();
    return { error: await result, gaps: times.slice(1).map((time, index) => time - times[index]) };
  }

  test.each([
    [752, [14_000]],
    [9000, []],
  ])(
    'a throttled query that costs %i waits for its points, up to a minute',
    async (requestedQueryCost, gaps) => {
      const cost = { requestedQueryCost, throttleStatus: { currentlyAvailable: 52, restoreRate: 50 } };
      const body = JSON.stringify({ ...coded('THROTTLED'), extensions: { cost } });
      expect(await waits(1, null, 200, body)).toMatchObject({ gaps, error: { message: 'Slow down' } });
    },
  );

  test('the backoff doubles up to a bound', async () => {
    const { gaps } = await waits(9, null);
    const least = [200, 400, 800, 1600, 3200, 6400, 1e4, 1e4, 1e4];
    expect(gaps.map((gap, index) => gap >= least[index] && gap <= least[index] * 1.5)).toEqual(
      least.map(() => true),
    );
  });

  test.each([
    ['7', 7000],
    ['1.5', 1500],
    ['60', 60_000],
    ['Tue, 01 Jan 2030 00:00:09 GMT', 9000],
    ['Tuesday, 01-Jan-30 00:00:09 GMT', 9000],
    ['Tue Jan  1 00:00:09 2030', 9000],
  ])('Retry-After: %s waits %d ms', async (header, ms) =>
    expect((await waits(1, header)).gaps).toEqual([ms]),
  );

  test.each(['0', '-5', '', 'soon', '1, 2', 'Mon, 01 Jan 2001 00:00:00 GMT'])(
    'Retry-After: %j leaves the backoff',
    async (header) => {
      const { gaps } = await waits(1, header);
      expect(gaps.map((gap) => gap >= 200 && gap <= 300)).toEqual([true]);
    },
  );

  test.each([
    ['61', 61_000],
    ['99999999999', 99999999999e3],
    ['Wed, 02 Jan 2030 00:00:00 GMT', 864e5],
  ])('Retry-After: %s is left to the caller', async (header, retryAfter) =>
    expect(await waits(1, header)).toMatchObject({ gaps: [], error: { status: 503, retryAfter } }),
  );

  const reply = (status) => async () => ({
    status,
    headers: new Headers(),
    text: async () => JSON.stringify(OK[1]),
  });
  test.each<[string, any, boolean, string]>([
    ['data', reply(200), false, 'data'],
    ['a fault', reply(500), false, 'ResponseError'],
    ['an abort during the request', never, true, 'AbortError'],
    ['an abort during the backoff', reply(503), true, 'AbortError'],
  ])('no timer or listener is left after %s', async (_, fetch, aborts, outcome) => {
    const controller = new AbortController();
    const { signal } = controller;
    const result = createClient({ url: '/', fetch, timeout: 5000, retries: 1 })
      .request(query, { signal })
      .then(
        () => 'data',
        ({ name }) => name,
      );
    await jest.advanceTimersByTimeAsync(10);
    if (aborts) controller.abort();
    expect(await result).toBe(outcome);
    expect([jest.getTimerCount(), getEventListeners(signal, 'abort')]).toEqual([0, []]);
  });

  test('each attempt has its own timeout, and the waits have none', async () => {
    const statuses = [503, 503, 200];
    const fetch = () => pause(80).then(reply(statuses.shift()));
    const result = createClient({ url: '/', fetch, timeout: 100, retries: 2 }).request(query);
    await jest.runAllTimersAsync();
    expect(await result).toEqual({ count: 1 });
  });
});

describe('timeout', () => {
  test.each<[string, any]>([
    ['no response', () => {}],
    ['a stalled body', (response) => response.writeHead(200).write('{"data":')],
  ])('covers %s, closes the connection and is not retried', async (_, stall) => {
    let isClosed = false;
    const { url, requests } = await scripted((response) =>
      stall(response.on('close', () => (isClosed = true))),
    );
    // The time runs out only once the server has the request, however long a busy machine takes for that.
    const timers = jest.spyOn(globalThis, 'setTimeout').mockReturnValueOnce(undefined as never);
    const result = failure(createClient({ url, timeout: 1000, retries: 2 }).request(query));
    const [[expire, ms]] = timers.mock.calls;
    timers.mockRestore();
    expect(ms).toBe(1000);
    await until(() => requests.length).then(() => pause(50));
    expire();
    expect(await result).toMatchObject({ name: 'TimeoutError', message: 'No answer within 1000 ms.' });
    await until(() => isClosed);
    expect(requests).toHaveLength(1);
  });

  test.each([never, async () => ({ text: never })])(
    'covers a fetch that ignores its signal (%#)',
    async (fetch: any) => {
      expect((await failure(createClient({ url: '/', fetch, timeout: 10 }).request(query))).name).toBe(
        'TimeoutError',
      );
    },
  );

  test('covers the headers, and nothing is sent when they come late', async () => {
    const fetch = jest.fn();
    let release;
    const headers = () => new Promise<undefined>((resolve) => (release = resolve));
    const error = await failure(
      createClient({ url: '/', fetch, headers, timeout: 10 }).request({ mutation: { a: true } }),
    );
    release();
    await pause(10);
    expect([error.name, fetch.mock.calls]).toEqual(['TimeoutError', []]);
  });
});

describe('signal', () => {
  const reason = new Error('Left the page');

  test('one that has aborted sends nothing', async () => {
    const [fetch, headers] = [jest.fn(), jest.fn()];
    const client = createClient({ url: '/', fetch, headers, persisted: true });
    expect(await failure(client.request(query, { signal: AbortSignal.abort(reason) }))).toBe(reason);
    expect([fetch.mock.calls, headers.mock.calls]).toEqual([[], []]);
  });

  test('an abort closes the connection and is not retried', async () => {
    const controller = new AbortController();
    let isClosed = false;
    const { url, requests } = await scripted((response) => {
      response.on('close', () => (isClosed = true));
      controller.abort(reason);
    });
    expect(
      await failure(createClient({ url, retries: 2 }).request(query, { signal: controller.signal })),
    ).toBe(reason);
    await until(() => isClosed);
    expect(requests).toHaveLength(1);
  });
});

describe('nothing else repeats a request', () => {
  const mutation = { mutation: { launch: true } };

  test('a toRequest that hides the text', async () => {
    const { url, requests } = await scripted([503]);
    const client = createClient({ url, retries: 2, toRequest: () => ({ query: '', variables: {} }) });
    expect((await failure(client.request(mutation))).status).toBe(503);
    expect(requests).toHaveLength(1);
  });

  test.each([302, 307])('the redirect %i', async (status) => {
    const { url, requests } = await scripted([status, '', { location: '/again' }], OK);
    expect((await failure(createClient({ url }).request(mutation))).status).toBe(status);
    expect(requests).toHaveLength(1);
  });

  test('an HTTP error whose body is cut off', async () => {
    const { url, requests } = await scripted((response) =>
      response.writeHead(401, { 'content-length': 99 }).write('{', () => response.socket.end()),
    );
    expect((await failure(createClient({ url, retries: 2 }).request(query))).status).toBe(401);
    expect(requests).toHaveLength(1);
  });

  test.each([429, 400])('a first page that fails with %i and the word "after"', async (status) => {
    const { url, requests } = await scripted([status, { errors: [{ message: 'Try again after lunch' }] }]);
    const pages = createClient({ url }).paginate({ query: { boats: { total: true } } }, 'boats');
    expect((await failure(pages.next())).status).toBe(status);
    expect(requests).toHaveLength(1);
  });
});

test.each<[string, any, any?]>([
  ['variables in the place of options', {}, { id: 7 }],
  ["a client's option in a call", {}, { timeout: 50 }],
  ['an async toRequest', { toRequest: async () => ({}) }],
  ['a promise as a header', { headers: { authorization: Promise.resolve('hunter2') } }],
  ['credentials in the URL', { url: 'http://user:hunter2@127.0.0.1/' }],
])('nothing is sent with %s', async (...[, settings, options]) => {
  const fetch = jest.fn();
  const error = await failure(
    (async () => createClient({ url: '/', fetch, ...settings }).request(query, options))(),
  );
  expect([error.code, error.message.includes('hunter2'), fetch.mock.calls]).toEqual([
    'INVALID_OPTION',
    false,
    [],
  ]);
});
