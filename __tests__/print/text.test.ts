import { parse, TokenKind, visit } from 'graphql';
import { EnumType, jsonToGraphQLQuery, QueryError, toRequest, VariableType } from 'plainql';
import { hostileText } from '../support/hostileText';
import { holds } from '../support/property';
import { refusal } from '../support/refusal';

const SELECTIONS = ['Field', 'FragmentSpread', 'InlineFragment'];
const SCALARS = ['EnumValue', 'IntValue', 'FloatValue', 'BooleanValue', 'NullValue', 'Variable'];

/** The tree of a document's nodes without their text. With `isForm`, less all that one key form may spell. */
function outline(text: string, isForm = false) {
  const document = parse(text);
  for (let token = document.loc!.startToken; token.next; token = token.next) {
    if (token.kind === TokenKind.COMMENT) return 'a comment';
  }
  const label = (kind: string) => {
    if (!isForm) return SCALARS.includes(kind) ? 'token' : kind === 'Name' ? '' : kind;
    return SELECTIONS.includes(kind)
      ? 'selection'
      : kind === 'SelectionSet'
        ? kind
        : /^(Oper|Frag).*Definition/.test(kind)
          ? 'definition'
          : '';
  };
  let tree = '';
  visit(document, {
    enter: ({ kind }) => void (tree += label(kind) && `${label(kind)}(`),
    leave: ({ kind }) => void (tree += label(kind) && ')'),
  });
  return tree;
}

const between = (middle) => ({ query: { before: true, ...middle, after: { x: true } } });
const field = (keys) => between({ f: { ...keys, id: true } });

function staysText(build, samples: string[], shapeOf, { mayVanish = false } = {}) {
  const expected = shapeOf(jsonToGraphQLQuery(build(samples[0])));
  let accepted = 0;
  holds(
    hostileText(...samples),
    (text) => {
      // An empty reserved key prints nothing.
      if (mayVanish && text === '') return;
      let printed;
      try {
        printed = jsonToGraphQLQuery(build(text), { pretty: text.length % 2 === 0 });
      } catch (error) {
        if (error instanceof QueryError) return;
        throw error;
      }
      accepted++;
      expect(shapeOf(printed)).toBe(expected);
    },
    1500,
  );
  expect(accepted).toBeGreaterThan(50);
}

test.each<[string, (text: string) => object]>([
  ['an argument name', (text) => field({ __args: { [text]: 1, z: 2 } })],
  ['an input key', (text) => field({ __args: { where: [{ [text]: 1, z: 2 }] } })],
  ['an enum', (text) => field({ __args: { e: new EnumType(text), z: 2 } })],
  ['a variable', (text) => field({ __args: { e: new VariableType(text), z: 2 } })],
  ['an alias', (text) => between({ [text]: { __aliasFor: 'f', id: true } })],
  ['an aliased field', (text) => field({ __aliasFor: text })],
  ['a directive', (text) => field({ __directives: { [text]: true } })],
  ['a directive’s argument', (text) => field({ __directives: { d: { [text]: 1 } } })],
  ['a type condition', (text) => field({ __on: { __typeName: text, id: true } })],
  ['a spread', (text) => field({ __all_on: [text], __on: { id: true } })],
  ['a fragment’s name', (text) => field({ __all_on: [{ __name: text, __typeName: 'T', id: true }] })],
  ['a fragment’s type', (text) => field({ __all_on: [{ __name: 'F', __typeName: text, id: true }] })],
  ['an operation’s name', (text) => between({ __name: text })],
  ['a declared variable', (text) => between({ __variables: { [text]: 'Int', zz: 'Int' } })],
])('random text as %s is refused or stays one token', (_, build) => {
  staysText(build, ['name', '_b1', 'on', '$v', '1.10'], outline, { mayVanish: true });
});

const KEYS = [
  'f',
  'a: f(n: [1, {b: $v}], s: "x\\n") @d(if: true) @e',
  'f(s: """a\\"""b""")',
  '...F @d',
  '... on T @d',
  '...',
];

test.each<[string, unknown]>([
  ['a leaf', true],
  ['a branch', { id: true }],
  ['a field with arguments', { __args: { n: 1 } }],
  ['a field with a directive', { __directives: { d: true }, id: true }],
])('random text as the key of %s is refused or stays one selection', (_, value) => {
  staysText(
    (text) => between({ [text]: value }),
    KEYS,
    (text) => outline(text, true),
  );
});

