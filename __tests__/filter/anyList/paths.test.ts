import { parse, validate } from 'graphql';
import { EnumType, jsonToGraphQLQuery, VariableType } from 'plainql';
import { hasura, toListQuery } from 'plainql/filter';
import { withSchema } from 'plainql/graphql';
import { github } from '../../support/github';
import { refusal } from '../../support/refusal';
import { HASURA, rule } from '../lists/schemas';
import { BOATS, served } from './served';

const SDL = `
  enum Sea { NORTH IRISH } input Near { seas: [Sea!] miles: Int } input Scope { year: Int! } input Any { q: String }
  interface Vessel { id: Int! } type Tug implements Vessel { id: Int! } union Thing = Boat | Tug
  type BoatList { items: [Boat] totalCount: Int } type Cart { items: [Boat] total: Int currency: String }
  type Pier { boats(sea: Sea, near: Near): BoatList, pier(number: Int): Pier, old(scope: Scope!, any: Any!): [Boat] }
  type Port { id: ID! items: [Boat] pier(number: Int!): Pier }
  type Query {
    port(code: String!, sea: Sea): Port, ports: [Port], fleet: BoatList, vessels: [Vessel], things: [Thing]
    cart: Cart, names: [String], relay: Query
  }`;

describe('lists({ all: true })', () => {
  test('has what gives rows, at the root and one field down', () => {
    const { lists } = withSchema(`type Boat { id: Int! } ${SDL}`);
    expect(lists()).toEqual([]);
    expect(lists({ all: true })).toEqual(['port.items', 'ports', 'fleet', 'vessels', 'cart.items']);
  });

  test("has a family's lists too", () => {
    const { lists } = withSchema(HASURA);
    expect(lists({ all: true })).toEqual(expect.arrayContaining(lists()));
  });
});

test.each([
  ['port.pir.boats', 'UNKNOWN_FIELD', /"pir" is not a field of port. Use one of items, pier/],
  ['prt.items', 'UNKNOWN_FIELD', /"prt" is not a root field .* Use one of port.items/],
  ['ports.items', 'UNSUPPORTED', /only under a single object/],
  ['port', 'UNSUPPORTED', /port is not a list: .* Use one of port.items/],
  ['fleet.items', 'UNSUPPORTED', /only one page of the rows. The list is fleet/],
  ['things', 'UNSUPPORTED', /Its rows are a union/],
])('list(%j) is refused', (path, code, message) => {
  expect(refusal(() => served(SDL, path))).toMatchObject({ code, message: expect.stringMatching(message) });
});

test('rows may be an interface', () => {
  const root = { vessels: [{ id: 1, __typename: 'Tug' }] };
  expect(served(SDL, 'vessels', { root }).page({}, { paths: ['id', '__typename'] }).rows).toEqual(
    root.vessels,
  );
});

describe('a nested list', () => {
  const open = (root?: object) => served(SDL, 'port.pier.boats', { root });
  const parentArgs = { port: { code: 'A' }, pier: { number: 2 } };

  test("stands under its parents, and takes JSON's strings for enum values", () => {
    const options = {
      parentArgs: { ...parentArgs, port: { code: 'NORTH', sea: 'IRISH' } },
      args: { sea: new EnumType('NORTH'), near: { seas: ['IRISH'], miles: 2 } },
    };
    expect(open().print({}, options)).toBe(
      'port (code: "NORTH", sea: IRISH) { pier (number: 2) { boats (sea: NORTH, near: {seas: [IRISH], miles: 2}) { items { id name } totalCount } } }',
    );
  });

  test('is read from under them', () => {
    const root = { port: { pier: { boats: { items: BOATS, totalCount: 45 } } } };
    expect(open(root).page({}, { parentArgs })).toEqual({ rows: BOATS, total: 45 });
    expect(open(root).page({}, { parentArgs, paths: [] })).toEqual({ rows: [], total: 45 });
  });

  test('takes variables', () => {
    const port = { code: new VariableType('code') };
    const { query } = toListQuery({}, { ...open().list, parentArgs: { ...parentArgs, port } });
    expect(jsonToGraphQLQuery(query)).toContain('port (code: $code)');
  });

  test.each([[['id']], [[]]])('is an error if a parent is null, with the paths %j', (paths) => {
    expect(refusal(() => open({ port: { pier: null } }).page({}, { parentArgs, paths }))).toMatchObject({
      path: ['port', 'pier'],
      message: expect.stringMatching(/null for pier.* Check parentArgs.pier/),
    });
  });

  test.each<[object, string, RegExp]>([
    [{ parentArgs: undefined }, 'parentArgs.port.code', /parentArgs: \{ port: \{ code: … \} \}/],
    [
      { parentArgs: { ...parentArgs, pier: { number: null } } },
      'parentArgs.pier.number',
      /needs the argument/,
    ],
    [{ parentArgs: { code: 'A' } }, 'parentArgs.code', /not a parent .* Use port, pier/],
    [{ parentArgs: { ...parentArgs, pier: 2 } }, 'parentArgs.pier', /Give an object/],
    [{ parentArgs: { port: { cod: 'A' } } }, 'parentArgs.port.cod', /Use code, sea/],
    [{ args: { near: { seas: ['RED'] } } }, 'args.near.seas.0', /Use one of NORTH, IRISH/],
    [{ args: { ocean: 1 } }, 'args.ocean', /Use sea, near/],
    [{ dialect: hasura }, '', /Spread list.dialect/],
  ])('refuses %j', (options, path, message) => {
    const error = refusal(() => open().print({}, { parentArgs, ...options }));
    expect([error.path.join('.'), error.message]).toEqual([path, expect.stringMatching(message)]);
  });

  test('names the second of two like parents by its path', () => {
    const options = { parentArgs: { ...parentArgs, 'port.pier.pier': { number: 3 } } };
    expect(served(SDL, 'port.pier.pier.boats').print({}, options)).toContain(
      'pier (number: 2) { pier (number: 3)',
    );
  });

  test('sends {} for a required input that needs no key, and asks for the others', () => {
    const { print } = served(SDL, 'port.pier.old');
    expect(print({}, { parentArgs, args: { scope: { year: 1 } } })).toContain(
      'old (scope: {year: 1}, any: {})',
    );
    expect(refusal(() => print({}, { parentArgs })).message).toMatch(/args: \{ scope: \{ year: … \} \}/);
  });
});

