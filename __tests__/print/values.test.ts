import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { parse, valueFromASTUntyped } from 'graphql';
import { EnumType, jsonToGraphQLQuery, VariableType } from 'plainql';
import { holds } from '../support/property';
import { refusal } from '../support/refusal';

const print = (value, options?, operation = 'query') =>
  jsonToGraphQLQuery({ [operation]: { f: { __args: { v: value } } } }, options);

function roundTrip(value) {
  const [operation]: any = parse(print(value)).definitions;
  return valueFromASTUntyped(operation.selectionSet.selections[0].arguments[0].value);
}

test('any value that graphql-js reads back is the same value', () => {
  const key = fc.oneof(
    fc.stringMatching(/^[_A-Za-z]\w*$/),
    fc.constantFrom('__proto__', 'constructor', 'toJSON', '__args', 'value'),
  );
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 4 },
      fc.oneof(
        fc.string({ unit: 'binary' }),
        fc.string({
          unit: fc.constantFrom('"', '\\', 'u', '\n', '\r', '#', '\u2028', '\ufeff', '\0', '\x7f', '$'),
        }),
        fc.double({ noNaN: true, noDefaultInfinity: true }),
        fc.maxSafeInteger(),
        fc.constantFrom(true, false, null),
        fc.date({ noInvalidDate: true }),
      ),
      fc.array(tie('value'), { maxLength: 4 }),
      fc.dictionary(key, tie('value'), { maxKeys: 4 }),
    ),
  }));
  holds(value, (input) => expect(JSON.stringify(roundTrip(input))).toBe(JSON.stringify(input)), 3000);
});

test('every character of the basic plane survives', () => {
  const text = Array.from({ length: 0x10000 }, (_, code) =>
    code >> 11 === 0xd800 >> 11 ? '' : String.fromCharCode(code),
  );
  expect(roundTrip(text)).toEqual(text);
});

test('a decimal is spelt as JavaScript spells it', () => {
  const edges = [0, 1, 9, 10, 99, 1005, 2 ** 31, 2 ** 32, 2 ** 53].flatMap((edge) => [
    edge - 1,
    edge,
    edge + 1,
  ]);
  const digits = fc.oneof(fc.constantFrom(...edges), fc.integer(), fc.nat(10_000), fc.maxSafeInteger());
  holds(
    fc.tuple(digits, fc.nat(8), fc.constantFrom(1, 1, 1 + 2 ** -52, 1 - 2 ** -53)),
    ([whole, places, nudge]) => {
      const value = Number(`${whole}e-${places}`) * nudge;
      expect(print(value)).toBe(`query { f (v: ${value}) }`);
    },
    5000,
  );
});

test('a value of any length survives the joints between chunks', () => {
  for (let length = 9970; length < 10_010; length++) {
    const text = 'x'.repeat(length);
    expect(print([text, {}, [], { a: undefined }])).toBe(`query { f (v: ["${text}", {}, [], {}]) }`);
  }
});

test.each<[string, unknown, string]>([
  ['a hole in a list', Object.assign([], { 1: 2 }), '[, 2]'],
  ['a negative bigint', -(10n ** 30n), `-1${'0'.repeat(30)}`],
  ['a URL', new URL('https://example.com/a b'), '"https://example.com/a%20b"'],
  ['toJSON that returns a marker', { toJSON: () => new EnumType('A') }, 'A'],
  ['toJSON that returns a date', { toJSON: () => new Date(0) }, '"1970-01-01T00:00:00.000Z"'],
  ['toJSON that returns null', Object.assign(Object.create(null), { toJSON: () => null }), 'null'],
  ['toJSON that reads its key', [{ toJSON: (key) => key }], '["0"]'],
  [
    'toJSON that returns its object',
    new (class {
      n = 1;
      toJSON() {
        return this;
      }
    })(),
    '{n: 1}',
  ],
  [
    'values from another realm',
    runInNewContext('({ at: [new Date(0)] })'),
    '{at: ["1970-01-01T00:00:00.000Z"]}',
  ],
  ['a subclass of a marker', new (class Direction extends EnumType {})('ASC'), 'ASC'],
  ['an enum of a number or a boolean', [new EnumType(1.5 as any), new EnumType(true as any)], '[1.5, true]'],
  [
    'JSON that imitates a marker',
    JSON.parse('{"constructor":{"name":"VariableType"},"value":"a"}'),
    '{constructor: {name: "VariableType"}, value: "a"}',
  ],
  [
    'JSON that imitates a marker’s prototype',
    Object.assign({}, JSON.parse('{"__proto__":{"constructor":{"name":"EnumType"}},"value":"$a"}')),
    '{value: "$a"}',
  ],
  [
    'a class with a marker’s name and another shape',
    new (class EnumType {
      value = 'A';
      label = 'a';
    })(),
    '{value: "A", label: "a"}',
  ],
])('prints %s', (_, value, text) => expect(print(value)).toBe(`query { f (v: ${text}) }`));

