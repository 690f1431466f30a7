import { usePersistedOperations } from '@graphql-yoga/plugin-persisted-operations';
import { GraphQLError, parse } from 'graphql';
import { variable } from 'plainql';
import { createClient } from 'plainql/client';
import { persist } from 'plainql/compose';
import { fromGraphQL, withSchema } from 'plainql/graphql';
import { all, failure, harbour, listen, scripted, sse, typeDefs, ws } from './harbour';

const pageInfo = { hasNextPage: true, endCursor: true };
const pagesOf = (boats: object) => ({ query: { port: { boats: { nodes: { id: true }, ...boats } } } });
const __args = { first: 2, after: variable('String') };
const QUERIES = {
  echo: { 'query Echo': { echo: { __args: { text: variable('String') } } } },
  launch: { mutation: { launch: { __args: { name: variable('String!') } } } },
  read: { mutation: { read: { __args: { file: variable('Upload!') } } } },
  countdown: { subscription: { countdown: { __args: { from: variable('Int!') } } } },
  pages: pagesOf({ __args, pageInfo }),
  parsed: fromGraphQL(`query P($c: String) { port { boats(after: $c) { nodes { id } ...Info } } }
    fragment Info on Boats { pageInfo { endCursor hasNextPage } }`),
  skipped: pagesOf({ __args, 'pageInfo @skip(if: true)': pageInfo }),
};
const ids = (pages: any[]) => pages.map(({ port }) => port.boats.nodes.map(({ id }) => id).join(''));

/** A server that runs nothing but the manifest of these queries, and a client for it. */
async function locked(settings = {}, queries: object = QUERIES) {
  const { operations } = await persist(queries);
  const find = (hash) => operations.find(({ id }) => id === hash)?.body ?? null;
  const server = await harbour([usePersistedOperations({ getPersistedOperation: find })]);
  return { server, find, client: createClient({ url: server.url, persisted: 'only', ...settings }) };
}

test('the server refuses text, even that of the manifest', async () => {
  const { client } = await locked({ persisted: false });
  expect((await failure(client.request(QUERIES.echo))).message).toBe('PersistedQueryOnly');
});

describe.each(['POST', 'GET'])('by %s', (method) => {
  test('a query, a mutation and an upload take one request each', async () => {
    const { client, server } = await locked({ method });
    expect(await client.request(QUERIES.echo, { variables: { text: 'é' } })).toEqual({ echo: 'é' });
    expect(await client.request(QUERIES.launch, { variables: { name: 'Tern' } })).toEqual({ launch: 'Tern' });
    const variables = { file: new Blob(['log']) };
    expect(await client.request(QUERIES.read, { variables })).toEqual({ read: 'log' });
    expect(server.heads.map((head) => head.method)).toEqual([method, 'POST', 'POST']);
  });

  test.each(['pages', 'parsed'])('paginate walks the query "%s"', async (name) => {
    const { client, server } = await locked({ method });
    expect(ids(await all(client.paginate(QUERIES[name], 'port.boats')))).toEqual(['ab', 'cd', 'e']);
    expect(server.heads).toHaveLength(3);
  });

  test('poll asks again', async () => {
    const { client } = await locked({ method });
    const answers = client.poll(QUERIES.echo, { interval: 0, variables: { text: 'a' } });
    await answers.next();
    expect((await answers.next()).value).toEqual({ echo: 'a' });
  });
});

test.each([{ query: { count: true } }, { mutation: { 'launch(name: "Tern")': true } }])(
  '%j is not listed, and its text is never sent',
  async (query) => {
    const { client, server } = await locked({ retries: 2 });
    const error = await failure(client.request(query, { full: true }));
    expect(error).toMatchObject({ name: 'ResponseError', message: 'PersistedQueryNotFound' });
    expect([server.bodies.map((body) => 'query' in body), server.launched]).toEqual([[false], []]);
  },
);

test('nor is it sent to a server without support, or in a retry', async () => {
  const { url, requests } = await scripted(
    [503],
    [200, { errors: [{ message: 'PersistedQueryNotSupported' }] }],
  );
  const client = createClient({ url, persisted: 'only', retries: 1 });
  await failure(client.request(QUERIES.echo));
  await failure(client.request(QUERIES.echo));
  expect(requests.map(({ body }) => 'query' in body)).toEqual([false, false, false]);
});

test('a mutation is not retried', async () => {
  const { url, requests } = await scripted([503]);
  await failure(createClient({ url, persisted: 'only', retries: 2 }).request({ mutation: { launch: true } }));
  expect(requests).toHaveLength(1);
});

test("the toRequest of a schema sends what is listed for lift's query", async () => {
  const { lift, toRequest } = withSchema(typeDefs);
  const pages = (first) => pagesOf({ __args: { ...__args, first }, pageInfo: { __scalars: true } });
  const { client } = await locked({ toRequest }, { pages: lift(pages(1)) });
  expect(ids(await all(client.paginate(pages(3), 'port.boats')))).toEqual(['abc', 'de']);
});

test.each([
  ['no pageInfo', pagesOf({ __args })],
  ['no cursor variable', pagesOf({ pageInfo })],
  ['a shared one', { query: { ...QUERIES.pages.query, echo: { __args: { text: __args.after } } } }],
])('paginate refuses a query with %s, and sends nothing', async (_, query) => {
  const { client, server } = await locked({}, { query });
  const error = await failure(client.paginate(query, 'port.boats').next());
  expect([error.code, error.path, server.heads]).toEqual(['INVALID_QUERY', ['query', 'port', 'boats'], []]);
  expect(error.message).toContain('for after, and select pageInfo { hasNextPage endCursor }');
});

test('paginate reports a pageInfo that is skipped', async () => {
  const { client } = await locked();
  const error = await failure(client.paginate(QUERIES.skipped, 'port.boats').next());
  expect(error.message).toBe('port.boats has no pageInfo.hasNextPage.');
});

describe.each([
  ['graphql-ws', ws],
  ['graphql-sse', sse],
])('over %s', (_, transport) => {
  async function connect() {
    const { server, find } = await locked();
    // Yoga's plugin sees only HTTP.
    function onSubscribe(_context, _id, { query, variables, extensions }) {
      const text = !query && find(extensions?.persistedQuery?.sha256Hash);
      if (!text) return [new GraphQLError('PersistedQueryNotFound')];
      return { schema: server.schema, document: parse(text), variableValues: variables };
    }
    const { subscriptions } = listen(server, transport, { onSubscribe });
    return createClient({ url: server.url, persisted: 'only', subscriptions });
  }

  test('a listed subscription runs', async () => {
    const events = (await connect()).subscribe(QUERIES.countdown, { variables: { from: 2 } });
    expect(await all(events)).toEqual([{ countdown: 2 }, { countdown: 1 }]);
  });

  test('another is refused', async () => {
    const events = (await connect()).subscribe({ subscription: { bell: true } });
    expect(await failure(all(events))).toMatchObject({
      name: 'ResponseError',
      message: 'PersistedQueryNotFound',
    });
  });
});

test('a subscription that is left while its hash is computed never starts', async () => {
  const subscribe = jest.fn();
  const client = createClient({ url: '/', persisted: 'only', subscriptions: { subscribe } });
  const events = client.subscribe({ subscription: { bell: true } });
  const [first] = await Promise.all([events.next(), events.return()]);
  expect([first.done, subscribe.mock.calls]).toEqual([true, []]);
});
