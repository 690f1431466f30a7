import { parse, print } from 'graphql';
import { format, fragment, jsonToGraphQLQuery, toRequest, variable } from 'plainql';
import { persist } from 'plainql/compose';
import { toDocument, withSchema } from 'plainql/graphql';
import { refusal } from '../support/refusal';

const bound = withSchema(`
  type Person { name: String, pin(n: Int): Int, boat: Boat }
  type Boat { pin: Int, owner(n: Int): Person, coowner: Person, crew: [Person] }
  type Query { boat: Boat, owner: Person }`);

const PRINTERS: Record<string, (query, options) => string | Promise<string>> = {
  jsonToGraphQLQuery,
  format,
  toRequest: (query, options) => toRequest(query, options).query,
  toDocument: (query, options) => print(toDocument(query, options)),
  persist: async (query, options) => (await persist({ query }, options)).operations[0].body,
  "a schema's toRequest": (query, options) => bound.toRequest(query, options).query,
  lift: (query, options) => jsonToGraphQLQuery(bound.lift(query, options)),
  prune: (query, options) => jsonToGraphQLQuery(bound.prune(query, options)),
};

const person = { name: true, pin: true };

describe.each([
  [
    'at any depth, and only right under its parent',
    'owner.pin',
    { owner: { ...person, boat: { pin: true, owner: person, coowner: person } } },
    '{ owner { name boat { pin owner { name } coowner { name pin } } } }',
  ],
  [
    'under all its parents',
    'boat.owner.pin',
    { owner: person, boat: { owner: person } },
    '{ owner { name pin } boat { owner { name } } }',
  ],
  [
    'from the operation',
    'query.owner.pin',
    { owner: person, boat: { owner: person } },
    '{ owner { name } boat { owner { name pin } } }',
  ],
  [
    'through inline fragments',
    'boat.owner.pin',
    {
      boat: {
        __on: [{ __typeName: 'Boat', owner: { '... on Person': { name: true, __on: { pin: true } } } }],
      },
    },
    '{ boat { ... on Boat { owner { ... on Person { name } } } } }',
  ],
  [
    'in sample lists',
    'crew.pin',
    { boat: { crew: [{ name: 'Ada', pin: 7 }] } },
    '{ boat { crew { name } } }',
  ],
  [
    'by the keys of the answer',
    'boss.pin',
    {
      boat: { boss: { __aliasFor: 'owner', ...person }, owner: person },
      'boss: owner': { name: true, 'pin(n: 1)': true },
    },
    '{ boat { boss: owner { name } owner { name pin } } boss: owner { name } }',
  ],
  [
    'with a parent that it empties',
    'owner.pin',
    { boat: { pin: true, owner: { pin: true } } },
    '{ boat { pin } }',
  ],
  [
    'in a fragment object',
    'owner.pin',
    { owner: { __all_on: [fragment('Who', 'Person', person)] } },
    '{ owner { ...Who } } fragment Who on Person { name }',
  ],
])('a path strips its field %s', (_, path, query, expected) => {
  test.each(Object.entries(PRINTERS))('in %s', async (_, run) => {
    expect(print(parse(await run({ query }, { ignoreFields: [path] })))).toBe(print(parse(expected)));
  });
});

const options = { ignoreFields: ['owner.pin'] };

test('a key that is spelt like the path goes too', () => {
  expect(jsonToGraphQLQuery({ 'owner.pin': 7, owner: { ...person, 'owner.pin': 7 } }, options)).toBe(
    'owner { name }',
  );
});

test('a path takes its field out of __scalars', () => {
  const query = {
    boat: { __scalars: true, owner: { __on: { __scalars: true } }, crew: { __scalars: true } },
  };
  const expected = 'query { boat { pin owner { ... { name } } crew { name pin } } }';
  expect(bound.toRequest({ query }, options).query).toBe(expected);
  expect(bound.toRequest(bound.prune({ query }, options)).query).toBe(expected);
});

test('what is stripped is not read, declared or validated', () => {
  const owner = { name: true, pin: { __args: { n: variable('Int!') }, nothing: true } };
  expect(toRequest({ query: { owner } }, options)).toEqual({
    query: 'query { owner { name } }',
    variables: {},
  });
  expect(bound.validate({ query: { owner } }, options)).toEqual([]);
});

test('a fragment object that a path changes in only one of its places is a conflict', () => {
  const who = { __all_on: [fragment('Who', 'Person', person)] };
  const query = { query: { boat: { owner: who, crew: who } } };
  for (const run of [jsonToGraphQLQuery, toRequest])
    expect(refusal(() => run(query, options)).code).toBe('CONFLICT');
});

test('a path applies within a top-level fragment', () => {
  const query = { query: { boat: { '...Bits': true } }, 'fragment Bits on Boat': { owner: person } };
  expect(toRequest(query, options).query).toBe(
    'query { boat { ...Bits } } fragment Bits on Boat { owner { name } }',
  );
});

test('entries that are no strings, or no whole paths, strip nothing', () => {
  const ignoreFields: any = [null, 7, '.pin', 'owner.', 'wner.pin', 'owner..pin'];
  expect(jsonToGraphQLQuery({ owner: person }, { ignoreFields })).toBe('owner { name pin }');
});
