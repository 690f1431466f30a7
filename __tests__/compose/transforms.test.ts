import { createHash } from 'node:crypto';
import { fragment, jsonToGraphQLQuery, toRequest, variable } from 'plainql';
import {
  batch,
  inlineFragments,
  merge,
  omit,
  persist,
  pick,
  relayMutation,
  selectData,
} from 'plainql/compose';
import { runModule } from '../support/processes';
import { refusal } from '../support/refusal';
import manifest from './stored-manifest.json';

const print = jsonToGraphQLQuery;
const q = (query) => ({ query });
const fault = (run) => {
  const { code, path } = refusal(run);
  return `${code} ${path.join('.')}`.trim();
};

describe('omit and pick', () => {
  const query = {
    'query Q($size: Int, $n: Int)': { 'me(n: $n)': { '...Who': true }, author: { '...Who': true } },
    'fragment Who on User': { name: true, 'x: email(size: $size)': true },
  };

  test('editing one use of a fragment leaves the others alone', () => {
    expect(print(omit(query, ['author.email']))).toBe(
      'query Q ($size: Int, $n: Int) { me (n: $n) { ...Who } author { ... on User { name } } } fragment Who on User { name x: email (size: $size) }',
    );
  });

  test('variables and fragments that are left unused go', () => {
    expect(print(pick(query, ['author.name']))).toBe('query Q { author { ... on User { name } } }');
  });

  test('a selection with arguments that loses every field disappears', () => {
    expect(print({ id: true, me: omit({ __args: { n: 1 }, pin: true }, ['pin']) })).toBe('id');
  });

  test.each([
    { query: { me: { email: true } }, x: {} },
    { query: true, Name: { me: { email: true } } },
  ])('an operation cannot pass for a bare selection: %j', (input) => {
    expect(fault(() => omit(input, ['me.email']))).toBe('INVALID_QUERY query');
  });

  test('a value is not handed to a variable that has taken over its number', () => {
    const scrap = () => ({ __args: { id: variable('ID!') } });
    const rest = omit({ mutation: { a: scrap(), b: scrap() } }, ['a']);
    expect(fault(() => toRequest(rest, { variables: { id: 1, id2: 2 } }))).toBe('CONFLICT variables.id2');
  });

  describe('where a removed field holds the value of a shared variable', () => {
    const at = (port) => ({ __args: { port } });
    const holding = (value) => at(variable('ID', value, 'port'));
    const sharing = at(variable('ID', undefined, 'port'));

    test('the others keep that value', () => {
      const query = q({ tide: holding(7), boats: sharing, rafts: holding(8), buoys: sharing });
      for (const rest of [omit(query, ['tide']), pick(query, ['boats', 'rafts', 'buoys'])])
        expect(toRequest(rest)).toEqual({
          query:
            'query ($port: ID, $port2: ID) { boats (port: $port) rafts (port: $port2) buoys (port: $port) }',
          variables: { port: 7, port2: 8 },
        });
    });

    test('it does not reach another operation through a fragment', () => {
      const query = {
        'query A': { tide: holding(7), '...F': true },
        'query B': { wind: holding(8), '...F': true },
        'fragment F on Query': { boats: sharing },
      };
      expect(fault(() => omit(query, ['tide']))).toBe('CONFLICT query.boats.port');
    });
  });

  test('an alias neither hides a field nor stands for one', () => {
    expect(print(omit({ email: { __aliasFor: 'name' }, name: { __aliasFor: 'email' } }, ['email']))).toBe(
      'email: name',
    );
  });

  test('a fragment object stays one, and __proto__ is a field', () => {
    const bits = fragment('Bits', 'T', JSON.parse('{"__proto__":{"a":true,"b":true}}'));
    expect(print(q({ __all_on: [omit(bits, ['__proto__.a'])] }))).toBe(
      'query { ...Bits } fragment Bits on T { __proto__ { b } }',
    );
  });

  test.each([omit, pick])('%p refuses what it cannot see into', (edit) => {
    expect(fault(() => edit(q({ a: { '...Elsewhere': true } }), ['b']))).toBe(
      'MISSING_FRAGMENT query.a.__all_on',
    );
    expect(fault(() => edit(q({ 'a { pin }': true }), ['b'], { unsafeRawText: true } as any))).toBe(
      'INVALID_TEXT query',
    );
    expect(fault(() => edit(q({ a: { __aliasFor: 'b { pin }' } }), ['b']))).toBe(
      'INVALID_TEXT query.a.__aliasFor',
    );
    expect(fault(() => edit(query, ['a..b']))).toBe('INVALID_TEXT paths.0');
  });
});

