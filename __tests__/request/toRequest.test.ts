import { EnumType, fragment, jsonToGraphQLQuery, toRequest, variable, VariableType } from 'plainql';
import { refusal } from '../support/refusal';

const withArgs = (__args, type = 'query', head = {}) => ({ [type]: { ...head, f: { __args } } });
const sent = (value, type?, options?) =>
  toRequest(withArgs({ v: variable('JSON', value) }, type), options).variables;

test('the text is the same whatever the values', () => {
  const texts = [1, 'a', null, undefined, { a: [] }].map(
    (value) => toRequest(withArgs({ v: variable('JSON', value) })).query,
  );
  expect(new Set(texts)).toEqual(new Set(['query ($v: JSON) { f (v: $v) }']));
});

test('variables hold JSON', () => {
  const tokens = ['A', '1.10', '0.12345678901234567890', 'true', null].map((token) => new EnumType(token!));
  const value = {
    tokens,
    at: new Date(0),
    ints: [100n, 2n ** 64n],
    'sea-state': [undefined],
    gone: undefined,
    ['__proto__']: 1,
  };
  expect(JSON.stringify(sent(value))).toBe(
    '{"v":{"tokens":["A",1.1,"0.12345678901234567890",true,null],"at":"1970-01-01T00:00:00.000Z","ints":[100,"18446744073709551616"],"sea-state":[null],"__proto__":1}}',
  );
});

test.each([NaN, new Set(), new VariableType('a'), variable('Int', 1), '\ud83d'])(
  'a variable refuses what JSON cannot hold (%#)',
  (value) => {
    expect(refusal(() => sent([value]))).toMatchObject({
      code: 'INVALID_VALUE',
      path: ['variables', 'v', 0],
    });
  },
);

test('undefined in the variables of a mutation is refused, unless asked', () => {
  const later = withArgs({ v: variable('ID') }, 'mutation');
  for (const send of [
    () => sent({ id: undefined }, 'mutation'),
    () => sent(undefined, 'mutation'),
    () => toRequest(later, { variables: { v: undefined } }),
  ]) {
    expect(refusal(send).code).toBe('UNDEFINED_VALUE');
  }
  expect(toRequest(later).variables).toEqual({});
  expect(
    sent({ id: undefined, __typename: 'A' }, 'mutation', {
      undefinedArgs: 'omit',
      ignoreArgs: ['__typename'],
    }),
  ).toStrictEqual({ v: {} });
});

test('variables are named after their keys, and clashes get a suffix', () => {
  const shared = variable('Int', 1);
  const args = {
    n: shared,
    again: [shared],
    in: { n: [variable('Int', 2)] },
    id: variable('ID', 3),
    x: variable('ID', 4, 'id'),
    y: new VariableType('n'),
  };
  expect(toRequest(withArgs(args, 'query', { __variables: { n: 'Int = 0' } }))).toEqual({
    query:
      'query ($n: Int = 0, $n2: Int, $n3: Int, $id2: ID, $id: ID) { f (n: $n2, again: [$n2], in: {n: [$n3]}, id: $id2, x: $id, y: $n) }',
    variables: { n2: 1, n3: 2, id2: 3, id: 4 },
  });
});

test('values that are supplied later reach fragments and directives, and override', () => {
  const bits = fragment('Bits', 'Query', {
    a: {
      __args: { id: variable('ID!', undefined, 'id') },
      __directives: { skip: { if: variable('Boolean!', true) } },
    },
  });
  const query = {
    query: { __name: 'Q', b: { __args: { key: variable('ID!', undefined, 'id') } }, __all_on: [bits] },
  };
  expect(toRequest(query, { variables: { id: 7, if: false, other: 1 } })).toEqual({
    query:
      'query Q ($id: ID!, $if: Boolean!) { b (key: $id) ...Bits } fragment Bits on Query { a (id: $id) @skip(if: $if) }',
    variables: { id: 7, if: false },
    operationName: 'Q',
  });
});

