import { getIntrospectionQuery, graphqlSync, parse, print, Source, visit } from 'graphql';
import { EnumType, fromPlainData, jsonToGraphQLQuery, toPlainData, toRequest, VariableType } from 'plainql';
import { fromGraphQL, splitOperations } from 'plainql/graphql';
import { holds } from '../support/property';
import { answer, harbour, randomDocument } from '../support/randomDocument';
import { refusal } from '../support/refusal';

/** The definitions, less what has no meaning: their order, the kind of quotes, and an alias that is the name. */
const meaning = (text: string) =>
  visit(parse(text), {
    StringValue: { leave: (node) => ({ ...node, block: false }) },
    Field: {
      leave: (node) => (node.alias?.value === node.name.value ? { ...node, alias: undefined } : node),
    },
  })
    .definitions.map(print)
    .sort();

// The option of graphql 16, and that of 17.
const FRAGMENT_ARGUMENTS = { allowLegacyFragmentVariables: true, experimentalFragmentArguments: true };

describe('a round trip', () => {
  test('keeps the meaning and the answer of random documents', () =>
    holds(
      randomDocument({ hasQuotedIf: true }),
      (text) => {
        const printed = jsonToGraphQLQuery(fromGraphQL(text));
        expect(meaning(printed)).toEqual(meaning(text));
        expect(answer(printed)).toBe(answer(text));
      },
      300,
    ));

  test('keeps the answer through JSON and toRequest', () =>
    holds(
      randomDocument(),
      (text) => {
        const stored = JSON.stringify(toPlainData(fromGraphQL(parse(text))));
        expect(answer(toRequest(fromPlainData(JSON.parse(stored))).query)).toBe(answer(text));
      },
      200,
    ));

  test('keeps the answer of the introspection query', () => {
    const text = getIntrospectionQuery({ specifiedByUrl: true, inputValueDeprecation: true });
    const run = (source) => JSON.stringify(graphqlSync({ schema: harbour, source }));
    expect(run(text)).toContain('"KETCH"');
    expect(run(jsonToGraphQLQuery(fromGraphQL(text)))).toBe(run(text));
  });

  test.each([
    'query A { a } mutation B { b } subscription C { c } { d } query A { e }',
    'fragment F on T @d { a }',
    '{ query { mutation } fragment: on }',
    '{ a a a b: c b: c b: c ...F ...F a }',
    '{ a @__proto__(__proto__: 1) @constructor }',
    'query ($__proto__: [[Int!]]! = [[1]] @d(a: {b: "c"})) { a }',
    '{ a(n: [1e400, -0, -0.0, 1e21, 1e+21, 100000000000000000000000]) }',
  ])('keeps %s', (text) => expect(meaning(jsonToGraphQLQuery(fromGraphQL(text)))).toEqual(meaning(text)));
});

test.each([
  ['{ a b { c } }', { query: { a: true, b: { c: true } } }],
  [
    'mutation Add($n: Int = 1) { x: add(n: $n, rig: KETCH, at: {a: [1.5, null]}) @skip(if: $no) @live }',
    {
      mutation: {
        __name: 'Add',
        __variables: { n: 'Int = 1' },
        x: {
          __aliasFor: 'add',
          __args: { n: new VariableType('n'), rig: new EnumType('KETCH'), at: { a: [1.5, null] } },
          __directives: { skip: { if: new VariableType('no') }, live: true },
        },
      },
    },
  ],
  [
    '{ a { id ...F ... on B { b } } } fragment F on A { f }',
    {
      query: { a: { id: true, __all_on: ['F'], __on: { __typeName: 'B', b: true } } },
      'fragment F on A': { f: true },
    },
  ],
  ['{ ... on B { b } id }', { query: { '... on B': { b: true }, id: true } }],
  ['{ __args: id }', { query: { '__args: id': true } }],
  [
    '{ a(n: 9007199254740993, x: 1.10) }',
    { query: { a: { __args: { n: 9007199254740993n, x: new EnumType('1.10') } } } },
  ],
  ['query A { a } query B { b }', { 'query A': { a: true }, 'query B': { b: true } }],
  ['\ufeff# note\r\n"Says what." query A { a }', { query: { __name: 'A', a: true } }],
  ['fragment F on A { f } fragment F on A { f }', { 'fragment F on A': { f: true } }],
])('writes %j as a person would', (text, query) => expect(fromGraphQL(text)).toStrictEqual(query));

