import fc from 'fast-check';
import { parse } from 'graphql';
import * as old from 'json-to-graphql-query';
import * as plainql from 'plainql';
import workloads from '../../bench/workloads.cjs';
import { oldOptions, oldQuery } from '../support/oldNotation';
import { withMarkers, withOddObjects } from '../support/placeholders';
import { holds } from '../support/property';

function parses(text) {
  try {
    return Boolean(parse(text));
  } catch {
    return false;
  }
}

test.each([
  ['plain objects', withMarkers],
  ['subclasses, inherited keys and holes', withOddObjects],
])('random queries of %s print the same bytes, under every old option', (_, build) => {
  let drawn = 0;
  let compared = 0;
  holds(
    fc.tuple(oldQuery, oldOptions),
    ([query, options]) => {
      const isBare = !/^\s*(query|mutation|subscription|fragment)/.test(Object.keys(query)[0]);
      const isValid = (text) => text === '' || parses(isBare ? `{ ${text} }` : text);
      const expected = old.jsonToGraphQLQuery(build(query, old), { ...options });
      // Elsewhere, `undefined` in a list is refused by default.
      const mayOmit = Object.keys(query).every((key) => /^(query|subscription)/.test(key));
      const ours = mayOmit ? options : { ...options, undefinedArgs: 'omit' };
      const text = plainql.jsonToGraphQLQuery(build(query, plainql), ours);
      expect(plainql.jsonToGraphQLQuery(build(query, old), ours)).toBe(text);
      drawn++;
      expect(isValid(text)).toBe(true);
      // An operation with no fields is printed there without braces, which can parse as the name of the next.
      const hasEmptyOperation =
        !isBare &&
        Object.entries(query).some(([key, value]) => {
          return !isValid(old.jsonToGraphQLQuery({ [key]: build(value, old) }, { ...options }));
        });
      if (hasEmptyOperation) return;
      compared++;
      expect(text).toBe(expected);
    },
    2000,
  );
  expect(compared / drawn).toBeGreaterThan(0.9);
});

test.each(Object.keys(workloads(old)))('the %s workload prints the same bytes', (name) => {
  for (const pretty of [false, true]) {
    const expected = old.jsonToGraphQLQuery(workloads(old)[name], { pretty });
    expect(plainql.jsonToGraphQLQuery(workloads(plainql)[name], { pretty })).toBe(expected);
    expect(plainql.jsonToGraphQLQuery(workloads(old)[name], { pretty })).toBe(expected);
  }
});

test.each<[string, object, object?]>([
  ['the query shorthand', { '': { id: true } }],
  ['an empty name in a template', { 'query ': { id: true } }],
  [
    'a bare selection with a field named subscription',
    { id: true, subscription: { __args: { n: 1 }, plan: true } },
  ],
  ['a bare field named query', { 'query(text: "a")': { id: true } }],
  ['reserved keys beside the operation', { __name: 'Lost', __variables: { n: 'Int' }, query: { id: true } }],
  ['a switched-off entry beside the operation', { query: { __name: 'Q', id: true }, extra: false }],
  ['arguments on an inline fragment', { query: { __on: { __typeName: 'A', __args: { n: 1 }, id: true } } }],
  [
    'switched-off fragments',
    { query: { a: { __on: false }, b: { __on: [false, { __typeName: 'A', id: 1 }] } } },
  ],
  ['an ignored key that is false', { query: { a: { x: false }, b: { x: 0 } } }, { ignoreFields: ['x'] }],
  ['ignoreFields switched off', { query: { a: true } }, { ignoreFields: false }],
  ['inherited arguments', { query: { a: { __args: Object.assign(Object.create({ first: 5 }), { n: 1 }) } } }],
  ['inherited fields', { query: Object.assign(Object.create({ method() {} }), { id: true }) }],
  ['arguments that PHP has written', { query: { a: { __args: [], __directives: { live: [] }, id: true } } }],
])('%s prints the same bytes', (...[, query, options]) => {
  expect(plainql.jsonToGraphQLQuery(query, options)).toBe(old.jsonToGraphQLQuery(query, { ...options }));
});

test.each([undefined, null, 'query', 5, {}, []])('a call with %j keeps its message', (query) => {
  const message =
    typeof query === 'object' && query ? 'query object has no data' : 'query object not specified';
  expect(() => old.jsonToGraphQLQuery(query)).toThrow(new Error(message));
  expect(() => plainql.jsonToGraphQLQuery(query)).toThrow(new plainql.QueryError('INVALID_QUERY', message));
});

test('the exports are the same', () => {
  expect(plainql.configFields).toEqual(old.configFields);
  expect(Object.keys(plainql.default).sort()).toEqual([
    'EnumType',
    'VariableType',
    'configFields',
    'jsonToGraphQLQuery',
  ]);
  for (const kind of ['EnumType', 'VariableType']) {
    expect(Reflect.ownKeys(new plainql[kind]('a'))).toEqual(['value']);
    expect(JSON.stringify(new plainql[kind]('a'))).toBe(JSON.stringify(new old[kind]('a')));
  }
});

test.each([old, plainql])(
  'a key added to configFields is hidden (%#)',
  ({ configFields, jsonToGraphQLQuery }) => {
    configFields.push('meta');
    try {
      expect(jsonToGraphQLQuery({ query: { id: true, meta: { a: true } } })).toBe('query { id }');
    } finally {
      configFields.pop();
    }
  },
);
