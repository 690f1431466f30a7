import { ApolloClient, HttpLink, InMemoryCache } from '@apollo/client';
import { cacheExchange, Client, fetchExchange } from '@urql/core';
import { print } from 'graphql';
import { request } from 'graphql-request';
import { createSchema, createYoga } from 'graphql-yoga';
import { fragment, variable } from 'plainql';
import { fromGraphQL, toDocument, toVariables, withSchema } from 'plainql/graphql';
import { refusal } from '../support/refusal';
import { serve } from '../support/server';

const bits = fragment('Bits', 'Boat', { id: true, name: true });
const boat = (id) => ({ 'query Boat': { boat: { __args: { id: variable('ID!', id) }, __all_on: [bits] } } });

test('the same text gives the same node, whatever the values', () => {
  expect(toDocument(boat(1))).toBe(toDocument(boat(2)));
  expect([toVariables(boat(1)), toVariables(boat(2), { variables: { id: 3 } })]).toEqual([
    { id: 1 },
    { id: 3 },
  ]);
});

test('a changed object gives another node', () => {
  const query = { query: { a: true, b: true } };
  const before = toDocument(query);
  query.query.b = false;
  expect([print(before), print(toDocument(query))]).toEqual(['{\n  a\n  b\n}', '{\n  a\n}']);
});

test('a required variable may wait for the client to supply it', () => {
  const query = { query: { boat: { __args: { id: variable('ID!') }, id: true } } };
  expect(print(toDocument(query))).toContain('($id: ID!)');
  expect(refusal(() => toVariables(query)).code).toBe('MISSING_VARIABLE');
});

test.each([
  ['number', 1000, (n) => ({ query: { [`f${n}`]: true } })],
  ['size', 3, (n) => ({ query: { f: { __args: { text: `${n}`.repeat(800_000) } } } })],
])('the cache is bounded in %s, and keeps what is in use', (_, count, other) => {
  const [idle, busy] = [{ query: { idle: true } }, { query: { busy: true } }];
  const [idleNode, busyNode] = [toDocument(idle), toDocument(busy)];
  for (let n = 0; n < count; n++) {
    toDocument(other(n));
    expect(toDocument(busy)).toBe(busyNode);
  }
  expect(toDocument(idle)).not.toBe(idleNode);
});

test.each([
  [{ boat: { id: true } }, undefined, 'INVALID_QUERY'],
  [fromGraphQL('query A { a } query B { b }'), undefined, 'INVALID_QUERY'],
  [toDocument(boat(1)), undefined, 'INVALID_QUERY'],
  [{ query: { __all_on: ['F'] } }, undefined, 'MISSING_FRAGMENT'],
  [{ query: { 'a {': true } }, { unsafeRawText: true }, 'INVALID_TEXT'],
])('refuses row %#', (query, options, code) =>
  expect(refusal(() => toDocument(query, options)).code).toBe(code),
);

describe('against graphql-yoga', () => {
  const names = new Map<string, string>();
  const schema = createSchema({
    typeDefs: `type Boat { id: ID!, name: String } type Query { boat(id: ID!): Boat }
      type Mutation { rename(id: ID!, name: String!): Boat }`,
    resolvers: {
      Query: { boat: (_, { id }) => ({ id, name: names.get(id) ?? `Hull ${id}` }) },
      Mutation: { rename: (_, { id, name }) => ({ id, name: names.set(id, name).get(id) }) },
    },
  });
  const rename = withSchema(schema).lift({
    mutation: { rename: { __args: { id: 1, name: 'The "Tern"' }, __scalars: true } },
  });
  let server;
  beforeAll(async () => void (server = await serve(createYoga({ schema, logging: false }))));
  afterAll(() => server.close());
  beforeEach(() => names.clear());

  const apollo = () =>
    new ApolloClient({ cache: new InMemoryCache(), link: new HttpLink({ uri: server.url }) });
  const CLIENTS = {
    'Apollo Client': (client = apollo()) => [
      async (query, variables) => (await client.query({ query, variables })).data,
      async (mutation, variables) => (await client.mutate({ mutation, variables })).data,
    ],
    urql: (client = new Client({ url: server.url, exchanges: [cacheExchange, fetchExchange] })) => [
      async (query, variables) => (await client.query(query, variables)).data,
      async (mutation, variables) => (await client.mutation(mutation, variables)).data,
    ],
    'graphql-request': () =>
      [0, 1].map(() => (document, variables) => request(server.url, document, variables)),
  };

  test.each(Object.keys(CLIENTS))('%s runs a query and a mutation', async (name) => {
    const [query, mutate] = CLIENTS[name]();
    const send = (run, object) => run(toDocument(object), toVariables(object));
    expect(await send(query, boat(1))).toMatchObject({ boat: { id: '1', name: 'Hull 1' } });
    expect(await send(query, boat(2))).toMatchObject({ boat: { id: '2', name: 'Hull 2' } });
    expect(await send(mutate, rename)).toMatchObject({ rename: { id: '1', name: 'The "Tern"' } });
    expect(await send(query, boat(1))).toMatchObject({ boat: { name: 'The "Tern"' } });
  });

  test("a fragment object reads from Apollo's cache", async () => {
    const client = apollo();
    await client.query({ query: toDocument(boat(5)), variables: toVariables(boat(5)) });
    expect(client.readFragment({ id: 'Boat:5', fragment: toDocument(bits) })).toMatchObject({
      name: 'Hull 5',
    });
  });
});
