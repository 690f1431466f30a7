import fc from 'fast-check';
import { EnumType, variable, VariableType } from 'plainql';

// Random calls of toRequest. Most are sound, and each of the odd things that a query may hold is rare.

const weighted = (...choices: [number, fc.Arbitrary<unknown>][]) =>
  fc.oneof(...choices.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const mostly = (usual: unknown[], odd: unknown[], weight = 15) =>
  weighted([weight, fc.constantFrom(...usual)], [1, fc.constantFrom(...odd)]);
const entries = (key, value, minKeys = 0) =>
  fc.dictionary(key, value, { minKeys, maxKeys: 3, noNullPrototype: true });
const oneIn = (odds: number, model) =>
  weighted([odds - 1, fc.constant({})], [1, fc.record(model, { noNullPrototype: true })]);
/** Joins objects, with their keys in any order. */
const mixed = (...parts) =>
  fc.tuple(...parts).chain((objects) => {
    const all = objects.flatMap((object: any) => Object.entries(object));
    return fc.shuffledSubarray(all, { minLength: all.length }).map(Object.fromEntries);
  });

class Row {
  id = 7;
}
class PolyfilledFile {
  size = 1;
  type = 'text/plain';
  slice() {}
}

const scalar = mostly(
  [
    ...[1, 'text', null, new Date(0), new EnumType('A'), new Row()],
    ...[
      new VariableType('n'),
      new EnumType('$m'),
      variable('Int', 1),
      variable('ID', 2),
      variable('Int', 3, 'k'),
    ],
  ],
  [
    ...[undefined, NaN, '$n', '\x000', '__scalars', new PolyfilledFile(), new VariableType('id')],
    ...[
      variable('Int!'),
      variable('Int', undefined, 'n'),
      variable('ID', undefined, 'k'),
      variable('ID', 4, 'n'),
    ],
  ],
);
const argumentKey = fc.constantFrom('id', 'n', 'if');
const value = weighted(
  [5, scalar],
  [1, fc.array(scalar, { maxLength: 2 })],
  [1, entries(argumentKey, scalar)],
);
const args = entries(argumentKey, value);
const directives = entries(
  fc.constantFrom('skip', 'live'),
  fc.oneof(fc.boolean(), args, fc.constant({ if: '$n' })),
);
const key = mostly(
  ['a', 'b', 'id', 'x: a', 'long'.repeat(10)],
  [
    'a: a',
    'y:b',
    ' a',
    'c(n:$n)',
    'c(n: 1, n: 2)',
    'c @live',
    'c(a: [{b: $m}]) @skip(if: $n)',
    'c @skip(if: "$n")',
    '...',
    '...F',
    '... on T',
    '__scalars',
    'a b',
    'query Q',
  ],
);
const leaf = mostly([true, true, true, true, 1, false], [{}, new Date(0), [], undefined]);

function selection(depth: number) {
  if (!depth) return entries(key, leaf, 1);
  const inner = selection(depth - 1);
  const head = [
    oneIn(2, { __args: args }),
    oneIn(6, { __aliasFor: fc.constantFrom('a', 'b', 'z') }),
    oneIn(8, { __directives: directives }),
  ];
  const field = weighted(
    [6, mixed(inner, ...head)],
    [3, mixed(...head)],
    [1, inner.map((sample) => [null, sample])],
  );
  const inline = mixed(
    inner,
    oneIn(2, { __typeName: fc.constant('T') }),
    oneIn(6, { __directives: directives }),
  );
  const fragment = mixed(
    inner,
    fc.record({ __name: fc.constantFrom('F', 'G', 'H'), __typeName: fc.constant('T') }),
    oneIn(6, { __directives: directives }),
  );
  const spreads = weighted(
    [4, fc.array(fragment, { maxLength: 2 })],
    [2, fragment.map((it) => [it, it])],
    [1, fc.constant('F')],
  );
  return mixed(
    entries(key, fc.oneof(leaf, field), 1),
    oneIn(8, { __on: inline }),
    oneIn(10, { __all_on: spreads }),
  );
}

const operation = mixed(
  selection(2),
  oneIn(3, { __name: fc.constant('Q') }),
  fc.record({
    __variables: mostly(
      [undefined, { n: 'Int' }, { m: 'ID = 1 ', n: 'Int' }, { n: 'Int', m: '[ID]' }],
      [{ n: 'Int!' }, { id: 'ID' }],
    ),
  }),
  oneIn(15, { __directives: directives }),
  oneIn(40, { __args: fc.constantFrom({}, { a: undefined }) }),
);
const operationKey = mostly(
  ['query', 'query', 'mutation', 'subscription', 'query R'],
  [
    '',
    ' query',
    'query R($n: Int)',
    'mutation ($n: Int, $m: ID) @live(a: $m)',
    'query($n: ID, $n: ID)',
    'fragment F on T',
    'boats',
  ],
);
const query = mixed(
  fc.tuple(operationKey, operation).map((entry) => Object.fromEntries([entry])),
  oneIn(20, { 'fragment F on T': selection(1) }),
  oneIn(30, { 'mutation M': fc.constantFrom(false, { a: true }) }),
);

const options = mixed(
  oneIn(4, { pretty: fc.constant(true) }),
  oneIn(3, { variables: fc.constantFrom({ n: 5 }, { id: 6, m: null }, { id3: 1 }) }),
  oneIn(15, { operationName: fc.constantFrom('Q', 'R') }),
  oneIn(8, { ignoreFields: fc.subarray(['b', 'a.id', 'x.a']) }),
  oneIn(10, { ignoreArgs: fc.constant(['n']) }),
  oneIn(10, { includeFalsyKeys: fc.constant(true) }),
  oneIn(10, { undefinedArgs: fc.constantFrom('omit', 'error') }),
  oneIn(20, { unsafeRawText: fc.constant(true) }),
  oneIn(10, { maxDepth: fc.integer({ min: 1, max: 7 }) }),
  oneIn(10, { maxNodes: fc.integer({ min: 1, max: 40 }) }),
);

export const requestCall = fc.tuple<any[]>(query, options);