test('what is unused is left out, also once fields are ignored', () => {
  const query = {
    'query Q($a: Int!, $b: Int!, $c: Int)': {
      'x: a(n: $a)': true,
      secret: { 'b(n: $b)': true, '...F': true },
    },
    'fragment F on T': { id: true },
  };
  expect(toRequest(query, { variables: { a: 1, b: 2 }, ignoreFields: ['secret', 'x'] })).toEqual({
    query: 'query Q ($a: Int!) { x: a (n: $a) }',
    variables: { a: 1 },
    operationName: 'Q',
  });
});

test.each([
  ['a branch that disappears', { gone: { __args: { n: new VariableType('n') }, id: false } }],
  ['an inline fragment that disappears', { __on: { __directives: { skip: { if: '$n' } }, id: false } }],
])('a variable that only %s uses is left out', (_, selection) => {
  expect(toRequest({ query: { __variables: { n: 'Int' }, id: true, ...selection } }).query).not.toContain(
    '$n',
  );
});

test('one of several operations is chosen by name', () => {
  const query = { 'query A': { a: true }, 'mutation B': { b: true } };
  expect(toRequest(query, { operationName: 'B' })).toEqual({
    query: 'mutation B { b }',
    variables: {},
    operationName: 'B',
  });
  expect(refusal(() => toRequest(query)).message).toContain('operationName');
});

test('variables in raw text are kept', () => {
  const query = { query: { __variables: { n: 'Int', unused: 'Int' }, 'a(n: $n) { b }': true } };
  expect(toRequest(query, { unsafeRawText: true }).query).toBe('query ($n: Int) { a(n: $n) { b } }');
});

test.each<[string, object, string, string]>([
  [
    'an undeclared variable',
    withArgs({ v: [new VariableType('v')] }),
    'MISSING_VARIABLE',
    'query.f.__args.v.0',
  ],
  [
    'a reference to a marker’s made-up name',
    withArgs({ v: variable('Int', 1), w: new VariableType('v') }),
    'MISSING_VARIABLE',
    'query.f.__args.w',
  ],
  [
    'a required variable without a value',
    withArgs({ constructor: variable('[ID]!') }),
    'MISSING_VARIABLE',
    'variables.constructor',
  ],
  [
    'null for a required variable',
    withArgs({ v: variable('ID! = 1', null) }),
    'MISSING_VARIABLE',
    'variables.v',
  ],
  [
    'one name to supply for two types',
    withArgs({ a: variable('ID', undefined, 'x'), b: variable('Int', undefined, 'x') }),
    'CONFLICT',
    'query.f.__args.b',
  ],
  ['a missing fragment', { query: { a: { '...F': true } } }, 'MISSING_FRAGMENT', 'query.a.__all_on'],
  ['a bare selection', { a: true }, 'INVALID_QUERY', ''],
  ['an empty operation', { query: { a: false } }, 'INVALID_QUERY', 'query'],
])('refuses %s', (_, query, code, path) => {
  const error = refusal(() => toRequest(query));
  expect([error.code, error.path.join('.')]).toEqual([code, path]);
});

test.each(['[ID!]', 'ID! = "!"', 'ID @d(a: "!")'])('a variable of %s needs no value', (type) => {
  expect(toRequest(withArgs({ v: variable(type) })).variables).toEqual({});
});

test('a marker takes only a type and a name', () => {
  expect(refusal(() => variable('ID) { pin }', 1)).code).toBe('INVALID_TEXT');
  expect(refusal(() => variable('ID', 1, '$id')).code).toBe('INVALID_TEXT');
});

test('jsonToGraphQLQuery and JSON refuse a marker, and point to toRequest', () => {
  const query = withArgs({ id: variable('ID!', 7) });
  expect(refusal(() => jsonToGraphQLQuery(query))).toMatchObject({
    path: ['query', 'f', '__args', 'id'],
    message: expect.stringContaining('toRequest'),
  });
  expect(refusal(() => JSON.stringify(query)).message).toContain('toPlainData');
});
