import { parse, validate as validateText } from 'graphql';
import { fragment, jsonToGraphQLQuery, toRequest, variable, VariableType } from 'plainql';
import { fromGraphQL, withSchema } from 'plainql/graphql';
import { fleet } from '../support/fleet';
import { github } from '../support/github';
import { refusal } from '../support/refusal';

const { prune, validate, toRequest: lifted } = withSchema(fleet);
const print = (query, options?) => jsonToGraphQLQuery(prune(query, options));
const normal = (text) => jsonToGraphQLQuery(fromGraphQL(text));
const onBoat = (sample, options?) => print(sample, { typeName: 'Boat', ...options });

test.each([
  ['an unknown field', '{ boats { id mast } tide { height } }', '{ boats { id } }'],
  ['a field behind an alias', '{ boats { name: mast mast: name } }', '{ boats { mast: name } }'],
  ['an emptied branch', '{ boats { id owner { port { depth } } } }', '{ boats { id } }'],
  ['an object field without a selection', '{ boats { id owner cargo crew(first: 1) } }', '{ boats { id } }'],
  ['the selection of a leaf', '{ boats { rig @cached { code } } }', '{ boats { rig @cached } }'],
  [
    'a field that the interface lacks',
    '{ node(id: 1) { id name ... on Boat { name } } }',
    '{ node(id: 1) { id ... on Boat { name } } }',
  ],
  [
    'a field of a union',
    '{ boats { cargo { id __typename ... on Node { id } } } }',
    '{ boats { cargo { __typename ... on Node { id } } } }',
  ],
  [
    'a fragment on an unknown type, a scalar or an input',
    '{ boats { id ... on Raft { id } ... on JSON { __typename } ...F } } fragment F on Where { id }',
    '{ boats { id } }',
  ],
  [
    'a fragment that cannot apply, only there',
    '{ boats { ...P ... on Port { code } owner { ...P } } } fragment P on Person { name }',
    '{ boats { owner { ...P } } } fragment P on Person { name }',
  ],
  [
    'a chain of emptied fragments',
    '{ boats { id owner { ...A } } } fragment A on Node { ... { ...B } } fragment B on Person { age }',
    '{ boats { id } }',
  ],
  [
    'an unused variable or fragment',
    'query ($a: Depth, $b: Int, $c: Int) @cached(ttl: $c) { tide(at: $a) { ...T } boats { ...B } } fragment T on Boat { id } fragment B on Boat { photo(size: $b) mast(at: $a) }',
    'query ($b: Int, $c: Int) @cached(ttl: $c) { boats { ...B } } fragment B on Boat { photo(size: $b) }',
  ],
  [
    'introspection outside the root',
    '{ __typename __schema { types { name size } } __type(name: "Boat") { name } boats { __typename __schema { description } } }',
    '{ __typename __schema { types { name } } __type(name: "Boat") { name } boats { __typename } }',
  ],
  [
    'an emptied operation beside others',
    'query A { tide } query B($n: Int!) { tide(n: $n) boats { id } } mutation C { remove sink } subscription D { wind }',
    'query B { boats { id } } mutation C { remove } subscription D { wind }',
  ],
])('%s goes', (_, before, after) => {
  const text = print(fromGraphQL(before));
  expect(normal(text)).toBe(normal(after));
  expect(validateText(fleet, parse(text))).toEqual([]);
});

test('arguments, directives and type conditions stay, known or not', () => {
  const text = `query ($t: Tenant, $on: Boolean!) @live { boats(where: { tenant: $t, mast: 2 }, mine: true) {
    id @include(if: $on) ... on Node @skip(if: $on) { id @mask } ...B @defer } } fragment B on Boat @tag { name }`;
  expect(print(fromGraphQL(text))).toBe(normal(text));
  const remove = { __args: { where: { id: undefined } } };
  expect(refusal(() => toRequest(prune({ mutation: { remove } }))).code).toBe('UNDEFINED_VALUE');
});

test('markers keep their values, and those of a removed field go', () => {
  const photo = { __args: { size: variable('Int', 64) } };
  const query = { query: { tide: { __args: { at: variable('Depth!') } }, boats: { photo } } };
  expect(toRequest(prune(query))).toEqual({
    query: 'query ($size: Int) { boats { photo (size: $size) } }',
    variables: { size: 64 },
  });
});

test.each([variable('Int', undefined, 'size'), new VariableType('size')])(
  'a variable keeps its value when the field that held it goes (%#)',
  (size) => {
    const query = {
      query: { tide: { chart: { __args: { size: variable('Int', 64, 'size') } } }, boats: { '...B': true } },
      'fragment B on Boat': { photo: { __args: { size } } },
    };
    expect(toRequest(prune(query))).toEqual({
      query: 'query ($size: Int) { boats { ...B } } fragment B on Boat { photo (size: $size) }',
      variables: { size: 64 },
    });
  },
);

