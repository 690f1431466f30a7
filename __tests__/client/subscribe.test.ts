import { getEventListeners } from 'node:events';
import { inspect } from 'node:util';
import { variable } from 'plainql';
import { createClient, ResponseError } from 'plainql/client';
import { all, failure, harbour, listen, pause, scripted, sse, until, ws } from './harbour';

const bell = { subscription: { bell: true } };
const countdown = { subscription: { countdown: { __args: { from: variable('Int!') } } } };

async function connect(transport: typeof ws | typeof sse) {
  const server = await harbour();
  const { sockets, subscriptions } = listen(server, transport);
  return { server, sockets, client: createClient({ url: server.url, subscriptions }) };
}

describe.each([
  ['graphql-ws', ws],
  ['graphql-sse', sse],
])('over %s', (_, transport) => {
  test('a slow consumer gets every event, in order, and then the end', async () => {
    const { client } = await connect(transport);
    const seen: unknown[] = [];
    for await (const data of client.subscribe(countdown, { variables: { from: 3 } }))
      seen.push(await pause(20).then(() => data));
    expect(seen).toEqual([{ countdown: 3 }, { countdown: 2 }, { countdown: 1 }]);
  });

  test('an event with errors is thrown after those before it', async () => {
    const { client } = await connect(transport);
    const events = client.subscribe(countdown, { variables: { from: 14 } });
    expect((await events.next()).value).toEqual({ countdown: 14 });
    const error = await failure(events.next());
    expect(error).toBeInstanceOf(ResponseError);
    expect(error).toMatchObject({ message: 'Unlucky', status: 0, data: { countdown: null } });
  });

  test('an invalid subscription is a ResponseError', async () => {
    const { client } = await connect(transport);
    const error = await failure(all(client.subscribe({ subscription: { nope: true } })));
    expect(error).toBeInstanceOf(ResponseError);
    expect(error.errors[0].message).toContain('"nope"');
  });

  test.each(['break', 'abort while waiting', 'return while waiting', 'abort between events'])(
    '%s ends it on the server',
    async (way) => {
      const { client, server } = await connect(transport);
      const controller = new AbortController();
      const events = client.subscribe(bell, { signal: controller.signal });
      const first = events.next();
      await until(() => server.open === 1);
      server.ring(1);
      expect((await first).value).toEqual({ bell: 1 });

      const waiting = way.endsWith('waiting') ? events.next() : undefined;
      if (way.startsWith('abort')) controller.abort();
      else await events.return();
      await until(() => server.open === 0);
      expect(getEventListeners(controller.signal, 'abort')).toEqual([]);
      expect((await (waiting ?? events.next())).done).toBe(true);
    },
  );
});

test('a closed socket is a ResponseError with its reason, and without the socket', async () => {
  const { client, server, sockets } = await connect(ws);
  const result = failure(all(client.subscribe(bell)));
  await until(() => server.open === 1);
  sockets.clients.forEach((socket) => socket.close(4403, 'Forbidden'));
  expect(await result).toMatchObject({
    name: 'ResponseError',
    message: 'The connection closed: 4403 Forbidden',
  });
  expect(inspect(await result, { depth: null, showHidden: true })).not.toContain('s3cret');
});

test('an HTTP error under graphql-sse keeps its status', async () => {
  const { url } = await scripted([401]);
  const error = await failure(all(createClient({ url, subscriptions: sse(url) }).subscribe(bell)));
  expect(error).toMatchObject({ name: 'ResponseError', status: 401 });
});

test("any other error of the transport's is thrown as it is, after one unsubscribe", async () => {
  const [fault, unsubscribe] = [new Error('No token'), jest.fn()];
  const subscriptions = { subscribe: (_, sink) => (sink.error(fault), sink.complete(), unsubscribe) };
  expect(await failure(all(createClient({ url: '/', subscriptions }).subscribe(bell)))).toBe(fault);
  expect(unsubscribe).toHaveBeenCalledTimes(1);
});

test('nothing starts for a mutation, after an abort, or until the first event is asked for', async () => {
  const subscribe = jest.fn();
  const client = createClient({ url: '/', subscriptions: { subscribe } });
  client.subscribe(bell);
  expect((await failure(all(client.subscribe({ mutation: { launch: true } })))).code).toBe('INVALID_QUERY');
  expect(await all(client.subscribe(bell, { signal: AbortSignal.abort() }))).toEqual([]);
  expect(subscribe).not.toHaveBeenCalled();
});

test('it needs the subscriptions option', async () => {
  const error = await failure(all(createClient({ url: '/' }).subscribe(bell)));
  expect(error).toMatchObject({ code: 'INVALID_OPTION', path: ['subscriptions'] });
});

test('a long backlog keeps its order, with events that come while it drains', async () => {
  const count = 200_000;
  let sink;
  const subscriptions = {
    subscribe(_, given) {
      sink = given;
      for (let n = 0; n < count; n++) sink.next({ data: { bell: n } });
      return () => {};
    },
  };
  let inOrder = 0;
  for await (const data of createClient({ url: '/', subscriptions }).subscribe(bell)) {
    if (data.bell === inOrder) inOrder++;
    if (data.bell === 5) sink.next({ data: { bell: count } });
    if (data.bell === count) sink.complete();
  }
  expect(inOrder).toBe(count + 1);
});