test.each([
  ['', 'INVALID_TEXT', 'line 1, column 1'],
  ['\ufeff{ a(', 'INVALID_TEXT', 'line 1, column 5'],
  ['{\r\n  a ?', 'INVALID_TEXT', 'line 2, column 5'],
  ['{ a(x: "\\ud800") }', 'INVALID_TEXT', 'Unicode'],
  ['{ a }\ntype A { a: Int }', 'INVALID_QUERY', 'line 2, column 1'],
  ['{ a(x: 1, x: 2) }', 'CONFLICT', 'column 11'],
  ['{ a(x: {y: 1, y: 2}) }', 'CONFLICT', '"y" is given twice'],
  ['query ($a: Int, $a: ID) { a }', 'CONFLICT', '$a is declared twice'],
  ['fragment F on A { a } fragment F on A { b }', 'CONFLICT', 'column 23'],
  [undefined, 'INVALID_QUERY', 'Give a string'],
  [Buffer.from('{ a }'), 'INVALID_QUERY', 'Give a string'],
  [{ kind: 'Document', definitions: [{ kind: 'OperationDefinition' }] }, 'INVALID_QUERY', 'malformed'],
  [parse('fragment F($a: Int) on A { a }', FRAGMENT_ARGUMENTS), 'UNSUPPORTED', 'fragment'],
])('refuses %j', (input, code, message) => {
  expect(refusal(() => fromGraphQL(input as any))).toMatchObject({
    code,
    message: expect.stringContaining(message),
  });
});

test('a document that no parser made cannot smuggle text', () => {
  const document = visit(parse('{ a }'), { Name: (node) => ({ ...node, value: 'a } { b' }) });
  expect(refusal(() => fromGraphQL(document)).code).toBe('INVALID_TEXT');
});

test('the cause of an error names its source', () => {
  const { cause } = refusal(() => fromGraphQL(new Source('{ a(x: 1, x: 2) }', 'boats.graphql')));
  expect(cause).toMatchObject({ source: { name: 'boats.graphql' }, locations: [{ line: 1, column: 11 }] });
});

test.each([
  ['selections', () => fromGraphQL('{a'.repeat(1e6)), 'TOO_DEEP', '256'],
  ['lists', () => fromGraphQL(`{a(x:${'['.repeat(1e6)}`), 'TOO_DEEP', '256'],
  ['a raised limit', () => fromGraphQL('{a'.repeat(1e5), { maxDepth: Infinity }), 'TOO_DEEP', 'stack'],
  ['tokens', () => fromGraphQL('{ a b c d }', { maxNodes: 5 }), 'TOO_LARGE', '5 tokens'],
  ['characters', () => fromGraphQL('#'.repeat(32_000_001)), 'TOO_LARGE', '32000000'],
])('stops at the limit for %s', (_, run, code, limit) => {
  expect(refusal(run)).toMatchObject({ code, message: expect.stringContaining(limit) });
});

describe('splitOperations', () => {
  test('gives each operation the fragments that it needs', () => {
    const queries = splitOperations(
      fromGraphQL(`query A { ...F } mutation __proto__ { b { ...G } } query C { c }
        fragment F on Q { f { ...G } } fragment G on T { g } fragment Unused on T { u }`),
    );
    expect(Object.entries(queries).map(([name, query]) => [name, jsonToGraphQLQuery(query)])).toEqual([
      ['A', 'query A { ...F } fragment F on Q { f { ...G } } fragment G on T { g }'],
      ['__proto__', 'mutation __proto__ { b { ...G } } fragment G on T { g }'],
      ['C', 'query C { c }'],
    ]);
  });

  test('leaves the text of a request as it was', () => {
    const file = fromGraphQL('fragment B on T { b } fragment A on T { a } query Q { ...A ...B }');
    expect(toRequest(splitOperations(file).Q)).toEqual(toRequest(file));
  });

  test('finds none in a file of fragments', () =>
    expect(splitOperations(fromGraphQL('fragment F on T { a }'))).toEqual({}));

  test.each([
    ['{ a }', 'INVALID_QUERY'],
    ['query A { a } mutation A { b }', 'CONFLICT'],
    ['query A { ...F }', 'MISSING_FRAGMENT'],
    ['query A { ...F } fragment F on T { ...F }', 'CYCLE'],
  ])('refuses %s', (text, code) => expect(refusal(() => splitOperations(fromGraphQL(text))).code).toBe(code));
});
