import { jsonToGraphQLQuery } from 'plainql';
import { refusal } from '../support/refusal';

const fragment = (name, selection) => ({ __name: name, __typeName: 'T', ...selection });
const inner = fragment('Inner', { id: true });

test.each<[string, object, string, object?]>([
  [
    'nested fragment objects, once each',
    { query: { __all_on: [fragment('Outer', { __all_on: [inner] }), inner] } },
    'query { ...Outer ...Inner } fragment Inner on T { id } fragment Outer on T { ...Inner }',
  ],
  [
    'a fragment object’s directives on its spread',
    { query: { a: { __all_on: [{ ...inner, __directives: { defer: true } }] }, b: { __all_on: [inner] } } },
    'query { a { ...Inner @defer } b { ...Inner } } fragment Inner on T { id }',
  ],
  [
    'a fragment that is also a top-level key, once',
    { query: { __all_on: [inner] }, 'fragment Inner on T': { id: true } },
    'query { ...Inner } fragment Inner on T { id }',
  ],
  [
    'no spread for an emptied fragment',
    { query: { a: true, b: { __all_on: [inner] } } },
    'query { a }',
    { ignoreFields: ['id'] },
  ],
  [
    'fragments named like the keys of Object.prototype',
    { query: { __all_on: ['__proto__', 'constructor'].map((name) => fragment(name, { id: true })) } },
    'query { ...__proto__ ...constructor } fragment __proto__ on T { id } fragment constructor on T { id }',
  ],
  [
    'pretty fragments',
    { query: { a: { __all_on: [inner] } } },
    'query {\n    a {\n        ...Inner\n    }\n}\nfragment Inner on T {\n    id\n}',
    { pretty: true },
  ],
  [
    'fragments of a bare selection',
    { __on: { __typeName: 'A', x: true }, __all_on: ['F'], id: true },
    'id ...F ... on A { x }',
  ],
  ['switched-off spreads', { query: { __all_on: [null, 'F', false] } }, 'query { ...F }'],
  [
    'nested sample lists',
    { query: { grid: [[1, 2]], rows: [[], [{ id: 1 }]], days: [new Date(0)] } },
    'query { grid rows { id } days }',
  ],
  [
    'nothing for an operation without fields',
    { query: { __name: 'Q', id: true } },
    '',
    { ignoreFields: ['id'] },
  ],
  ['nothing for empty directives', { query: { a: { __directives: {}, id: true } } }, 'query { a { id } }'],
  [
    'keys of Object.prototype as data',
    JSON.parse('{"__proto__":{"__args":{"__proto__":1},"constructor":1,"toString":1}}'),
    '__proto__ (__proto__: 1) { constructor toString }',
  ],
])('prints %s', (...[, query, text, options]) => expect(jsonToGraphQLQuery(query, options)).toBe(text));

test.each<[string, object, string, string]>([
  [
    'two fragments with one name',
    { query: { __all_on: [inner, fragment('Inner', { x: true })] } },
    'CONFLICT',
    'query.__all_on.1',
  ],
  [
    'a fragment object that differs from a key',
    { 'fragment Inner on T': { x: true }, query: { __all_on: [inner] } },
    'CONFLICT',
    'query.__all_on.0',
  ],
  ['a fragment object in a bare selection', { a: { __all_on: [inner] } }, 'INVALID_QUERY', 'a.__all_on.0'],
  [
    'a fragment object without a type',
    { query: { __all_on: [{ __name: 'F', id: true }] } },
    'INVALID_TEXT',
    'query.__all_on.0',
  ],
  ['a spread named on', { query: { __all_on: ['on'] } }, 'INVALID_TEXT', 'query.__all_on.0'],
  ['a name on a field', { query: { a: { __name: 'N', id: true } } }, 'INVALID_QUERY', 'query.a.__name'],
  ['a name in a bare selection', { a: { __name: 'N', id: true } }, 'INVALID_QUERY', 'a.__name'],
  ['two names for an operation', { 'query A': { __name: 'B', id: true } }, 'INVALID_TEXT', ''],
  ['arguments on an operation', { query: { __args: { n: 1 }, id: true } }, 'INVALID_QUERY', 'query.__args'],
  ['an alias on an operation', { query: { __aliasFor: 'a', id: true } }, 'INVALID_QUERY', 'query.__aliasFor'],
  [
    'arguments in a Map',
    { query: { a: { __args: new Map([['n', 1]]) } } },
    'INVALID_QUERY',
    'query.a.__args',
  ],
  ['arguments as text', { query: { a: { __args: 'n: 1' } } }, 'INVALID_QUERY', 'query.a.__args'],
  [
    'a directive that is a number',
    { query: { a: { __directives: { d: 1 } } } },
    'INVALID_QUERY',
    'query.a.__directives.d',
  ],
  ['a list of queries', [{ query: { id: true } }], 'INVALID_TEXT', ''],
])('refuses %s', (_, query, code, path) => {
  const error = refusal(() => jsonToGraphQLQuery(query));
  expect([error.code, error.path.join('.')]).toEqual([code, path]);
});

test.each<any>([{ ignoreFields: 'pin' }, { ignoreArgs: new Set(['a']) }, { undefinedArgs: 'skip' }])(
  'refuses the options %p',
  (options) => {
    expect(refusal(() => jsonToGraphQLQuery({ id: true }, options)).code).toBe('INVALID_OPTION');
  },
);

test('prints more names than it remembers', () => {
  const names = Array.from({ length: 20_000 }, (_, index) => `field${index}`);
  expect(jsonToGraphQLQuery(Object.fromEntries(names.map((name) => [name, true])))).toBe(names.join(' '));
});
