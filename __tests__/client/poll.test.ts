import { getEventListeners } from 'node:events';
import { createClient } from 'plainql/client';
import { all, failure, harbour, pause, scripted } from './harbour';

const query = { query: { count: true } };

test('gives each answer until the loop is left', async () => {
  const { url, bodies } = await harbour();
  const seen: unknown[] = [];
  for await (const data of createClient({ url }).poll(query, { interval: 0 }))
    if (seen.push(data) === 3) break;
  await pause(50);
  expect([seen, bodies.length]).toEqual([[{ count: 1 }, { count: 2 }, { count: 3 }], 3]);
});

test('retries as a query does, and ends at a fault', async () => {
  const { url } = await scripted([503], [200, { data: { count: 1 } }], [500]);
  const polls = createClient({ url, retries: 1 }).poll(query, { interval: 1 });
  expect(await polls.next()).toEqual({ done: false, value: { count: 1 } });
  expect((await failure(polls.next())).status).toBe(500);
  expect((await polls.next()).done).toBe(true);
});

test.each<[object, any, string]>([
  [{ mutation: { launch: true } }, { interval: 1 }, 'mutation'],
  [{ subscription: { bell: true } }, { interval: 1 }, 'subscription'],
  ...[undefined, {}, { interval: -1 }, { interval: '1' }, { interval: 2 ** 31 }].map((options): any => [
    query,
    options,
    'interval',
  ]),
])('refuses %j with %j', async (query, options, key) => {
  const fetch = jest.fn();
  const error = await failure(all(createClient({ url: '/', fetch }).poll(query, options)));
  expect([error.name, error.path, fetch.mock.calls]).toEqual(['QueryError', [key], []]);
});

describe('on a fake clock', () => {
  beforeEach(() => jest.useFakeTimers({ now: 0, doNotFake: ['nextTick', 'queueMicrotask'] }));
  afterEach(() => jest.useRealTimers());

  /** Polls every 100 ms at a server that takes 300. */
  function start(signal?: AbortSignal) {
    const requests: { at: number; signal?: AbortSignal }[] = [];
    async function fetch(_, { signal }: { signal?: AbortSignal }) {
      requests.push({ at: Date.now(), signal });
      await pause(300);
      return { status: 200, headers: new Headers(), text: async () => '{"data":{}}' };
    }
    return { requests, polls: createClient({ url: '/', fetch }).poll(query, { interval: 100, signal }) };
  }

  test('requests never overlap, even if several answers are asked for at once', async () => {
    const { requests, polls } = start();
    const answers = Promise.all([polls.next(), polls.next(), polls.next()]);
    await jest.runAllTimersAsync();
    await answers;
    expect(requests.map(({ at }) => at)).toEqual([0, 400, 800]);
  });

  describe.each(['an abort', 'return'])('%s', (way) => {
    test.each([
      ['a request', 100, 0],
      ['the wait', 350, 1],
    ])('ends it during %s', async (_, ms, count) => {
      const controller = new AbortController();
      const { requests, polls } = start(controller.signal);
      const answers = all(polls);
      await jest.advanceTimersByTimeAsync(ms);
      if (way === 'return') await polls.return();
      else controller.abort();
      expect(await answers).toHaveLength(count);
      expect(requests.map(({ signal }) => signal!.aborted)).toEqual([!count]);
      // A request that is under way leaves the timer of the fake server.
      expect([jest.getTimerCount(), getEventListeners(controller.signal, 'abort')]).toEqual([1 - count, []]);
    });
  });

  test('a signal that has aborted sends nothing', async () => {
    const { requests, polls } = start(AbortSignal.abort());
    expect([await all(polls), requests]).toEqual([[], []]);
  });
});
