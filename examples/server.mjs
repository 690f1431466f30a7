// A small GraphQL server with filters in Hasura's style, as far as start.mjs uses them.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { createSchema, createYoga } from 'graphql-yoga';

const boats = [
  { name: 'Tern', rig: 'KETCH', length: 12.5, pin: '4711' },
  { name: 'Puffin', rig: 'SLOOP', length: 8, pin: '1234' },
  { name: 'Gannet', rig: 'KETCH', length: null, pin: '0000' },
  { name: 'Skua', rig: 'YAWL', length: 9, pin: '9999' },
];

const tests = {
  _eq: (cell, value) => cell === value,
  _in: (cell, values) => values.includes(cell),
  _lte: (cell, value) => cell !== null && cell <= value,
  _is_null: (cell, isNull) => (cell === null) === isNull,
};

function passes(boat, { _and = [], _or, ...columns }) {
  return (
    _and.every((part) => passes(boat, part)) &&
    (_or?.some((part) => passes(boat, part)) ?? true) &&
    Object.entries(columns).every(([name, test]) =>
      Object.entries(test).every(([op, value]) => tests[op](boat[name], value)),
    )
  );
}

const schema = createSchema({
  typeDefs: `
    enum Rig { KETCH SLOOP YAWL }
    input RigTest { _eq: Rig, _in: [Rig!] }
    input FloatTest { _lte: Float, _is_null: Boolean }
    input Where { _and: [Where!], _or: [Where!], rig: RigTest, length: FloatTest }
    type Boat { name: String!, rig: Rig!, length: Float, pin: String! }
    type Query { boats(where: Where! = {}, limit: Int): [Boat!]! }`,
  resolvers: {
    Query: { boats: (_, { where, limit }) => boats.filter((boat) => passes(boat, where)).slice(0, limit) },
  },
});

export async function startServer() {
  const server = createServer(createYoga({ schema })).listen(0, '127.0.0.1');
  await once(server, 'listening');
  return { url: `http://127.0.0.1:${server.address().port}/graphql`, stop: () => server.close() };
}