test('a cyclic fragment is refused', () => {
  const query = {
    query: { '...A': true },
    'fragment A on T': { a: { '...B': true } },
    'fragment B on T': { '...A': true },
  };
  for (const use of [
    inlineFragments,
    toRequest,
    merge,
    (a) => batch({ a }),
    (a) => omit(a, []),
    (a) => selectData(a, {}),
  ]) {
    expect(refusal(() => use(query)).code).toBe('CYCLE');
  }
});

describe('merge', () => {
  test('twins that stay apart share their variables', () => {
    const pic = () => ({ pic: { __args: { size: variable('Int', 64) } } });
    expect(toRequest(merge(q(pic()), q({ __all_on: [fragment('A', 'Query', pic())] }))).query).toBe(
      'query ($size: Int) { pic (size: $size) ...A } fragment A on Query { pic (size: $size) }',
    );
  });

  test('undefined counts for nothing in a query, but is not merged out of a mutation', () => {
    const parts = (type) =>
      [{ n: 1 }, { n: 1, id: undefined }].map((where) => ({ [type]: { f: { __args: { where } } } }));
    expect(print(merge(...parts('query')))).toBe('query { f (where: {n: 1}) }');
    expect(fault(() => merge(...parts('mutation')))).toBe('CONFLICT mutation.f');
  });

  test('joins twins whatever their spelling, and keeps those whose directives differ', () => {
    const merged = merge(
      { 'query A($n: Int = 1)': { 'x: f(a: 1, b: $n)': { id: true }, 'g @skip(if: true)': true } },
      q({ __variables: { n: 'Int=1' }, 'x: f(b: $n, a: 1)': [{ name: true }], g: true }),
      {},
    );
    expect(print(merged)).toBe(
      'query A ($n: Int = 1) { x: f (a: 1, b: $n) { id name } g @skip(if: true) g }',
    );
  });

  test.each([
    ['@in(at: "DE")', '', '@in(at: "DE")'],
    ['@in(at: "DE", n: 1) @live', '@in(n: 1, at: "DE") @cached', '@in(n: 1, at: "DE") @live @cached'],
    ['@tag(n: 1) @tag(n: 2)', '@tag(n: 3)', '@tag(n: 1) @tag(n: 2) @tag(n: 3)'],
  ])('the directives %s and %s of two operations cover the whole', (first, second, whole) =>
    expect(print(merge({ [`query ${first}`]: { a: true } }, { [`query ${second}`]: { b: true } }))).toBe(
      `query ${whole} { a b }`,
    ),
  );

  test('a directive whose arguments are all undefined is the one without any', () => {
    const parts = [{ at: undefined }, true].map((value) => q({ __directives: { in: value }, a: true }));
    expect(print(merge(...parts))).toBe('query @in { a }');
  });

  test('fields and fragments with different uses of a directive stay apart', () => {
    const part = (n) => q({ [`a @in(n: ${n})`]: true, [`... @in(n: ${n})`]: { b: true } });
    expect(print(merge(part(1), part(2)))).toBe(
      'query { a @in(n: 1) ... @in(n: 1) { b } a @in(n: 2) ... @in(n: 2) { b } }',
    );
  });

  test.each<[object[], string]>([
    [
      [
        { 'query @inContext(country: "DE")': { a: true } },
        q({ __directives: { inContext: { country: 'US' } }, b: true }),
      ],
      'CONFLICT query.__directives.inContext',
    ],
    [
      [{ 'mutation @in': { a: true }, 'mutation B @in(n: 1)': { b: true } }],
      'CONFLICT mutation.__directives.in',
    ],
    [
      [1, 2].map((n) => q({ __directives: { in: { n: variable('Int', n) } }, a: true })),
      'CONFLICT query.__directives.in',
    ],
    [[1, 2].map((n) => ({ __directives: { in: { n } }, a: true })), 'CONFLICT __directives'],
    [[1, 2].map((n) => ({ [`query ($a: Int @in(n: ${n}))`]: { a: true } })), 'CONFLICT query.__variables.a'],
    [
      [1, 2].map((n) => ({ query: { '...F': true }, [`fragment F on T @in(n: ${n})`]: { a: true } })),
      'CONFLICT query',
    ],
    [[q({ a: { b: { __args: { n: 1 } } } }), q({ a: { 'b(n: 2)': true } })], 'CONFLICT query.a.b'],
    [[q({ x: true }), q({ __on: { 'x: y': true } })], 'CONFLICT query.x'],
    [[q({ x: true }), q({ __all_on: [fragment('F', 'Query', { 'x: y': true })] })], 'CONFLICT query.x'],
    [
      [q({ x: { __args: { n: variable('Int', 1) } } }), q({ x: { __args: { n: variable('Int', 2) } } })],
      'CONFLICT query.x',
    ],
    [['a', 'b'].map((name) => q({ __all_on: [fragment('F', 'T', { [name]: true })] })), 'CONFLICT query'],
    [['Int', 'ID'].map((n) => q({ __variables: { n }, a: true })), 'CONFLICT query.__variables.n'],
    [[q({ a: true }), { mutation: { a: true } }], 'CONFLICT query'],
    [[], 'INVALID_QUERY'],
  ])('refuses a clash (%#)', (queries, expected) => expect(fault(() => merge(...queries))).toBe(expected));
});

