import { createClient } from 'plainql/client';
import { withSchema } from 'plainql/graphql';
import { all, harbour, listen, scripted, typeDefs, ws } from './harbour';

const boats = { __args: { first: 2, local: 1 }, nodes: { id: true, secret: true } };
const query = { query: { port: { boats } } };
const printing = { ignoreFields: ['secret'], ignoreArgs: ['local'] };

test.each([undefined, withSchema(typeDefs).toRequest])(
  "every method prints with the client's options (%#)",
  async (toRequest) => {
    const server = await harbour();
    const { subscriptions } = listen(server, ws);
    const client = createClient({ url: server.url, subscriptions, toRequest, ...printing });
    const polls = client.poll(query, { interval: 1 });
    const answers: any[] = [
      await client.request(query),
      (await polls.next()).value,
      ...(await all(client.subscribe(query))),
      ...(await all(client.paginate(query, 'port.boats'))),
    ];
    await polls.return();
    const ids = ['ab', 'ab', 'ab', 'ab', 'cd', 'e'];
    expect(answers.map(({ port }) => port.boats.nodes)).toEqual(
      ids.map((page) => [...page].map((id) => ({ id }))),
    );
  },
);

test.each([
  [{ ignoreFields: ['id'] }, 'query { port { boats (first: 2) { nodes { secret } } } }'],
  [{ ignoreFields: [] }, 'query { port { boats (first: 2) { nodes { id secret } } } }'],
  [{ ignoreFields: undefined }, 'query { port { boats (first: 2) { nodes { id } } } }'],
])("a call's %j replaces that option alone, unless it is undefined", async (options, text) => {
  const { url, requests } = await scripted([200, { data: {} }]);
  await createClient({ url, ...printing }).request(query, options);
  expect(requests[0].body.query).toBe(text);
});

test("a call can switch off the client's option", async () => {
  const { url, requests } = await scripted([200, { data: {} }]);
  const client = createClient({ url, includeFalsyKeys: true });
  await client.request({ query: { a: true, b: 0 } });
  await client.request({ query: { a: true, b: 0 } }, { includeFalsyKeys: false });
  expect(requests.map(({ body }) => body.query)).toEqual(['query { a b }', 'query { a }']);
});

test.each<any>([{ ignoreFields: 'pin' }, { undefinedArgs: 'skip' }, { maxDepth: 'deep' }, { variables: {} }])(
  '%j is refused when the client is made',
  (options) => {
    expect(() => createClient({ url: '/', ...options })).toThrow(
      expect.objectContaining({ code: 'INVALID_OPTION', path: Object.keys(options) }),
    );
  },
);