test('arguments that a class gives are kept', () => {
  class Remove {
    count = 3;
    get __args() {
      return { where: { id: 7 } };
    }
  }
  expect(print({ mutation: { remove: new Remove() } })).toBe('mutation { remove (where: {id: 7}) }');
});

describe('fragments', () => {
  test('a fragment object stays one, on its own too', () => {
    const bits = fragment('Bits', 'Boat', { id: true, mast: true });
    expect(prune(bits)).toEqual({ __name: 'Bits', __typeName: 'Boat', id: true });
    expect(print({ query: { boats: { __all_on: [bits] } } })).toBe(
      'query { boats { ...Bits } } fragment Bits on Boat { id }',
    );
  });

  test('one that is emptied goes, however it is spread', () => {
    const logs = fragment('Logs', 'Raft', { logs: { count: true } });
    const boats = { id: true, '...Logs': true, __all_on: [logs, false], __on: [null, { mast: true }] };
    expect(print({ query: { boats } })).toBe('query { boats { id } }');
    expect(jsonToGraphQLQuery({ query: { boats: { id: true, __all_on: [prune(logs)] } } })).toBe(
      'query { boats { id } }',
    );
  });

  test('a fragment object stays defined when the field that held it goes', () => {
    const wrecks = { __all_on: [fragment('Bits', 'Boat', { id: true })] };
    expect(print({ query: { wrecks, boats: { '...Bits': true } } })).toBe(
      'query { boats { ...Bits } } fragment Bits on Boat { id }',
    );
  });

  test('a document of fragments keeps each that has something left', () => {
    const text = 'fragment A on Raft { ...B } fragment B on Node { id x ...C } fragment C on Boat { name }';
    expect(print(fromGraphQL(text))).toBe('fragment B on Node { id ...C } fragment C on Boat { name }');
  });

  test.each([
    ['{ boats { ...Elsewhere } }', 'MISSING_FRAGMENT'],
    ['{ boats { ...A } } fragment A on Boat { id ...A }', 'CYCLE'],
  ])('%s is refused', (text, code) => expect(refusal(() => prune(fromGraphQL(text))).code).toBe(code));
});

describe('a sample object', () => {
  test('loses the keys that are no names', () => {
    const sample = JSON.parse(
      '{"id":1,"sea-state":3,"0":{},"a.b":1,"$ref":"x","":1,"é":1,"two words":1,"__proto__":{"id":1},"constructor":1}',
    );
    expect(onBoat({ ...sample, owner: { 'e-mail': 'a', __args: { n: 1 } } })).toBe('id');
  });

  test.each([
    [{ 'a-b': { __args: 5 }, __on: 1, __name: '?' }],
    [[{ amount: 1 }]],
    [{}],
    [{ paid: false }],
    [[]],
    [new Date(0)],
    [new Map()],
  ])('keeps a custom scalar that holds %j as a leaf', (price) => expect(onBoat({ price })).toBe('price'));

  test('keeps the alias, arguments and directives of a leaf with data', () => {
    const pic = { __aliasFor: 'photo', __args: { size: 1 }, __directives: { cached: true }, url: 'a' };
    expect(onBoat({ pic, 'cost: price': { amount: 1 }, name: {} })).toBe(
      'pic: photo (size: 1) @cached cost: price',
    );
  });

  test('keeps a leaf whose data has no keys of its own', () => {
    const id = Object.create({ toJSON: () => '7' });
    expect(onBoat({ id, tags: new Set(['a']) })).toBe('id tags');
  });

  test("may be an ORM's row, which stands for what its toJSON gives", () => {
    const row = (dataValues) => Object.assign(Object.create({ toJSON: () => dataValues }), { dataValues });
    expect(onBoat(row({ id: 1, mast: 2, owner: row({ name: 'Ada' }) }))).toBe('id owner { name }');
    const boats = Object.assign(row({ name: 'Tern' }), { __args: { first: 1 }, id: true });
    expect(print({ query: { boats } })).toBe('query { boats (first: 1) { id } }');
  });

  test('is read by the first object of a list', () => {
    const crew = { edges: [null, [{ node: { name: 'Ada', age: 3 } }], { node: { id: 1 } }] };
    expect(onBoat([{ tags: ['a'], crew, owner: { boats: [] } }])).toBe(
      'tags crew { edges { node { name } } }',
    );
  });

  test('selects its falsy leaves with includeFalsyKeys, but no object field that is null', () => {
    const sample = { id: 0, name: '', built: null, sunk: false, owner: null, cargo: undefined, mast: null };
    expect(prune(sample, { typeName: 'Boat' })).toEqual({});
    expect(onBoat(sample, { includeFalsyKeys: true })).toBe('id name built sunk');
    expect(print({ __typename: null }, { includeFalsyKeys: true })).toBe('__typename');
  });

  test('may hold anything under a key that is unknown or ignored', () => {
    const boat: any = { id: 1, owner: { name: 'Ada' } };
    boat.cache = { boat, __on: 5 };
    boat.owner.boats = [boat];
    expect(onBoat(boat, { ignoreFields: ['boats'] })).toBe('id owner { name }');
    expect(refusal(() => onBoat(boat))).toMatchObject({ code: 'CYCLE', path: ['owner', 'boats'] });
  });

  test('may have a field that is named like an operation', () => {
    const api = withSchema('type Plan { id: ID } type User { subscription: Plan } type Query { me: User }');
    const sample = { subscription: { id: 1, seats: 2 } };
    expect(api.prune(sample, { typeName: 'User' })).toEqual({ subscription: { id: true } });
  });
});

