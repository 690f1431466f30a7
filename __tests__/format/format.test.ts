import fc from 'fast-check';
import { parse, print, visit } from 'graphql';
import * as plainql from 'plainql';
import { fromGraphQL } from 'plainql/graphql';
import { oldQuery, withMarkers } from '../support/oldNotation';
import { prettierFormats } from '../support/prettier';
import { settings } from '../support/property';
import { randomDocument } from '../support/randomDocument';
import { refusal } from '../support/refusal';

const { EnumType, format, jsonToGraphQLQuery, toRequest, variable } = plainql;

const layout = fc.record({ width: fc.integer({ min: 0, max: 120 }), indent: fc.integer({ min: 0, max: 8 }) });

/** Formats each query with its options, and compares that with what Prettier makes of its printed text. */
function expectAsPrettier(cases: [object, any][]) {
  const expected = prettierFormats(
    cases.map(([query, options]) => [jsonToGraphQLQuery(query, options), options]),
  );
  cases.forEach(([query, options], index) => expect(format(query, options) + '\n').toBe(expected[index]));
}

const sample = <T>(input: fc.Arbitrary<T>, runs: number) => fc.sample(input, settings(runs));

const name = fc.stringMatching(/^[a-z][a-zA-Z_]{0,14}$/).filter((text) => text !== 'on');
const text = fc.string({
  unit: fc.constantFrom(...'ab "\\\n\r\t\0\x7f#é語한Ａั\u0301\u200b\u2028😀❤', '❤️', '🇫🇮', '👍🏽', '👨‍👩‍👧', '1️⃣'),
  maxLength: 12,
});
const { value } = fc.letrec((tie) => ({
  value: fc.oneof(
    { maxDepth: 4 },
    fc.oneof(text, fc.integer(), fc.double({ noNaN: true, noDefaultInfinity: true }), fc.constant(null)),
    name.map((token) => new EnumType(token)),
    fc.array(tie('value'), { maxLength: 4 }),
    fc.dictionary(name, tie('value'), { maxKeys: 4 }),
  ),
}));
const args = fc.dictionary(name, value, { maxKeys: 3 });
const directives = fc.dictionary(name, fc.oneof(fc.constant(true), args), { maxKeys: 3 });
const { selections } = fc.letrec((tie) => {
  const head = fc.record({ __aliasFor: name, __args: args, __directives: directives }, { requiredKeys: [] });
  const fragment = (keys) =>
    fc
      .tuple(fc.record({ __directives: directives, ...keys }), tie('selections'))
      .map((parts: any) => ({ ...parts[0], ...parts[1] }));
  return {
    field: fc.oneof(
      { maxDepth: 3 },
      fc.constant(true),
      head,
      fragment({ __args: args }),
      fragment({ __on: fragment({ __typeName: name }) }),
    ),
    selections: fc.dictionary(name, tie('field'), { maxKeys: 2 }).map((fields) => ({ id: true, ...fields })),
  };
});
const types = fc.constantFrom(
  'Int',
  '[[ID!]]! = [[1, 2], []]',
  'In = {a: {b: "c"}} @long(name: "of a directive") @x',
);
const operation = fc
  .tuple(
    fc.record(
      { __name: name, __variables: fc.dictionary(name, types, { maxKeys: 3 }), __directives: directives },
      { requiredKeys: [] },
    ),
    selections,
  )
  .map(([head, fields]: any) => ({ ...head, ...fields }));

