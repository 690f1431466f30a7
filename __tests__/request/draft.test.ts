import fc from 'fast-check';
import * as plainql from 'plainql';
import { createClient } from 'plainql/client';
import { toDocument, withSchema } from 'plainql/graphql';
import { compileTree } from '../../src/request/compile';
import { finishDraft } from '../../src/request/draft/finishDraft';
import { printDraft } from '../../src/request/draft/printDraft';
import { requestOf } from '../../src/request/toRequest';
import { valuesOf } from '../../src/request/variables';
import { oldOptions, oldQuery } from '../support/oldNotation';
import { withOddObjects } from '../support/placeholders';
import { holds } from '../support/property';
import { requestCall } from '../support/randomRequest';

// Most requests are made from the printer's text, with no tree. These tests hold that short way to the long one.

const { fragment, toRequest, variable, VariableType } = plainql;

function byTree(query, options) {
  const { operation, text } = compileTree(query, options);
  return requestOf(operation, text, valuesOf(operation, options.variables, options));
}

function outcome(run: () => unknown) {
  try {
    return { json: JSON.stringify(run()) };
  } catch (error) {
    if (!(error instanceof plainql.QueryError)) throw error;
    return { code: error.code, path: error.path, message: error.message };
  }
}

/** A copy in which every key is a getter and every string in a list has a `toJSON`, with the count of each one's runs. */
function watched(query) {
  const runs: number[] = [];
  function counted(value) {
    const index = runs.push(0) - 1;
    return () => (runs[index]++, value);
  }
  function copy(value, isArgument = false) {
    if (typeof value === 'string' && isArgument) return { toJSON: counted(value) };
    if (Array.isArray(value)) return value.map((item) => copy(item, isArgument));
    if (value?.constructor !== Object || value.toJSON) return value;
    const object = {};
    for (const [key, item] of Object.entries(value)) {
      const child = copy(item, isArgument || key === '__args');
      // Top-level keys, and those that tell what an object is, are looked at before it is read.
      const isPlain =
        value === query || ['__name', '__typeName', '__directives', '__aliasFor', '__args'].includes(key);
      Object.defineProperty(object, key, {
        enumerable: true,
        ...(isPlain ? { value: child } : { get: counted(child) }),
      });
    }
    return object;
  }
  return { query: copy(query), runs };
}

test('text, variables and errors are those of the tree', () => {
  const seen = { drafted: 0, withMarkers: 0, byTree: 0, refused: 0 };
  holds(
    requestCall,
    ([query, options]) => {
      const expected = outcome(() => byTree(query, options));
      expect(outcome(() => toRequest(query, options))).toEqual(expected);
      const [key, ...others] = Object.keys(query);
      const drafted = !others.length && finishDraft(printDraft(query, options), key, options.operationName);
      seen[
        expected.code
          ? 'refused'
          : !drafted
            ? 'byTree'
            : drafted.operation.markers.size
              ? 'withMarkers'
              : 'drafted'
      ]++;
    },
    3000,
  );
  for (const count of Object.values(seen)) expect(count).toBeGreaterThan(60);
});

test('so they are for inherited keys, subclasses and proxies', () => {
  holds(
    fc.tuple(oldQuery, oldOptions),
    ([drawn, options]) => {
      const query = withOddObjects(drawn, plainql);
      expect(outcome(() => toRequest(query, options))).toEqual(outcome(() => byTree(query, options)));
    },
    300,
  );
});

test('no getter or toJSON of a random query runs twice, and the request is the same', () => {
  holds(
    requestCall,
    ([plain, given]) => {
      // Near a limit the query is printed again, and with includeFalsyKeys a `false` is looked at twice.
      const options = { ...given, maxNodes: undefined, maxDepth: undefined, includeFalsyKeys: false };
      const expected = outcome(() => byTree(watched(plain).query, options));
      const { query, runs } = watched(plain);
      expect(outcome(() => toRequest(query, options))).toEqual(expected);
      if (!expected.code) expect(Math.max(0, ...runs)).toBeLessThan(2);
    },
    1000,
  );
});