test.each([{}, { __name: 'N' }, { __variables: { n: 'Int' } }, { __directives: { d: true } }])(
  'random text as a top-level key with %j is refused or stays one entry',
  (keys) => {
    const samples = [
      'query',
      'mutation M',
      'query Q($a: [A!]! = [{b: 1}] @d, $b: B) @d(a: $a)',
      'fragment F on T @d',
    ];
    const shapeOf = (text) => {
      try {
        return outline(text, true);
      } catch {
        // What is no definition must be a bare selection.
        return outline(`{ ${text} }`, true).replace(
          /^definition\(SelectionSet\(selection(.*)\)\)$/,
          'definition$1',
        );
      }
    };
    staysText((text) => ({ [text]: { ...keys, id: true } }), samples, shapeOf);
  },
);

test('random text as a variable’s type is refused or stays one variable', () => {
  staysText(
    (text) => between({ __variables: { v: text, z: 'Int' } }),
    ['Int', '[[A!]!]', '[A] = [a]', 'In! = {a: [1.5, "x"]} @d(a: 1)', 'String = """a"""'],
    (text) => outline(text, true) + (parse(text).definitions[0] as any).variableDefinitions.length,
  );
});

test.each<[string, unknown]>([
  ['id #', true],
  ['id\nprice', true],
  ['id,price', true],
  ['f(s: """ ") price f(s: """")', true],
  ['f(s: "a\nb")', true],
  ['f()', true],
  ['...on', true],
  ['... on Raft', true],
  ['...Bits', { id: true }],
  ['...Bits', { __args: { n: 1 } }],
  ['a: b', { __aliasFor: 'c' }],
  ['f(a: 1)', { __args: { b: 2 } }],
  ['f @live', { __args: { b: 2 } }],
  ['', true],
  [`f(a: ${'['.repeat(70)}${']'.repeat(70)})`, true],
])('refuses the key %j with %j', (key, value) => {
  expect(refusal(() => jsonToGraphQLQuery(between({ [key]: value })))).toMatchObject({
    code: 'INVALID_TEXT',
    path: ['query'],
  });
});

test.each([
  'Int = $other',
  '[Int] = [$other]',
  'Int @d(a: $other)',
  'Int, $other: Int',
  'Int!!',
  '[Int',
  '',
  undefined,
])('refuses the variable type %j', (type) => {
  expect(refusal(() => jsonToGraphQLQuery(between({ __variables: { n: type } }))).path).toEqual([
    'query',
    '__variables',
    'n',
  ]);
});

describe.each([',', '\ufeff'])('%j is ignored in a key, as in GraphQL,', (gap) => {
  const spaced = (text: string) => text.replaceAll(' ', gap);

  test('between the tokens of selections, definitions and types', () => {
    const query = {
      [spaced(' query Q ( $a : [ A ! ] ) ')]: { [spaced(' ... on T ')]: { [spaced('... F')]: true } },
      [spaced(' fragment F on T ')]: { [spaced(' x : f ( a : $a ) ')]: true },
      mutation: { __variables: { b: spaced('B ! = 1') }, f: true },
    };
    const { query: text } = toRequest(query, { operationName: 'Q' });
    expect(text.replaceAll(gap, '')).toBe(
      'query Q ($a: [A!]) { ... on T { ...F } } fragment F on T { x: f (a: $a) }',
    );
    expect(parse(jsonToGraphQLQuery(query)).definitions).toHaveLength(3);
  });

  test.each([' mutation', ' fragment F on T', 'query : f', 'query (a:1)', 'query( a:1)'])(
    'so %j still refuses undefined',
    (key) => {
      const query = { [spaced(key)]: { f: { __args: { id: undefined } } } };
      expect(refusal(() => jsonToGraphQLQuery(query)).code).toBe('UNDEFINED_VALUE');
    },
  );
});

test.each([
  { query: { 'f(a: 1, a: 2)': true } },
  { query: { 'f(v: [{a: 1, a: 2}])': true } },
  { query: { 'f @d(a: 1, a: 2)': true } },
  { 'query ($a: Int, $a: ID)': { 'f(v: $a)': true } },
])('toRequest refuses %j, and does not drop one of the two', (query) => {
  expect(refusal(() => toRequest(query))).toMatchObject({
    code: 'CONFLICT',
    message: expect.stringMatching(/"\$?a" twice/),
  });
});

test('unsafeRawText prints text as it is, and nothing of it is remembered', () => {
  const query = {
    'query Q # mine\n': { 'a { b }': true, c: { __args: { 'd: 1, e': new EnumType('[A, B]') } } },
  };
  expect(jsonToGraphQLQuery(query, { unsafeRawText: true })).toBe(
    'query Q # mine\n { a { b } c (d: 1, e: [A, B]) }',
  );
  expect(refusal(() => jsonToGraphQLQuery({ 'a { b }': true }, { unsafeRawText: 'false' as any })).code).toBe(
    'INVALID_TEXT',
  );
  expect(refusal(() => jsonToGraphQLQuery({ c: { __args: { 'd: 1, e': 1 } } })).code).toBe('INVALID_TEXT');
});