describe('a family', () => {
  const sdl = `input Op { _eq: Int _is_null: Boolean } input Boat_bool_exp { id: Op } type Count { count: Int! }
    type Boat_aggregate { aggregate: Count }
    type Port { boats(where: Boat_bool_exp, limit: Int): [Boat!]! boats_aggregate(where: Boat_bool_exp): Boat_aggregate! }
    type Query { port(id: Int!): Port boats(where: Boat_bool_exp): [Boat!]! boats_aggregate(where: Boat_bool_exp): Boat_aggregate! }`;

  test('is recognised under a parent too, where it counts beside the list', () => {
    const view = { filter: rule('id', 'eq', 2), page: { limit: 5 } };
    expect(served(sdl, 'port.boats').print(view, { parentArgs: { port: { id: 1 } } })).toBe(
      'port (id: 1) { boats (where: {id: {_eq: 2}}, limit: 5) { id name } boats_aggregate (where: {id: {_eq: 2}}) { aggregate { count } } }',
    );
  });

  test('takes no declaration that says something', () => {
    expect(served(sdl, 'boats', { declaration: { filters: {} } }).list.source).toEqual(
      served(sdl, 'boats').list.source,
    );
    expect(refusal(() => served(sdl, 'boats', { declaration: { firstPage: 1 } })).message).toMatch(
      /^firstPage: boats is a Hasura list/,
    );
  });
});

test('a dialect needs no argument, and or or, and serves a nested list', () => {
  const dialect = {
    name: 'Flat',
    operators: { eq: '', gt: '_gt' },
    field: (name, test) =>
      Object.fromEntries(Object.entries(test).map(([suffix, value]) => [name + suffix, value])),
    sort: () => undefined,
    page: (limit, offset) => ({ limit, offset }),
  };
  const sdl = 'type Port { boats(name: String, id_gt: Int, limit: Int): [Boat] } type Query { port: Port }';
  const { print } = served(sdl, 'port.boats', { declaration: { dialect } });
  const rules = [rule('name', 'eq', 'Tern'), rule('id', 'gt', 2)];
  expect(print({ filter: { and: rules }, page: { limit: 5 } })).toBe(
    'port { boats (name: "Tern", id_gt: 2, limit: 6) { id name } }',
  );
  expect(refusal(() => print({ filter: { or: rules } })).code).toBe('UNSUPPORTED');
  expect(refusal(() => print({ filter: rules[0] }, { args: { name: 'Skua' } })).code).toBe('CONFLICT');
});

test("GitHub's issues are sorted, paged and counted with nothing declared", () => {
  const { query } = toListQuery(
    { sort: [{ field: 'updatedAt', direction: 'desc' }] },
    {
      ...withSchema(github).list('repository.issues', { depth: 1 }),
      paths: ['title', 'labels.name'],
      parentArgs: { repository: { owner: 'graphql', name: 'graphql-js' } },
    },
  );
  const text = jsonToGraphQLQuery(query);
  expect(validate(github, parse(text))).toEqual([]);
  expect(text).toContain(
    'issues (orderBy: {field: UPDATED_AT, direction: DESC}, first: 100) { nodes { title labels (first: 100) { nodes { name } pageInfo { hasNextPage } } } pageInfo { hasNextPage endCursor } totalCount }',
  );
});
