// What jsonToGraphQLQuery must do. Each row: [what it shows, query object, expected text, options].
// `kept`: json-to-graphql-query 2.3.0 prints the same bytes. `corrected`: it prints something wrong, or throws a TypeError.
// `refused`: a QueryError whose path starts with the given keys.
module.exports = ({ EnumType: E, VariableType: V }) => {
  const q = (selection) => ({ query: selection });
  const arg = (args, operation = 'query') => ({ [operation]: { boats: { __args: args, id: true } } });
  const shared = { id: true };
  const Foreign = {
    EnumType: class EnumType {
      constructor(value) {
        this.value = value;
      }
    },
  };
  const cycle = { id: true };
  cycle.self = cycle;
  return {
    kept: [
      [
        'literals',
        arg({ a: 'x"\n\\', b: 1.5, c: false, d: null, e: [], f: {}, g: [{ h: new E('A') }] }),
        'query { boats (a: "x\\"\\n\\\\", b: 1.5, c: false, d: null, e: [], f: {}, g: [{h: A}]) { id } }',
      ],
      [
        'name and variables, used or not',
        q({
          __name: 'Fleet',
          __variables: { n: 'Int! = 10', s: 'String = "a)"' },
          boats: { __args: { n: new V('n') }, id: true },
        }),
        'query Fleet ($n: Int! = 10, $s: String = "a)") { boats (n: $n) { id } }',
      ],
      [
        'pretty',
        q({ boat: { id: true, __on: { __typeName: 'Raft', logs: true } } }),
        'query {\n    boat {\n        id\n        ... on Raft {\n            logs\n        }\n    }\n}',
        { pretty: true },
      ],
      [
        'fields, then spreads, then inline fragments',
        q({ boat: { __on: [{ __typeName: 'A', x: true }], __all_on: ['F'], id: true } }),
        'query { boat { id ...F ... on A { x } } }',
      ],
      [
        'arguments, then directives',
        q({
          boat: {
            __directives: { client: true, tag: { ids: [1, 2] }, live: {} },
            __args: { id: 1 },
            id: true,
          },
        }),
        'query { boat (id: 1) @client @tag(ids: [1, 2]) @live { id } }',
      ],
      [
        'a dollar string in a directive',
        q({ id: { __directives: { include: { if: '$show' } } } }),
        'query { id @include(if: $show) }',
      ],
      ['a dollar string in an argument', arg({ price: '$five' }), 'query { boats (price: "$five") { id } }'],
      ['{ value } is ordinary input', arg({ a: { value: 'X' } }), 'query { boats (a: {value: "X"}) { id } }'],
      [
        'JSON is never a marker',
        arg({ note: { __variable: 'token' } }),
        'query { boats (note: {__variable: "token"}) { id } }',
      ],
      [
        'one token in an EnumType',
        arg({ a: new E(null), b: new E('$b'), c: new E('1.10') }),
        'query { boats (a: null, b: $b, c: 1.10) { id } }',
      ],
      [
        'variables in the operation key',
        { 'query Fleet($n: Int)': { boats: { __args: { n: new V('n') }, id: true } } },
        'query Fleet($n: Int) { boats (n: $n) { id } }',
      ],
      ['undefined in a list', arg({ ids: [1, undefined, 3] }), 'query { boats (ids: [1, , 3]) { id } }'],
      ['a stray __typeName', q({ boat: { __typeName: true, id: true } }), 'query { boat { id } }'],
      [
        'an empty __on is an empty branch',
        q({ id: true, hits: { __args: { q: 'a' }, __on: [] } }),
        'query { id }',
      ],
      ['a bare selection', { id: true, boats: { __args: { n: 2 }, id: true } }, 'id boats (n: 2) { id }'],
      [
        'leaves with reserved keys',
        { mutation: { scrap: { __args: { id: 1 } }, label: { __aliasFor: 'title' }, plain: { __args: {} } } },
        'mutation { scrap (id: 1) label: title plain }',
      ],
      [
        'empty reserved keys',
        q({ __name: undefined, __variables: {}, boats: { __args: undefined, __on: [], id: true } }),
        'query { boats { id } }',
      ],
      [
        'sample data',
        q({
          a: 1,
          b: 'text',
          c: 0,
          d: '',
          e: undefined,
          tags: ['x'],
          none: [],
          crew: [1, null, { id: 7 }, { rank: 1 }],
        }),
        'query { a b tags none crew { id } }',
      ],
      [
        'empty branches disappear',
        q({
          id: true,
          a: {},
          b: { c: { d: false } },
          e: { __args: { n: 1 }, f: false },
          g: { __on: { __typeName: 'A' } },
        }),
        'query { id }',
      ],
      ['nothing selected', q({ boat: { id: false } }), ''],
      [
        'includeFalsyKeys',
        q({ boat: { a: '', b: 0, c: false } }),
        'query { boat { a b c } }',
        { includeFalsyKeys: true },
      ],
      [
        'an ignored subtree is not read',
        q({ boat: { $: { 'a.b': 1 }, __typename: 'Boat', id: 1 } }),
        'query { boat { id } }',
        { ignoreFields: ['$', '__typename'] },
      ],
      [
        'other double-underscore keys are fields',
        q({ __type: { __args: { name: 'Boat' }, name: true }, __x: { __aliasFor: '__typename' } }),
        'query { __type (name: "Boat") { name } __x: __typename }',
      ],
      [
        'key forms',
        q({
          'mine: boat': {
            __args: { id: 1 },
            '... on Raft': { logs: true },
            '...Bits': true,
            'title(lang: "fi") @skip(if: $s)': true,
          },
        }),
        'query { mine: boat (id: 1) { ... on Raft { logs } ...Bits title(lang: "fi") @skip(if: $s) } }',
      ],
      [
        'definitions as keys',
        {
          'query One': { __variables: { n: 'Int' }, boat: { __all_on: ['Bits'] } },
          'fragment Bits on Boat': { id: true },
        },
        'query One ($n: Int) { boat { ...Bits } } fragment Bits on Boat { id }',
      ],
      ['a shared object is no cycle', q({ a: shared, b: shared }), 'query { a { id } b { id } }'],
      [
        'class instances and null prototypes',
        q({
          boats: Object.assign(Object.create(null), {
            __args: new (class {
              from = 'A';
            })(),
            id: true,
          }),
        }),
        'query { boats (from: "A") { id } }',
      ],
      [
        'raw text on request',
        q({ s: { __aliasFor: 'open(key: "k") { ok }' } }),
        'query { s: open(key: "k") { ok } }',
        { unsafeRawText: true },
      ],
    ],
    corrected: [
      [
        'undefined in an object',
        arg({ n: 5, after: undefined, where: { port: undefined } }),
        'query { boats (n: 5, where: {}) { id } }',
      ],
      ['every argument undefined', arg({ after: undefined }), 'query { boats { id } }'],
      [
        'Date and toJSON',
        arg({ at: new Date(0), sum: { toJSON: () => '1.50' } }),
        'query { boats (at: "1970-01-01T00:00:00.000Z", sum: "1.50") { id } }',
      ],
      ['bigint', arg({ hull: 9007199254740993n }), 'query { boats (hull: 9007199254740993) { id } }'],
      [
        'undefined left out of a mutation on request',
        arg({ set: { name: 'A', port: undefined } }, 'mutation'),
        'mutation { boats (set: {name: "A"}) { id } }',
        { undefinedArgs: 'omit' },
      ],
      [
        'a marker from another copy',
        arg({ rig: new Foreign.EnumType('KETCH') }),
        'query { boats (rig: KETCH) { id } }',
      ],
      [
        'null and Date as sample data',
        q({ boat: { __args: null, id: true, owner: null, built: new Date(0) } }),
        'query { boat { id built } }',
      ],
      [
        'null with includeFalsyKeys',
        q({ boat: { owner: null } }),
        'query { boat { owner } }',
        { includeFalsyKeys: true },
      ],
      [
        'strings in directives',
        q({ boat: { __directives: { rest: { path: '/boats/1', type: 'Boat' } }, id: true } }),
        'query { boat @rest(path: "/boats/1", type: "Boat") { id } }',
      ],
      ['a directive switched off', q({ id: { __directives: { client: false } } }), 'query { id }'],
      [
        'a repeated directive',
        q({ id: { __directives: [{ tag: { n: 1 } }, { tag: { n: 2 } }] } }),
        'query { id @tag(n: 1) @tag(n: 2) }',
      ],
      [
        'variables with directives',
        q({ __variables: { n: 'Int' }, __directives: { cached: true }, id: true }),
        'query ($n: Int) @cached { id }',
      ],
      [
        'a directive on an inline fragment',
        q({ __on: { __typeName: 'Query', __directives: { defer: true }, id: true } }),
        'query { ... on Query @defer { id } }',
      ],
      [
        'fragments inside fragments',
        q({ boat: { __on: { __typeName: 'A', __all_on: ['F'], __on: { __typeName: 'B', x: true } } } }),
        'query { boat { ... on A { ...F ... on B { x } } } }',
      ],
      [
        'an inline fragment without a type',
        q({ boat: { __on: { id: true } } }),
        'query { boat { ... { id } } }',
      ],
      [
        'a fragment object',
        q({
          a: { __all_on: [{ __name: 'F', __typeName: 'T', id: true }] },
          b: { __all_on: [{ __name: 'F', __typeName: 'T', id: true }] },
        }),
        'query { a { ...F } b { ...F } } fragment F on T { id }',
      ],
      [
        'ignoreArgs',
        arg({ boat: { __typename: 'Boat', crew: [{ __typename: 'Hand', id: 1 }] } }, 'mutation'),
        'mutation { boats (boat: {crew: [{id: 1}]}) { id } }',
        { ignoreArgs: ['__typename'] },
      ],
      ['frozen options', q({ id: true }), 'query { id }', Object.freeze({})],
    ],
    refused: [
      [
        'syntax in an input key',
        arg({ where: { 'n: 1}) { price } x: boats(where: {n': 2 } }),
        ['query', 'boats', '__args', 'where'],
      ],
      ['a dashed input key', arg({ blob: { 'sea-state': 3 } }), ['query', 'boats', '__args', 'blob']],
      [
        'syntax in an enum',
        arg({ dir: new E('ASC) { price } x: boats(n: 1') }),
        ['query', 'boats', '__args', 'dir'],
      ],
      ['an enum of undefined', arg({ dir: new E(undefined) }), ['query', 'boats', '__args', 'dir']],
      ['two fields in one key', q({ boat: { 'id price': true } }), ['query', 'boat']],
      ['a sub-selection in a key', q({ boat: { 'owner { pin }': true } }), ['query', 'boat']],
      ['a record id as an alias', q({ '17ab-3c': { __aliasFor: 'boat', id: true } }), ['query']],
      ['a whole field in __aliasFor', q({ s: { __aliasFor: 'open(key: "k") { ok }' } }), ['query', 's']],
      [
        'syntax in a variable type',
        q({ __variables: { n: 'Int) { pin } query X($m: Int' }, id: true }),
        ['query', '__variables'],
      ],
      [
        'variables on a nested field',
        q({ boats: { __variables: { n: 'Int' }, id: true } }),
        ['query', 'boats'],
      ],
      ['__on given a string', q({ boat: { id: true, __on: 'Bits' } }), ['query', 'boat', '__on']],
      ['NaN', arg({ n: NaN }), ['query', 'boats', '__args', 'n']],
      ['Infinity', arg({ n: Infinity }), ['query', 'boats', '__args', 'n']],
      ['half an emoji', arg({ text: 'ok\ud83d' }), ['query', 'boats', '__args', 'text']],
      ['a Set', arg({ ids: new Set([1]) }), ['query', 'boats', '__args', 'ids']],
      [
        'undefined in a mutation',
        arg({ where: { id: undefined, port: 'A' } }, 'mutation'),
        ['mutation', 'boats', '__args', 'where', 'id'],
      ],
      [
        'undefined in a list of a mutation',
        arg({ ids: [1, undefined] }, 'mutation'),
        ['mutation', 'boats', '__args', 'ids', 1],
      ],
      [
        'undefined in a bare selection',
        { scrap: { __args: { where: undefined }, id: true } },
        ['scrap', '__args', 'where'],
      ],
      ['a cycle', q({ boat: cycle }), ['query', 'boat']],
    ],
  };
};
