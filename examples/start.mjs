// Builds a query from an object, sends it to a GraphQL server on 127.0.0.1 and prints both: npm start
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createSchema, createYoga } from 'graphql-yoga';
import { EnumType, jsonToGraphQLQuery } from 'plainql';

const boats = [
  { name: 'Tern', rig: 'KETCH', length: 12.5, pin: '4711' },
  { name: 'Puffin', rig: 'SLOOP', length: 8, pin: '1234' },
  { name: 'Old "Salt"', rig: 'KETCH', length: 16, pin: '0000' },
];

const schema = createSchema({
  typeDefs: `
    enum Rig { KETCH SLOOP }
    type Boat { name: String!, rig: Rig!, length: Float!, pin: String! }
    type Query { boats(rig: Rig): [Boat!]! }`,
  resolvers: { Query: { boats: (_, { rig }) => boats.filter((boat) => !rig || boat.rig === rig) } },
});

const server = createServer(createYoga({ schema })).listen(0, '127.0.0.1');
await once(server, 'listening');

try {
  const query = jsonToGraphQLQuery(
    { query: { boats: { __args: { rig: new EnumType('KETCH') }, name: true, length: true, pin: true } } },
    { pretty: true, ignoreFields: ['pin'] },
  );
  const response = await fetch(`http://127.0.0.1:${server.address().port}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify({ query }),
  });
  console.log(`Query:\n${query}\n\nAnswer:\n${JSON.stringify(await response.json(), null, 2)}`);
} finally {
  server.close();
  server.closeAllConnections();
}