test('__scalars stays where it selects something, and keeps its exceptions', () => {
  const owner = { __scalars: true, photo: false, age: true, 'sea-state': 1, name: { __aliasFor: 'nick' } };
  const pruned = prune({ query: { boats: { owner, cargo: { __scalars: true } } } });
  expect(pruned).toEqual({ query: { boats: { owner: { __scalars: true, photo: false, name: false } } } });
  expect(lifted(pruned).query).toBe('query { boats { owner { id } } }');
});

test('a bare selection is on the query type, and keeps its own reserved keys', () => {
  expect(prune({ boats: { id: true }, tide: true })).toEqual({ boats: { id: true } });
  const boats = prune({ __args: { first: 1 }, mast: true }, { typeName: 'Boat' });
  expect(jsonToGraphQLQuery({ boats, __typename: true })).toBe('__typename');
  expect(prune({})).toEqual({});
});

test.each([
  [fleet, 'query Tide($n: Int) @cached(ttl: $n) { tide(n: $n) }'],
  ['type Query { wind: Int }', 'mutation { __typename sink }'],
])('a query of which nothing is left prints as nothing, and cannot be sent (%#)', (schema, text) => {
  const pruned = withSchema(schema).prune(fromGraphQL(text));
  expect(jsonToGraphQLQuery(pruned)).toBe('');
  expect(refusal(() => toRequest(pruned)).message).toMatch(/Nothing is selected/);
});

test('a fault in what remains is left for validate', () => {
  const [fault] = validate(prune({ query: { boats: { speed: 7, mast: 2 } } }));
  expect(fault.message).toMatch(/^query.boats.speed: .*"wind"/);
});

test.each<[unknown, object, string, unknown[]]>([
  [{ query: { boats: { id: true } }, note: 'x' }, {}, 'INVALID_QUERY', ['query']],
  [{ query: { boats: { 'photo(size: 1)': { __args: { n: 1 } } } } }, {}, 'INVALID_TEXT', ['query', 'boats']],
  [
    { query: { boats: { __args: { first: NaN }, id: 1 } } },
    {},
    'INVALID_VALUE',
    ['query', 'boats', '__args', 'first'],
  ],
  [{ id: true }, { typeName: 'Raft' }, 'INVALID_OPTION', []],
  [{ id: true }, { ignoreFields: 'id' }, 'INVALID_OPTION', []],
  [{ query: { boats: { id: true } } }, { maxDepth: 2 }, 'TOO_DEEP', ['query', 'boats']],
  ['{ boats { id } }', {}, 'INVALID_QUERY', []],
  [{ 'query Fleet(': { boats: { id: true } } }, {}, 'INVALID_TEXT', []],
  [null, {}, 'INVALID_QUERY', []],
])('bad input is refused (%#)', (query, options, code, path) =>
  expect(refusal(() => prune(query as object, options))).toMatchObject({ code, path }),
);

test("an answer of GitHub's REST API serves as a selection on its GraphQL schema", () => {
  const api = withSchema(github);
  const sample = {
    name: 'plainql',
    full_name: 'a/plainql',
    description: null,
    owner: { login: 'a', site_admin: false },
    parent: null,
    license: { key: 'mit' },
    reactions: { '+1': 3 },
  };
  const fields = api.prune(sample, { typeName: 'Repository', includeFalsyKeys: true });
  expect(fields).toEqual({ name: true, description: true, owner: { login: true } });
  expect(api.validate({ query: { repository: { __args: { owner: 'a', name: 'b' }, ...fields } } })).toEqual(
    [],
  );
});
