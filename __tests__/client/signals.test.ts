import { getEventListeners } from 'node:events';
import { AbortController as NativeController } from 'abort-controller';
import { createClient } from 'plainql/client';
import { afterTest, all, failure, harbour, listen, pause, scripted, until, ws } from './harbour';

const query = { query: { count: true } };

// React Native installs this package as its AbortController. Its signals have no reason.
describe("React Native's AbortController", () => {
  test.each<[string, any, number]>([
    ['before the request', () => {}, 0],
    ['during the request', () => {}, 1],
    ['during the wait for a retry', [503, '', { 'retry-after': 30 }], 1],
  ])('gives an AbortError %s', async (_, reply, count) => {
    const { url, requests } = await scripted(reply);
    const controller = new NativeController();
    if (!count) controller.abort();
    const signal = controller.signal as any;
    const result = failure(createClient({ url, retries: 1 }).request(query, { signal }));
    await until(() => requests.length === count).then(() => pause(50));
    controller.abort();
    expect(await result).toBeInstanceOf(Error);
    expect([(await result).name, requests.length]).toEqual(['AbortError', count]);
  });

  test('as the global one, still tells a timeout from an abort, and ends an iterator quietly', async () => {
    const { url, requests } = await scripted(() => {});
    const { AbortController } = globalThis;
    Object.assign(globalThis, { AbortController: NativeController });
    afterTest(() => Object.assign(globalThis, { AbortController }));
    const error = await failure(createClient({ url, timeout: 20 }).request(query));
    expect(error.name).toBe('TimeoutError');

    const controller = new NativeController();
    const options = { interval: 1, headers: { who: 'poll' }, signal: controller.signal as any };
    const answers = all(createClient({ url }).poll(query, options));
    await until(() => requests.at(-1)?.headers.who);
    controller.abort();
    expect(await answers).toEqual([]);
  });
});

describe('many calls on one signal', () => {
  const times = <T>(run: () => T) => Array.from({ length: 12 }, run);

  test('share one listener, across clients and methods, and all are aborted', async () => {
    const { url, requests } = await scripted(() => {});
    const server = await harbour();
    const { subscriptions } = listen(server, ws);
    const controller = new AbortController();
    const { signal } = controller;
    const client = () => createClient({ url, subscriptions });
    const failures = times(() => failure(client().request(query, { signal })));
    const loops = [
      ...times(() => all(client().poll(query, { signal, interval: 1 }))),
      ...times(() => all(client().paginate({ query: { boats: { total: true } } }, 'boats', { signal }))),
      ...[1, 2].map(() => all(client().subscribe({ subscription: { bell: true } }, { signal }))),
    ];
    await until(() => requests.length === 36 && server.open === 2);
    expect(getEventListeners(signal, 'abort')).toHaveLength(1);
    controller.abort('Left');
    expect(await Promise.all(failures)).toEqual(times(() => 'Left'));
    expect((await Promise.all(loops)).flat()).toEqual([]);
    await until(() => server.open === 0);
  });

  test('leave no listener, and those that end do not take it from the others', async () => {
    const [quick, slow] = [await harbour(), await scripted(() => {})];
    const controller = new AbortController();
    const { signal } = controller;
    const batch = () => Promise.all(times(() => createClient({ url: quick.url }).request(query, { signal })));
    await batch();
    expect(getEventListeners(signal, 'abort')).toEqual([]);
    const waiting = failure(createClient({ url: slow.url }).request(query, { signal }));
    await batch();
    controller.abort('Left');
    expect(await waiting).toBe('Left');
  });
});
