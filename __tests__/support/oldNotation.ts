import fc from 'fast-check';

// Random queries in the notation that json-to-graphql-query prints correctly. Markers are drawn as placeholders,
// so that one query can be built with the classes of either library.

class Placeholder {
  constructor(
    readonly kind: 'EnumType' | 'VariableType',
    readonly value: string,
  ) {}
}

export function withMarkers(value, library) {
  if (value instanceof Placeholder) return new library[value.kind](value.value);
  if (Array.isArray(value)) return value.map((item) => withMarkers(item, library));
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withMarkers(item, library)]));
}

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

const unquoted = fc.oneof(
  fc.integer(),
  fc.double({ noNaN: true, noDefaultInfinity: true }),
  fc.constantFrom(true, false, null),
  name.map((value) => new Placeholder('EnumType', value)),
  name.map((value) => new Placeholder('VariableType', value)),
);

const { value, selection } = fc.letrec<any>((tie) => {
  const directives = entries(name, fc.oneof(fc.constant(true), entries(name, unquoted)), 1);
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
  const inline = mixed(fields, fc.record({ __typeName: typeName }));
  return {
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(unquoted, fc.string({ unit: 'binary' }), fc.string()),
      fc.array(tie('value'), { maxLength: 3 }),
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
    field: mixed(
      tie('selection'),
      sometimes({
        __args: entries(name, tie('value')),
        __aliasFor: name,
        __directives: directives,
        __alias: name,
      }),
    ),
  };
});

const variables = entries(
  name,
  fc.constantFrom('Int', 'ID!', '[[A!]]!', 'String = "a) #"', 'In = {a: [1]} @x'),
);
const operation = mixed(selection, sometimes({ __name: typeName, __variables: variables }));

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