describe('equals Prettier at any width and indent', () => {
  test('on random values, directives and variables', () => {
    const query = fc.record({ query: operation, 'fragment Bits on Boat @one @two(n: 2)': selections });
    expectAsPrettier(sample(fc.tuple(query, layout), 300));
  });

  test('on random documents', () => {
    const query = randomDocument().map((source) => fromGraphQL(source));
    expectAsPrettier(sample(fc.tuple(query, layout), 200));
  });

  test("on random queries in json-to-graphql-query's notation", () => {
    const cases = sample(
      fc.tuple(
        oldQuery.map((query) => withMarkers(query, plainql)),
        layout,
      ),
      300,
    );
    const documents = cases.filter(([query]) =>
      /^(query|mutation|subscription)\b.*}$/.test(jsonToGraphQLQuery(query)),
    );
    expect(documents.length).toBeGreaterThan(100);
    expectAsPrettier(documents);
  });

  test('on keys and raw text as people write them', () => {
    const queries = [
      { '': { 'a : b ( n : 1.10 , s : "\\u0041\\/\\t" )': true, '...F@d': true, '...': { id: true } } },
      { query: { 'f(a: 1,\n\n b: {c: 1\n\n d: 2}\r\n\r\n e: 3\n\n) @d(a: 1\n\n b: 2)': true } },
      { query: { 'f(a: """x""", b: """""", c: ["""\n   one\n\n     \\"""two\n"""])': true } },
      { 'query ($a: Int\n\n$b: String = """x""") @live': { f: { __args: { ids: [1, undefined, 2] } } } },
      { query: { 'a b\n\n c { d }': true } },
      { 'query { a }\n\n\nquery B { b }': true },
    ];
    const cases = queries.flatMap((query) =>
      [0, 20, 80].map((width) => [query, { width, unsafeRawText: true }]),
    );
    expectAsPrettier(cases as any);
  });
});

test('breaks a filter that pretty leaves on one line', () => {
  const where = { _or: [{ name: { _ilike: '%tern%' } }, { port: { code: { _in: ['BES', 'HEL', 'KIE'] } } }] };
  expect(format({ query: { boats: { __args: { where }, id: true } } }).split('\n')).toEqual([
    'query {',
    '  boats(',
    '    where: {',
    '      _or: [',
    '        { name: { _ilike: "%tern%" } }',
    '        { port: { code: { _in: ["BES", "HEL", "KIE"] } } }',
    '      ]',
    '    }',
    '  ) {',
    '    id',
    '  }',
    '}',
  ]);
});

test('takes the options of the printer, and lays out a bare selection', () => {
  const query = { boat: { id: false, pin: true }, fragment: true, wind: true };
  const options = { includeFalsyKeys: true, ignoreFields: ['pin'], pretty: true };
  expect(format(query, options)).toBe('boat {\n  id\n}\nfragment\nwind');
  expect(format({ query: { id: false } })).toBe('');
});

test('a query with markers gets the text of its request, and needs no values', () => {
  const query = { query: { boat: { __args: { id: variable('ID!') }, name: true } } };
  const [expected] = prettierFormats([[toRequest(query, { variables: { id: 1 } }).query, {}]]);
  expect(format(query) + '\n').toBe(expected);
});

test.each(['""" x """', '"""a  \nb"""', '"""\t"""', '""" a\n\n"""'])(
  'keeps the value of the block string %j',
  (block) => {
    const query = { query: { [`f(s: ${block})`]: true } };
    const meaning = (source: string) =>
      print(visit(parse(source), { StringValue: (node) => ({ ...node, block: false }) }));
    expect(meaning(format(query))).toBe(meaning(jsonToGraphQLQuery(query)));
  },
);

test('lays out values as deep as the printer takes them', () => {
  const deep = Array.from({ length: 200 }).reduce((inner) => [inner], 1);
  expect(format({ f: { __args: { deep } } }, { width: Infinity })).toBe(
    `f(deep: ${'['.repeat(200)}1${']'.repeat(200)})`,
  );
});

test.each<[object, any, string]>([
  [{ a: true }, { width: '80' }, 'INVALID_OPTION'],
  [{ a: true }, { width: NaN }, 'INVALID_OPTION'],
  [{ a: true }, { indent: -1 }, 'INVALID_OPTION'],
  [{ a: true }, { indent: '\t' }, 'INVALID_OPTION'],
  [{ a: { b: true } }, { indent: 2 ** 30 }, 'TOO_LARGE'],
  [{ 'a b': true }, {}, 'INVALID_TEXT'],
  [{ 'a # why\n b': true }, { unsafeRawText: true }, 'INVALID_TEXT'],
  [{ mutation: { a: { __args: { id: undefined } } } }, {}, 'UNDEFINED_VALUE'],
])('refuses %j with %j', (query, options, code) => {
  expect(refusal(() => format(query, options)).code).toBe(code);
});

test('asks for one operation at a time where markers must be declared', () => {
  const query = { 'query A': { a: { __args: { n: variable('Int') } } }, 'query B': { b: true } };
  expect(refusal(() => format(query)).message).toContain('Format each operation on its own.');
});
