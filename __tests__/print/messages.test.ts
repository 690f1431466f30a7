import { parse } from 'graphql';
import { EnumType, fields, fragment, jsonToGraphQLQuery, toRequest, variable, VariableType } from 'plainql';
import { merge, omit } from 'plainql/compose';
import { refusal } from '../support/refusal';

const inQuery = (selection) => ({ query: { boats: selection } });
const withValue = (value) => inQuery({ __args: { v: value }, id: true });
const withKey = (key, value: unknown = true) => inQuery({ [key]: value });

// Each row has a slip, its message, and the query after the message's advice has been followed.
const SLIPS: [object, string, object][] = [
  [withValue(new Set([1])), 'A Set cannot be an argument. Convert it to an array.', withValue([1])],
  [
    withValue(new Map()),
    'A Map cannot be an argument. Give a string, an array or a plain object.',
    withValue({}),
  ],
  [withValue(NaN), 'NaN cannot be an argument. Give a finite number, or null.', withValue(null)],
  [withValue(() => 1), 'A Function cannot be an argument. Give its result.', withValue(1)],
  [withValue(new Date(NaN)), 'This is not a valid date. Give one, or null.', withValue(new Date(0))],
  [
    withKey('port.code'),
    '"port.code" is not a field name. Nest it as { port: { code: true } }, or use fields("port.code").',
    inQuery(fields('port.code')),
  ],
  [
    withKey('first-name'),
    '"first-name" is not a GraphQL name. Use only A-Z, a-z, 0-9 and _, with no digit first.',
    withKey('first_name'),
  ],
  [
    withKey('id name'),
    '"id name" is not one field. Give each field its own key, like "name(id: 7)". If it is your own GraphQL, set unsafeRawText.',
    inQuery({ id: true, name: true }),
  ],
  [
    withKey('crew @live', { __args: { n: 1 } }),
    '"crew @live" does not fit its value. Move all but the name to the value.',
    withKey('crew', { __args: { n: 1 }, __directives: { live: true } }),
  ],
  [
    withKey('... on Raft'),
    '"... on Raft" does not fit its value. Give an inline fragment fields, and a spread true.',
    withKey('... on Raft', { id: true }),
  ],
  [
    withValue({ 'sea-state': 3 }),
    '"sea-state" is not a GraphQL name, so it cannot be a key in a literal. Pass this object as a variable.',
    withValue(variable('JSON', { 'sea-state': 3 })),
  ],
  [
    withValue(new VariableType('$a')),
    '"$a" is not a GraphQL name. Leave out the "$".',
    { query: { __variables: { a: 'Int' }, ...withValue(new VariableType('a')).query } },
  ],
  [
    withValue(new EnumType(['A', 'B'] as any)),
    'An Array is not one name. Give each name its own EnumType. If it is your own GraphQL, set unsafeRawText.',
    withValue([new EnumType('A'), new EnumType('B')]),
  ],
  [
    inQuery({ __variables: { a: 'Int' }, id: true }),
    '__variables belongs on an operation. Move it there, and keep fields out of the top level.',
    { query: { __variables: { a: 'Int' }, boats: { id: true } } },
  ],
  [
    { query: { __args: { n: 1 }, boats: true } },
    '__args belongs on a field. Move it there.',
    inQuery({ __args: { n: 1 } }),
  ],
];

const causeOf = ({ message, path }) => message.slice(path.length ? path.join('.').length + 2 : 0);

test.each(SLIPS)(
  'slip %#: the printer and a request say the same, and the way out works',
  (slip, message, mended) => {
    for (const use of [jsonToGraphQLQuery, toRequest])
      expect(causeOf(refusal(() => use(slip)))).toBe(message);
    expect(parse(toRequest(mended).query).definitions).toHaveLength(1);
  },
);

test.each<[object, string]>([
  [withKey('id name'), 'boats { id name }'],
  [withValue(new EnumType(['A'] as any)), '(v: A)'],
  [withValue(new EnumType('[A, B]')), '(v: [A, B])'],
  [withValue(new EnumType({ toString: () => 'A' } as any)), '(v: A)'],
  [inQuery({ __aliasFor: 'boat(id: 7)' }), 'boats: boat(id: 7)'],
  [inQuery({ __aliasFor: ['boat'] }), 'boats: boat'],
  [
    { query: { __variables: { a: ['Int'] }, ...withValue(new VariableType(['a'] as any)).query } },
    '($a: Int) { boats (v: $a)',
  ],
])('where a message offers unsafeRawText, that prints it (%#)', (query, text) => {
  expect(refusal(() => jsonToGraphQLQuery(query)).message).toContain('set unsafeRawText');
  expect(jsonToGraphQLQuery(query, { unsafeRawText: true })).toContain(text);
  expect(toRequest(query, { unsafeRawText: true }).query).toContain(text);
});

test.each<[string, () => unknown]>([
  ['an EnumType of undefined', () => jsonToGraphQLQuery(withValue(new EnumType(undefined as any)))],
  ['an EnumType of a plain object', () => jsonToGraphQLQuery(withValue(new EnumType({} as any)))],
  ["a variable's value", () => toRequest(withValue(variable('Rig', new EnumType('A B'))))],
  ['the key of a request', () => toRequest({ 'query A # why\n': { id: true } })],
  ['fields', () => fields({ 'id name': true })],
  ['fragment', () => fragment('Two words', 'Boat', { id: true })],
  ['merge', () => merge(withKey('id name'))],
  ['omit', () => omit(withKey('id name'), [])],
])('unsafeRawText is not offered for %s, where it would not help', (_, run) => {
  const { code, message } = refusal(run);
  expect(code).toBe('INVALID_TEXT');
  expect(message).not.toContain('unsafeRawText');
});

describe.each(['maxDepth', 'maxNodes'])('%s', (name) => {
  test.each([
    ['many', '"many"'],
    [NaN, 'NaN'],
    [true, 'true'],
    [{}, 'An Object'],
    [Symbol('n'), 'Symbol(n)'],
  ])('of %p is a fault of the option', (limit, subject) => {
    for (const use of [jsonToGraphQLQuery, toRequest]) {
      expect(refusal(() => use(withKey('id'), { [name]: limit }))).toMatchObject({
        code: 'INVALID_OPTION',
        message: `${subject} is not valid for ${name}. Give a number.`,
      });
    }
  });

  test('may be digits, as an environment variable has them', () => {
    expect(jsonToGraphQLQuery(withKey('id'), { [name]: '3' })).toBe('query { boats { id } }');
    expect(refusal(() => jsonToGraphQLQuery(withKey('id'), { [name]: '2' })).message).toContain(
      `exceeds ${name}`,
    );
  });
});
