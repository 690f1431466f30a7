import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createSchema, createYoga } from 'graphql-yoga';
import { toRequest } from 'plainql';
import { createClient } from 'plainql/client';
import { withSchema } from 'plainql/graphql';
import { post, serve } from '../support/server';
import { declared, held, literal, pairs } from './consumer/lists';

// types.test.ts shows that the compiler takes one value for a list. This shows that a server reads it as that list.

const typeDefs = readFileSync(join(__dirname, 'consumer/lists.graphql'), 'utf8');
const resolvers = { Query: { echo: (_, args) => JSON.stringify(args) } };

let server;
beforeAll(async () => {
  server = await serve(createYoga({ schema: createSchema({ typeDefs, resolvers }), logging: false }));
});
afterAll(() => server.close());

const through = (write) => async (query, variables) => {
  const { data, errors } = await post(server.url, write(query, { variables }));
  expect(errors).toBeUndefined();
  return data;
};

describe.each([
  ['toRequest', through(toRequest)],
  ['withSchema', through(withSchema(typeDefs).toRequest)],
  ['the client', (query, variables) => createClient({ url: server.url }).request(query, { variables })],
])('through %s', (_, send) => {
  const received = async (query, variables = {}) => JSON.parse((await send(query, variables)).echo);

  test.each(pairs)('the variables %j mean %j', async (short, long) => {
    expect(await received(declared, short)).toEqual(await received(declared, long));
  });

  test.each([
    ['an argument', literal],
    ["a marker's value", held],
  ])('%s may be one value too', async (_, query) => {
    expect(await received(query)).toEqual({
      ids: ['7'],
      cells: [[1]],
      rigs: ['KETCH'],
      batches: [{ tags: ['a'], more: [{ rigs: ['KETCH'] }], pick: { ids: ['1'] } }],
    });
  });
});
