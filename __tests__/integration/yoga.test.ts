import { createSchema, createYoga } from 'graphql-yoga';
import { EnumType, jsonToGraphQLQuery, VariableType } from 'plainql';
import { post, serve } from '../support/server';

const fleet = [
  { __typename: 'Boat', name: 'Tern', rig: 'KETCH' },
  { __typename: 'Raft', logs: 9 },
];
const schema = createSchema({
  typeDefs: `
    enum Rig { KETCH SLOOP }
    type Boat { name: String!, rig: Rig!, built: String, tags: [String] }
    type Raft { logs: Int! }
    union Vessel = Boat | Raft
    input NewBoat { name: String!, rig: Rig!, built: String, tags: [String] }
    type Query { fleet(first: Int = 10): [Vessel!]! }
    type Mutation { launch(boat: NewBoat!): Boat! }`,
  resolvers: {
    Query: { fleet: (_, { first }) => fleet.slice(0, first) },
    Mutation: { launch: (_, { boat }) => boat },
  },
});

let server;
beforeAll(async () => (server = await serve(createYoga({ schema }))));
afterAll(() => server.close());

test('a query with variables, aliases, fragments and directives is answered', async () => {
  const query = jsonToGraphQLQuery({
    query: {
      __variables: { n: 'Int', brief: 'Boolean!' },
      all: {
        __aliasFor: 'fleet',
        __args: { first: undefined },
        __all_on: [
          {
            __name: 'Bits',
            __typeName: 'Boat',
            name: true,
            rig: { __directives: { skip: { if: '$brief' } } },
          },
        ],
        __on: { __typeName: 'Raft', logs: true },
      },
      'some: fleet': { __args: { first: new VariableType('n') }, __typename: true },
    },
  });
  expect(await post(server.url, { query, variables: { n: 1, brief: true } })).toEqual({
    data: { all: [{ name: 'Tern' }, { logs: 9 }], some: [{ __typename: 'Boat' }] },
  });
});

test('a mutation delivers its values unchanged', async () => {
  const boat = {
    name: '"}) { rig } # \\u0041\r\n😀\0',
    rig: new EnumType('SLOOP'),
    built: new Date(0),
    tags: ['$a', null],
  };
  const query = jsonToGraphQLQuery({
    mutation: { launch: { __args: { boat }, name: 1, rig: 1, built: 1, tags: 1 } },
  });
  expect(await post(server.url, { query })).toEqual({
    data: { launch: { ...boat, rig: 'SLOOP', built: '1970-01-01T00:00:00.000Z' } },
  });
});