describe.each([
  ['toRequest', (query) => toRequest(query).query],
  ['toDocument', (query) => JSON.stringify(toDocument(query))],
  [
    "a schema's toRequest",
    (query) =>
      JSON.stringify(
        withSchema(
          'type Query { f(a: String, b: String): T, g(n: Int): Int } type T { id: ID, x: ID }',
        ).toRequest(query),
      ),
  ],
])('%s runs a getter and a toJSON once', (_, send) => {
  test.each([
    ['a plain query', {}],
    ['a marker', { g: { __args: { n: variable('Int', 1) } } }],
    ['an unused variable', { __variables: { n: 'Int' } }],
    ['a key form', { 'g(n: 1)': true }],
    ['a key form and a marker', { 'g(n: 1)': true, 'h: g': { __args: { n: variable('Int', 1) } } }],
    ['a fragment object', { __all_on: [fragment('F', 'Query', { g: true })] }],
  ])('beside %s', (_, rest) => {
    const [get, toJSON, off] = [jest.fn(() => 'first'), jest.fn(() => 'second'), jest.fn(() => false)];
    const args = jest.fn(() => Object.defineProperty({ b: { toJSON } }, 'a', { get, enumerable: true }));
    const f = Object.defineProperties(
      { id: true },
      { __args: { get: args, enumerable: true }, x: { get: off, enumerable: true } },
    );
    expect(send({ query: { f: Object.freeze(f), ...rest } })).toMatch(/second.*first/);
    for (const mock of [get, toJSON, off, args]) expect(mock).toHaveBeenCalledTimes(1);
  });
});

test.each([
  ['its own toRequest', undefined, {}],
  ['its own toRequest, of several operations', undefined, { 'query Other': { ok: true } }],
  [
    "a schema's toRequest",
    withSchema('type Query { ok: Int } type Mutation { save(a: ID, b: ID): ID }').toRequest,
    {},
  ],
])("a client's mutation runs a getter and a toJSON once, with %s", async (_, toRequest, others) => {
  const [get, toJSON] = [jest.fn(() => 'first'), jest.fn(() => 'second')];
  const __args = Object.defineProperty({ b: { toJSON } }, 'a', { get, enumerable: true });
  const fetch = jest.fn<Promise<Response>, any[]>(async () => Response.json({ data: { save: 1 } }));
  const client = createClient({ url: '/graphql', fetch, toRequest });
  await client.request({ ...others, 'mutation Save': { save: { __args } } }, { operationName: 'Save' });
  expect(fetch.mock.calls[0][1].body).toMatch(/second.*first/);
  for (const mock of [get, toJSON]) expect(mock).toHaveBeenCalledTimes(1);
});

test('an object that is both an argument and a selection stays both', () => {
  const boat = { owner: { name: true, toJSON: () => 'Ada' } };
  const query = { query: { 'save @live': true, f: { __args: { boat, n: variable('Int', 1) }, boat } } };
  expect(toRequest(query, { ignoreFields: ['toJSON'] }).query).toBe(
    'query ($n: Int) { save @live f (boat: {owner: "Ada"}, n: $n) { boat { owner { name } } } }',
  );
});

test('text that looks like the placeholder of a marker stays as it is', () => {
  const __args = { a: '\x000', b: new VariableType('marker'), c: variable('Int', 1) };
  expect(toRequest({ query: { __variables: { marker: 'ID = "\x000"' }, f: { __args } } }).query).toBe(
    'query ($marker: ID = "\x000", $c: Int) { f (a: "\\u00000", b: $marker, c: $c) }',
  );
});

test('a marker in a field that disappears is not declared', () => {
  const query = { query: { id: true, boat: { __args: { id: variable('ID!', 7) }, name: false } } };
  expect(toRequest(query)).toEqual({ query: 'query { id }', variables: {} });
  expect(plainql.format(query)).toBe('query {\n  id\n}');
});