test.each<[string, unknown]>([
  ['infinity', Infinity],
  ['minus infinity', -Infinity],
  ['an invalid date', new Date(NaN)],
  ['a library’s invalid date', { toJSON: () => null, valueOf: () => NaN }],
  ['a function', () => 1],
  ['a symbol', Symbol('a')],
  ['a Map', new Map([['a', 1]])],
  ['a Promise', Promise.resolve(1)],
  ['a RegExp', /a/],
  ['a Blob', new Blob(['a'])],
  ['an Error', new Error('a')],
  ['a typed array', new Uint8Array(2)],
  ['a boxed string', Object('a')],
  ['a lone low surrogate', '\ude00\ud83d'],
])('refuses %s', (_, value) => {
  expect(refusal(() => print([value]))).toMatchObject({
    code: 'INVALID_VALUE',
    path: ['query', 'f', '__args', 'v', 0],
  });
});

test.each<any>([NaN, ['A'], { toString: () => 'A' }, '', '"A"', 'A B', ' A', '01', '1.', '$', '$1'])(
  'refuses an enum of %p',
  (token) => {
    expect(refusal(() => print(new EnumType(token))).code).toBe('INVALID_TEXT');
  },
);

test.each<any>(['$a', '', 1, null])('refuses a variable named %p', (name) => {
  expect(refusal(() => print(new VariableType(name))).code).toBe('INVALID_TEXT');
});

describe('undefined', () => {
  test.each(['query', 'subscription', ' query mine', ''])('is left out under %j, unless asked', (key) => {
    expect(print({ a: undefined }, {}, key)).toContain('(v: {})');
    expect(refusal(() => print({ a: undefined }, { undefinedArgs: 'error' }, key)).code).toBe(
      'UNDEFINED_VALUE',
    );
  });

  test.each(['mutation', '\nmutation query', 'fragment F on T', 'boats', 'query: boats', 'queryBoats'])(
    'is refused under %j, unless asked',
    (key) => {
      for (const value of [undefined, [undefined], { toJSON() {} }]) {
        expect(refusal(() => print(value, {}, key)).code).toBe('UNDEFINED_VALUE');
      }
      expect(print([undefined], { undefinedArgs: 'omit' }, key)).toContain('(v: [])');
    },
  );

  test('follows each operation of a document', () => {
    const field = { f: { __args: { v: undefined } } };
    expect(refusal(() => jsonToGraphQLQuery({ query: field, mutation: field })).path[0]).toBe('mutation');
    expect(jsonToGraphQLQuery({ mutation: { f: true }, query: field })).toBe('mutation { f } query { f }');
  });
});

test('only the if of a directive takes a dollar string as a variable', () => {
  const d = { if: '$a', other: '$a', nested: { if: '$a' } };
  expect(
    jsonToGraphQLQuery({ f: { __args: { if: '$a' }, __directives: { d, e: { if: '$a) @x(b: 1' } } } }),
  ).toBe('f (if: "$a") @d(if: $a, other: "$a", nested: {if: "$a"}) @e(if: "$a) @x(b: 1")');
});
