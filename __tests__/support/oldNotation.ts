import fc from 'fast-check';
import { HOLE, MARKER_STYLES, MarkerPlaceholder, OBJECT_STYLES, ObjectPlaceholder } from './placeholders';

export { withMarkers } from './placeholders';

// Random queries in the notation that json-to-graphql-query prints correctly. Markers and other odd objects are drawn
// as placeholders, so that one query can be built with the classes of either library.

const NAMES = [
  'a',
  'b',
  'id',
  'on',
  'query',
  '_x',
  '__typename',
  'toString',
  'value',
  'B2',
  'long'.repeat(10),
];
const name = fc.constantFrom(...NAMES);
const typeName = fc.constantFrom('A', 'Boat');
const entries = (key, value, minKeys = 0) =>
  fc.dictionary(key, value, { minKeys, maxKeys: 4, noNullPrototype: true });
const sometimes = (model) => fc.record(model, { requiredKeys: [], noNullPrototype: true });
/** Joins objects, with their keys in any order. */
const mixed = (...parts) =>
  fc.tuple(...parts).chain((objects) => {
    const all = objects.flatMap((object: any) => Object.entries(object));
    return fc.shuffledSubarray(all, { minLength: all.length }).map(Object.fromEntries);
  });

const rarely = (odd, usual) => fc.oneof({ weight: 1, arbitrary: odd }, { weight: 5, arbitrary: usual });
const oddly = (object) =>
  rarely(
    fc
      .tuple(object, fc.constantFrom(...Object.keys(OBJECT_STYLES)))
      .map(([it, style]: any) => new ObjectPlaceholder(it, style)),
    object,
  );
const listOf = (item) => fc.array(rarely(fc.constantFrom(undefined, HOLE), item), { maxLength: 3 });
const marker = (kind) =>
  fc
    .tuple(name, fc.constantFrom('plain', ...Object.keys(MARKER_STYLES)))
    .map(([value, style]) => new MarkerPlaceholder(kind, value, style));

const unquoted = fc.oneof(
  fc.integer(),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.constantFrom(true, false, null),
  marker('EnumType'),
  marker('VariableType'),
);

const { value, selection } = fc.letrec<any>((tie) => {
  const directives = entries(
    name,
    fc.oneof(fc.constant(true), entries(name, rarely(listOf(unquoted), unquoted))),
    1,
  );
  const leaf = fc.constantFrom<unknown>(
    true,
    true,
    true,
    false,
    false,
    0,
    1,
    '',
    'text',
    undefined,
    [],
    ['x', 1],
  );
  const child = fc.oneof(
    { maxDepth: 3, depthIdentifier: 'selection' },
    leaf,
    tie('field'),
    tie('field').map((field) => [null, field, { other: true }]),
  );
  const fields = mixed(
    entries(name, child),
    sometimes({ 'x: a': leaf, ' b(n: [1, "}"]) @live\n': leaf, '...Bits': leaf }),
  );
  const inline = oddly(mixed(fields, fc.record({ __typeName: typeName })));
  return {
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(unquoted, fc.string({ unit: 'binary' }), fc.string()),
      listOf(tie('value')),
      entries(name, tie('value')),
    ),
    selection: mixed(
      fields,
      fc.oneof(
        { weight: 3, arbitrary: fc.constant({}) },
        sometimes({
          __all_on: fc.array(typeName, { maxLength: 2 }),
          __on: fc.oneof(inline, fc.array(inline, { maxLength: 2 })),
        }),
      ),
    ),
    field: oddly(
      mixed(
        tie('selection'),
        sometimes({
          __args: entries(name, tie('value')),
          __aliasFor: name,
          __directives: directives,
          __alias: name,
        }),
      ),
    ),
  };
});

const variables = entries(
  name,
  fc.constantFrom('Int', 'ID!', '[[A!]]!', 'String = "a) #"', 'In = {a: [1]} @x'),
);
const operation = oddly(mixed(selection, sometimes({ __name: typeName, __variables: variables })));

export const oldQuery = fc.oneof(
  entries(fc.constantFrom('query', 'mutation', 'subscription'), operation, 1),
  entries(
    fc.constantFrom('query Q($n: Int = 1) @live', '\n mutation M ', 'fragment Bits on Boat'),
    selection,
    1,
  ),
  entries(
    fc.constantFrom('a', 'b', 'id'),
    fc.oneof(fc.boolean(), mixed(selection, sometimes({ __args: entries(name, value) }))),
    1,
  ),
);

export const oldOptions = sometimes({
  pretty: fc.boolean(),
  includeFalsyKeys: fc.boolean(),
  ignoreFields: fc.subarray([...NAMES, '__args', '__on', 'x: a'], { maxLength: 4 }),
});
