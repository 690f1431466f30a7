import { createHash } from 'node:crypto';
import { text } from 'node:stream/consumers';
import { createClient as createSseClient } from 'graphql-sse';
import { createClient as createWsClient } from 'graphql-ws';
import { useServer } from 'graphql-ws/use/ws';
import { createPubSub, createGraphQLError, createSchema, createYoga } from 'graphql-yoga';
import { WebSocket, WebSocketServer } from 'ws';
import { serve } from '../support/server';

export const BOATS = ['a', 'b', 'c', 'd', 'e'];

const closers: (() => unknown)[] = [];
afterEach(async () => {
  for (const close of closers.splice(0).reverse()) await close();
});
export const afterTest = (close: () => unknown) => closers.push(close);

function boats(_, { first, last, after, before }) {
  const range = BOATS.filter((id) => (!after || id > after) && (!before || id < before));
  const ids = last ? range.slice(-last) : range.slice(0, first ?? 2);
  return {
    total: BOATS.length,
    nodes: ids.map((id) => ({ id, name: id.toUpperCase(), secret: 'hidden' })),
    pageInfo: {
      hasNextPage: ids.at(-1) !== range.at(-1),
      hasPreviousPage: ids[0] !== range[0],
      startCursor: ids[0],
      endCursor: ids.at(-1),
    },
  };
}

export const typeDefs = `
  scalar Cursor
  scalar Upload
  enum Rig { KETCH SLOOP }
  type Boat { id: ID!, name: String!, secret: String, log: String, papers: String! }
  type PageInfo { hasNextPage: Boolean!, hasPreviousPage: Boolean!, startCursor: String, endCursor: String }
  type Boats { total: Int!, nodes: [Boat!]!, pageInfo: PageInfo! }
  type Port {
    name: String
    boats(first: Int, last: Int, after: String, before: String, rig: Rig): Boats
    rafts(first: Int, after: Cursor): Boats
  }
  type Query { port(id: ID): Port, ports: [Port], echo(text: String): String, rig(is: Rig): Rig, count: Int, broken: Int, sunk: Int! }
  type Mutation { launch(name: String!): String, read(file: Upload!): String }
  type Subscription { countdown(from: Int!): Int, strictly(from: Int!): Int!, bell: Int }`;

const countdown = {
  async *subscribe(_, { from }) {
    for (let n = from; n > 0; n--) yield n;
  },
  resolve: (n) => (n === 13 ? createGraphQLError('Unlucky') : n),
};
const lostOnC = ({ id }) => (id === 'c' ? createGraphQLError('Lost') : 'kept');

/** graphql-yoga with these plugins, or else with automatic persisted queries. It notes each request, and how many subscriptions are open. */
export async function harbour(plugins?: object[]) {
  const state = { bodies: [] as any[], heads: [] as any[], launched: [] as string[], count: 0, open: 0 };
  const pubSub = createPubSub();
  const schema = createSchema({
    typeDefs,
    resolvers: {
      Boat: { log: lostOnC, papers: lostOnC },
      Port: { boats, rafts: boats },
      Query: {
        port: (_, { id }) => (id === 'none' ? null : { name: 'Oban' }),
        ports: () => [{}],
        echo: (_, args) => args.text,
        rig: (_, { is }) => is,
        count: () => ++state.count,
        sunk: () => createGraphQLError('Sunk'),
        broken: () => createGraphQLError('Aground', { extensions: { code: 'AGROUND' } }),
      },
      Mutation: {
        launch: (_, { name }) => (state.launched.push(name), name),
        read: (_, { file }) => file.text(),
      },
      Subscription: {
        countdown,
        strictly: countdown,
        bell: {
          subscribe() {
            const events = pubSub.subscribe('bell');
            state.open++;
            return {
              [Symbol.asyncIterator]() {
                return this;
              },
              next: () => events.next(),
              return: once(() => (state.open--, events.return())),
            };
          },
          resolve: (n) => n,
        },
      },
    },
  });

  const stored = new Map<string, string>();
  const persistedQueries = {
    onParams({ params, setParams }) {
      const { version, sha256Hash } = params.extensions?.persistedQuery ?? {};
      if (version !== 1) return;
      if (params.query) stored.set(createHash('sha256').update(params.query).digest('hex'), params.query);
      if (!stored.has(sha256Hash))
        throw createGraphQLError('PersistedQueryNotFound', { extensions: { http: { status: 404 } } });
      setParams({ ...params, query: stored.get(sha256Hash) });
    },
  };
  const { server, url, close } = await serve(
    createYoga({
      schema,
      plugins: [
        { onParams: ({ params }) => void state.bodies.push(params) },
        ...(plugins ?? [persistedQueries]),
      ],
      logging: false,
    }),
  );
  server.on('request', ({ method, url, headers }) => state.heads.push({ method, url, headers }));
  afterTest(close);
  return Object.assign(state, { server, url, schema, ring: (n) => pubSub.publish('bell', n) });
}

const headers = { authorization: 's3cret' };

export function ws(url: string) {
  class Signed extends WebSocket {
    constructor(address, protocol) {
      super(address, protocol, { headers });
    }
  }
  return createWsClient({ url: url.replace('http', 'ws'), webSocketImpl: Signed, retryAttempts: 0 });
}
export const sse = (url: string) => createSseClient({ url, headers, retryAttempts: 0 });

/** Lets a server speak graphql-ws too, and gives a client of one transport for it. */
export function listen({ server, url, schema }, transport: typeof ws | typeof sse, options = {}) {
  const sockets = new WebSocketServer({ server });
  const { dispose } = useServer({ schema, ...options }, sockets);
  const subscriptions = transport(url);
  afterTest(async () => (await subscriptions.dispose(), dispose()));
  return { sockets, subscriptions };
}

function once(run) {
  let result;
  return () => (result ??= run());
}

type Reply = ((response, body) => unknown) | [status: number, body?: unknown, headers?: object];

/** A server that gives these replies in turn, and then the last again and again. */
export async function scripted(...replies: Reply[]) {
  const requests: { body: any; headers: any; method: string; at: number }[] = [];
  const { url, close } = await serve(async (request, response) => {
    const body = JSON.parse((await text(request)) || 'null');
    const count = requests.push({ body, headers: request.headers, method: request.method, at: Date.now() });
    const reply = replies[Math.min(count, replies.length) - 1];
    if (typeof reply === 'function') return reply(response, body);
    const [status, content = '', headers] = reply;
    response.writeHead(status, { 'content-type': 'application/json', ...headers });
    response.end(typeof content === 'string' ? content : JSON.stringify(content));
  });
  afterTest(close);
  return { url, requests };
}

export async function all<T>(items: AsyncIterable<T>) {
  const list: T[] = [];
  for await (const item of items) list.push(item);
  return list;
}

/** What a promise must reject with. */
export const failure = (promise: Promise<unknown>): Promise<any> =>
  promise.then(
    (value) => Promise.reject(new Error(`Expected a failure, but got ${JSON.stringify(value)}`)),
    (error) => error,
  );

export const pause = (ms: number) => new Promise((resolve) => setTimeout(resolve, ms));

/** Waits for a condition. */
export async function until(condition: () => unknown) {
  for (let round = 0; !condition(); round++) {
    if (round > 2000) throw new Error(`Never true: ${condition}`);
    await pause(5);
  }
}
