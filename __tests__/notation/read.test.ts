import fc from 'fast-check';
import { parse, print, visit } from 'graphql';
import * as plainql from 'plainql';
import { printTree } from '../../src/print/printTree';
import { read } from '../../src/tree/read';
import { write } from '../../src/tree/write';
import cases from '../compat/cases.cjs';
import { hostileText } from '../support/hostileText';
import { oldOptions, oldQuery, withMarkers } from '../support/oldNotation';
import { holds } from '../support/property';
import { refusal } from '../support/refusal';

// The printer reads query objects itself, for speed. These tests hold the normalising read to it.

const { jsonToGraphQLQuery } = plainql;

/** The definitions of a text, whatever their spelling and order. */
function meaning(text: string) {
  if (!text) return [];
  const document = parse(
    /^[\s,]*(\{|(query|mutation|subscription|fragment)\b)/.test(text) ? text : `{ ${text} }`,
  );
  const plain = visit(document, {
    StringValue: (node) => ({ ...node, block: false }),
    Field: {
      leave: (node) => (node.alias?.value === node.name.value ? { ...node, alias: undefined } : node),
    },
  });
  return plain.definitions.map(print).sort();
}

function expectSameMeaning(query, options = {} as any) {
  const { undefinedArgs, unsafeRawText } = options;
  const written = write(read(query, options));
  const again = Object.keys(written).length
    ? jsonToGraphQLQuery(written, { undefinedArgs, unsafeRawText })
    : '';
  const tree = read(query, options);
  // A request prints the tree itself, and must have the bytes that a transform's result would have.
  if (tree.roots[0]?.type !== 'selection')
    expect(printTree(tree, { undefinedArgs, unsafeRawText })).toBe(again);
  expect(meaning(again)).toEqual(meaning(jsonToGraphQLQuery(query, options)));
}

test('random queries mean the same after a read and a write', () => {
  holds(
    fc.tuple(oldQuery, oldOptions),
    ([query, options]) => {
      expectSameMeaning(withMarkers(query, plainql), options);
    },
    600,
  );
});

const { kept, corrected, refused } = cases(plainql);
[...kept, ...corrected].forEach(([name, query, , options]) =>
  test(`reads ${name}`, () => expectSameMeaning(query, options)),
);
refused.forEach(([name, query, path]) =>
  test(`refuses ${name}`, () =>
    expect(refusal(() => jsonToGraphQLQuery(write(read(query)))).path.slice(0, path.length)).toEqual(path)),
);

test.each([
  [
    (key) => ({ query: { [key]: true } }),
    [
      'a: f(n: [1.10, -2, {b: $v}], s: "x\\n\t") @d(if: "a") @e',
      'f(s: """\n   a\n    \\"""b\n\n""", e: A)',
      '...F @d',
    ],
  ],
  [
    (key) => ({ query: { [key]: { __directives: { e: true }, id: true }, f: true } }),
    ['f @d', '... on T @d(a: null)', '...', ' __args', '__on: f'],
  ],
  [
    (key) => ({ [key]: { id: true } }),
    ['query Q($a: [A!]! = [{b: ")"}] @d(a: 1), $b: B) @d(a: $a)', 'fragment F on T @d', 'subscription on'],
  ],
])('random key forms are read as graphql-js reads them, or refused by both (%#)', (build, samples) => {
  let compared = 0;
  holds(
    hostileText(...samples),
    (key) => {
      let text;
      try {
        text = jsonToGraphQLQuery(build(key));
      } catch {
        return void refusal(() => read(build(key)));
      }
      // A bare field may be named like a keyword.
      fc.pre(
        !/^[\s,]*(query|mutation|subscription|fragment)\b/.test(text) ||
          read(build(key)).roots[0].type !== 'selection',
      );
      compared++;
      expectSameMeaning(build(key));
    },
    1500,
  );
  expect(compared).toBeGreaterThan(200);
});

test('a quoted variable in the if of a key does not become the variable', () => {
  expect(refusal(() => read({ 'f @include(if: "$a")': true })).code).toBe('INVALID_VALUE');
});
