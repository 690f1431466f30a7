import { withSchema } from 'plainql/graphql';
import { refusal } from '../../support/refusal';
import { each, open, rule, THE_GRAPH, typed } from '../lists/schemas';

// subsquid.live.ts shows that these spellings give the right rows.

const text = (name: string) =>
  `${each('eq not_eq contains containsInsensitive startsWith', (op) => `${name}_${op}: String`)} ${name}_in: [String!] ${name}_isNull: Boolean`;
const SDL = `
  scalar BigInt
  type Boat { id: String! name: String hull: BigInt! port: Port size: Size berths: [Berth!]! }
  type Port { id: String! name: String } type Size { code: String! name: String } type Berth { id: String! name: String }
  input BoatWhereInput { ${typed('AND OR', '[BoatWhereInput!]')} ${text('id')} ${text('name')} hull_gt: BigInt
    port: RowWhereInput size: SizeWhereInput ${typed('port_isNull size_isNull', 'Boolean')}
    ${typed('berths_some berths_none berths_every', 'RowWhereInput')} }
  input RowWhereInput { ${typed('AND OR', '[RowWhereInput!]')} ${text('id')} ${text('name')} }
  input SizeWhereInput { ${text('code')} ${text('name')} }
  enum Order { ${each('id name port_id port_name', (name) => `${name}_ASC ${name}_DESC ${name}_ASC_NULLS_FIRST`)} }
  type PageInfo { hasNextPage: Boolean! endCursor: String! } type BoatEdge { node: Boat! }
  type BoatsConnection { edges: [BoatEdge!]! pageInfo: PageInfo! totalCount: Int! }
  type Query {
    boats(where: BoatWhereInput, orderBy: [Order!], offset: Int, limit: Int): [Boat!]!
    boatsConnection(orderBy: [Order!]!, after: String, first: Int, where: BoatWhereInput): BoatsConnection!
  }`;

const { print } = open(SDL, 'boats');
const bare = { paths: ['id'], total: false };
const where = (filter) => /where: (.*), orderBy/.exec(print({ filter }, bare))![1];
const ascending = (...fields: string[]) => ({ sort: fields.map((field) => ({ field, direction: 'asc' })) });

test('its connection counts for the plain list, and is a list itself', () => {
  const view = { filter: rule('id', 'eq', 'a'), page: { limit: 5 } };
  expect(withSchema(SDL).lists()).toEqual(['boats', 'boatsConnection']);
  expect(print(view, { paths: ['id'] })).toBe(
    'boats (where: {id_eq: "a"}, orderBy: [id_ASC], limit: 5) { id } boatsConnection (orderBy: [id_ASC], where: {id_eq: "a"}) { totalCount }',
  );
  expect(open(SDL, 'boatsConnection').print({ page: { limit: 5, after: '5' } }, { paths: ['id'] })).toBe(
    'boatsConnection (orderBy: [id_ASC], first: 5, after: "5") { edges { node { id } } pageInfo { hasNextPage endCursor } totalCount }',
  );
});

test.each([
  [rule('name', 'contains', '5%_'), '{name_contains: "5%_"}'],
  [{ ...rule('name', 'startsWith', '5'), ignoreCase: true }, '{name_startsWith: "5"}'],
  [rule('hull', 'gt', '1e30'), `{hull_gt: "1${'0'.repeat(30)}"}`],
  [rule('name', 'in', []), '{id_eq: "", id_not_eq: ""}'],
  [rule('port.name', 'isNull'), '{OR: [{port: {name_isNull: true}}, {port_isNull: true}]}'],
  [rule('berths.name', 'isNull'), '{berths_some: {name_isNull: true}}'],
  [rule('berths', 'every', rule('id', 'eq', 'a')), '{berths_every: {id_eq: "a"}}'],
  [rule('size.name', 'eq', 'a'), '{size: {name_eq: "a"}}'],
  [rule('size', 'isNull'), '{size_isNull: true}'],
  [rule('size.code', 'ne', 'a'), '{OR: [{size: {code_not_eq: "a"}}, {size_isNull: true}]}'],
  [
    rule('size.name', 'ne', 'a'),
    '{OR: [{size: {name_not_eq: "a"}}, {size: {name_isNull: true}}, {size_isNull: true}]}',
  ],
])('%j is spelt with suffixes', (filter, spelt) => expect(where(filter)).toBe(spelt));

test('a sort may pass through a to-one, if its keys stand together', () => {
  expect(print(ascending('name', 'port.name', 'port.id'))).toContain(
    '[name_ASC, port_name_ASC, port_id_ASC, id_ASC]',
  );
  expect(refusal(() => print(ascending('port.name', 'name', 'port.id'))).path).toEqual(['sort']);
});

test("its imitation of The Graph's schema is not taken for that", () => {
  expect(withSchema(THE_GRAPH.replace('twin_:', 'id_is_null: Boolean twin_:')).lists()).toEqual([]);
});
