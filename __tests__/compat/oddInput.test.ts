import { runInNewContext } from 'node:vm';
import * as old from 'json-to-graphql-query';
import * as plainql from 'plainql';
import { refusal } from '../support/refusal';

// Input that is no plain JSON, and that json-to-graphql-query 2.3.0 prints correctly.

const inheriting = (prototype: object, own: object = {}) => Object.assign(Object.create(prototype), own);
const field = (boats: unknown) => ({ query: { boats } });
const argument = (a: unknown) => field({ __args: { a } });
const printOld = (query, options?) => old.jsonToGraphQLQuery(query, options && { ...options });

function es5Subclass(Marker, value: string) {
  function Sub(this: object) {
    Marker.call(this, value);
  }
  Sub.prototype = Object.create(Marker.prototype, { constructor: { value: Sub } });
  return new Sub();
}

test.each<[string, object, string]>([
  ['undefined between items', argument(['a', undefined, 'b']), 'boats (a: ["a", , "b"])'],
  ['undefined at both ends', argument([undefined, 1, undefined]), 'boats (a: [, 1, ])'],
  ['undefined alone', argument([undefined]), 'boats (a: [])'],
  ['holes', argument(new Array(3)), 'boats (a: [, , ])'],
  [
    'undefined in nested lists',
    argument([[undefined, 1], undefined, { b: [undefined] }]),
    'boats (a: [[, 1], , {b: []}])',
  ],
  [
    'undefined in a directive',
    field({ __directives: { tag: { a: [1, undefined] } } }),
    'boats @tag(a: [1, ])',
  ],
  ['a hole in __all_on', field({ __all_on: Object.assign([], { 1: 'Bits' }) }), 'boats { ...Bits }'],
  ['an ES5 subclass of EnumType', argument(es5Subclass(old.EnumType, 'A')), 'boats (a: A)'],
  ['an ES5 subclass of VariableType', argument(es5Subclass(old.VariableType, 'a')), 'boats (a: $a)'],
  [
    'a marker whose value is a getter',
    argument(Object.create(class Sub extends old.EnumType {}.prototype, { value: { get: () => 'A' } })),
    'boats (a: A)',
  ],
  [
    'inherited arguments with the names of methods',
    field({ __args: inheriting({ toString: 1 }, { a: 2 }) }),
    'boats (a: 2, toString: 1)',
  ],
  ['an inherited input field', argument(inheriting({ b: 1 }, { c: 2 })), 'boats (a: {c: 2})'],
  ['an inherited directive', field({ __directives: inheriting({ a: true }, { b: true }) }), 'boats @b'],
  [
    'values of another realm',
    argument(runInNewContext('({ b: [1, { c: 2 }] })')),
    'boats (a: {b: [1, {c: 2}]})',
  ],
  ['a subclass of Array', argument(class Ids extends Array {}.of(1, 2)), 'boats (a: [1, 2])'],
])('%s', (_, query, text) => {
  expect(printOld(query)).toBe(`query { ${text} }`);
  expect(plainql.jsonToGraphQLQuery(query)).toBe(`query { ${text} }`);
});

test('variables may be inherited', () => {
  const query = { query: { __variables: inheriting({ a: 'Int' }, { b: 'ID' }), id: true } };
  expect(plainql.jsonToGraphQLQuery(query)).toBe('query ($b: ID, $a: Int) { id }');
  expect(printOld(query)).toBe('query ($b: ID, $a: Int) { id }');
});

test.each<[string, object]>([
  ['inherited', inheriting({ pretty: true, ignoreFields: ['pin'] })],
  ['truthy and falsy', { pretty: 'no', includeFalsyKeys: null, ignoreFields: '' }],
  ['unknown', { indent: 2 }],
  ['a list with more than names', { ignoreFields: [undefined, 'pin', 1, /id/, ['id']] }],
])('options that are %s print the same bytes', (_, options) => {
  const query = field({ id: true, pin: true, sold: false });
  expect(plainql.jsonToGraphQLQuery(query, options)).toBe(old.jsonToGraphQLQuery(query, inheriting(options)));
});

// The migration page promises this of every refusal of text.
test.each<[string, (library) => object]>([
  ['several fields in a key', () => field({ 'id name': true })],
  ['a comment in a key', () => field({ 'id # note\n': true })],
  ['arguments in __aliasFor', () => field({ __aliasFor: 'boat(id: 1)' })],
  ['variables in __name', () => ({ query: { __name: 'Fleet($n: Int)', id: true } })],
  ['a directive in __typeName', () => field({ __on: { __typeName: 'Boat @defer', id: true } })],
  ['a list as __typeName', () => field({ __on: { __typeName: ['Boat'], id: true } })],
  ['a directive in __all_on', () => field({ __all_on: ['Bits @defer'] })],
  ["arguments in a directive's key", () => field({ __directives: { 'skip(if: true)': true } })],
  ['an input key that is no name', () => argument({ 'sea-state': 1 })],
  ['a list as a type', () => ({ query: { __variables: { n: ['Int'] }, id: true } })],
  ['several tokens in an EnumType', ({ EnumType }) => argument(new EnumType('[A, B]'))],
  ['a list in an EnumType', ({ EnumType }) => argument([new EnumType(['A', 'B'])])],
  ['an object in an EnumType', ({ EnumType }) => argument(new EnumType({ toString: () => 'A' }))],
  ['a list in a VariableType', ({ VariableType }) => argument(new VariableType(['a']))],
])('%s is refused, and unsafeRawText prints it as 2.3.0 does', (_, make) => {
  expect(refusal(() => plainql.jsonToGraphQLQuery(make(plainql))).code).toBe('INVALID_TEXT');
  expect(plainql.jsonToGraphQLQuery(make(plainql), { unsafeRawText: true })).toBe(printOld(make(old)));
});