describe('batch', () => {
  const { unpack } = batch({ a: q({ x: true }), b: q({ x: true }) });

  test('errors without a path, and extensions, go to every part', () => {
    const response = { errors: [{ message: 'Down' }], extensions: { cost: 1 } };
    expect(unpack(response)).toEqual({ a: response, b: response });
  });

  test('a part that loses its data to another is told so', () => {
    expect(unpack({ data: null, errors: [{ message: 'No', path: ['a_x', 0] }] })).toEqual({
      a: { data: null, errors: [{ message: 'No', path: ['x', 0] }] },
      b: { data: null, errors: [{ message: 'Another part of the batch failed: No' }] },
    });
  });

  test('refuses what cannot be one operation, at the part’s path', () => {
    expect(fault(() => batch({ a: q({ x: true }), b: { mutation: { x: true } } }))).toBe(
      'CONFLICT b.mutation',
    );
    expect(fault(() => batch({ a: { subscription: { x: true } } }))).toBe('UNSUPPORTED a.subscription');
    expect(fault(() => batch({ a: { 'query @live': { x: true } } }))).toBe('UNSUPPORTED a.query');
    expect(refusal(() => batch({ a: { 'query ($n: Int!)': { 'x(n: $n)': true } } })).message).toMatch(
      /^a\.variables\.n: \$n is required/,
    );
    expect(fault(() => unpack({ a_x: 1 } as any))).toBe('INVALID_VALUE');
  });
});

test('selectData follows aliases, lists, directives and, given the types, conditions', () => {
  const query = q({
    'all: fleet': {
      __on: [
        { __typeName: 'Boat', name: true },
        { __typeName: 'Node', id: true },
      ],
      'pin @skip(if: $s)': true,
      toString: true,
    },
  });
  const data = { all: [[null, { __typename: 'Raft', id: 1, name: 'A', pin: 2 }]], other: 1 };
  expect(selectData(query, data)).toStrictEqual({ all: [[null, { pin: 2, name: 'A', id: 1 }]] });
  expect(
    selectData(query, data, { variables: { s: true }, possibleTypes: { Node: ['Raft'] } }),
  ).toStrictEqual({ all: [[null, { id: 1 }]] });
  expect(
    selectData({ 'fragment A on T': { '...B': true }, 'fragment B on T': { a: true } }, { a: 1, b: 2 }),
  ).toEqual({ a: 1 });
});

test('selectData reads defaults, unnamed markers and the type of a root fragment', () => {
  const data = { __typename: 'Cat', a: 1 };
  expect(selectData({ 'query ($s: Boolean = false)': { 'a @include(if: $s)': true } }, data)).toEqual({});
  const marked = { a: { __directives: { include: { if: variable('Boolean!') } } } };
  expect(selectData(marked, data, { variables: { if: false } })).toEqual({});
  const two = { ...marked, b: { __directives: { include: { if: variable('Boolean!', true) } } } };
  expect(selectData(two, { a: 1, b: 2 }, { variables: { if: true, if2: false } })).toEqual({ a: 1 });
  expect(selectData(fragment('A', 'Dog', { a: true }), data, { possibleTypes: {} })).toEqual({});
});

test('relayMutation refuses a marker as its input', () => {
  expect(fault(() => relayMutation('addStar', variable('In!', { id: 1 })))).toBe('INVALID_VALUE input');
});

test('relayMutation sends one input, with a clientMutationId of its own unless given one', () => {
  const idOf = (input) =>
    (toRequest(relayMutation('addStar', input)).variables.input as any).clientMutationId;
  expect(idOf({})).not.toBe(idOf({}));
  expect(toRequest(relayMutation('addStar', { id: 1, clientMutationId: 'a' }, { stars: true }))).toEqual({
    query: 'mutation AddStar ($input: AddStarInput!) { addStar (input: $input) { stars clientMutationId } }',
    variables: { input: { id: 1, clientMutationId: 'a' } },
    operationName: 'AddStar',
  });
});

describe('persist', () => {
  const boat = { 'query Boat': { boat: { __args: { id: variable('ID!'), note: 'é' }, name: true } } };

  test('hashes the text that is sent, and the stored manifest stays valid', async () => {
    const written = await persist([boat, boat]);
    const { query } = toRequest(boat, { variables: { id: 1 } });
    expect(written.operations).toEqual([
      { id: createHash('sha256').update(query).digest('hex'), name: 'Boat', type: 'query', body: query },
    ]);
    expect(written).toEqual(manifest);
  });

  test('refuses a missing or repeated name', async () => {
    await expect(persist([q({ a: true })])).rejects.toMatchObject({ code: 'INVALID_QUERY', path: [0] });
    await expect(persist({ boat, Boat: q({ a: true }) })).rejects.toMatchObject({
      code: 'CONFLICT',
      path: ['Boat'],
    });
  });
});

test.each([
  ['toRequest({ query: nest(1e5, (a) => ({ a })) })', 'TOO_DEEP'],
  ['toRequest({ query: doubled })', 'TOO_LARGE'],
  ['toRequest({ query: { f: { __args: { v: variable("JSON", nest(60, (a) => [a, a])) } } } })', 'TOO_LARGE'],
  ['toPlainData(doubled)', 'TOO_LARGE'],
  ['fromPlainData(doubled)', 'TOO_LARGE'],
  ['fields("a" + ".a".repeat(1e5))', 'TOO_DEEP'],
  ['merge(doubled, doubled)', 'TOO_LARGE'],
  ['inlineFragments(fragments)', 'TOO_LARGE'],
  ['omit(fragments, ["**.id"])', 'TOO_LARGE'],
  ['selectData(fragments, doubled)', 'TOO_LARGE'],
])('%s is refused under a 512 MB heap', (call, code) => {
  const source = `
    import { fields, fromPlainData, toPlainData, toRequest, variable } from 'plainql';
    import { inlineFragments, merge, omit, selectData } from 'plainql/compose';
    const nest = (times, wrap) => Array.from({ length: times }).reduce(wrap, { id: true });
    const doubled = nest(60, (next) => ({ a: next, b: next }));
    const fragments = { query: { '...F0': true }, 'fragment F60 on T': { id: true, name: true } };
    for (let n = 0; n < 60; n++) fragments['fragment F' + n + ' on T'] = { a: { __all_on: ['F' + (n + 1)] }, b: { __all_on: ['F' + (n + 1)] } };
    try { ${call}; } catch (error) { console.log(error.code); }`;
  expect(runModule(source, ['--max-old-space-size=512'])).toBe(`${code}\n`);
});

test('a picked selection cannot rename the field that will hold it', () =>
  expect(fault(() => pick({ __aliasFor: 'me', name: true }, ['name']))).toBe('INVALID_QUERY __aliasFor'));
