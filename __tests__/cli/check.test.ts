import { join } from 'node:path';
import { buildSchema, introspectionFromSchema } from 'graphql';
import { toPlainData, variable } from 'plainql';
import { ROOT } from '../support/processes';
import { folder, printed, refused } from './plainql';

const SDL = `
  enum Rig { KETCH SLOOP }
  type Boat { id: ID! name(upper: Boolean): String owner: Boat }
  type Query { boats(rig: Rig, first: Int): [Boat!]! find(where: Json): Boat }
  scalar Json`;

const check = (files: Record<string, string | object>) =>
  folder({ schema: SDL, ...files }).run(['check', '--schema', 'schema', ...Object.keys(files)]);

const USES_BITS = { query: { boats: { __all_on: ['Bits'] } } };

test.each<[string, Record<string, string | object>]>([
  ['GraphQL', { 'a.graphql': 'query A { boats(rig: KETCH) { id } } query B { boats { name } }' }],
  [
    'plain data with markers',
    { 'a.json': toPlainData({ query: { boats: { __args: { first: variable('Int!') }, id: true } } }) },
  ],
  [
    'plain data that needs the schema to be sent',
    {
      'a.json': {
        query: { find: { __args: { where: { 'sea-state': 3 } }, __scalars: true, __all_on: ['Bits'] } },
      },
      'b.json': { query: { boats: { __args: { rig: 'KETCH' }, id: true } } },
      'f.graphql': 'fragment Bits on Boat { id }',
    },
  ],
  ['fragments alone', { 'a.gql': 'fragment A on Boat { id }', b: { 'fragment B on Boat': { id: true } } }],
  [
    'fragments across files of both kinds',
    {
      'a.graphql': '{ boats { ...Bits } }',
      'b.json': USES_BITS,
      'bits.json': { 'fragment Bits on Boat': { owner: { __all_on: ['Name'] } } },
      'name.graphql': 'query Other { boats { id } } fragment Name on Boat { name }',
    },
  ],
  [
    'fragments of one name, each in the file that uses it',
    {
      'a.graphql': '{ boats { ...Bits } } fragment Bits on Boat { id }',
      'b.graphql': '{ boats { ...Bits } } fragment Bits on Boat { name }',
    },
  ],
])('%s passes in silence', async (_, files) => expect(await check(files)).toEqual(printed()));

test('every fault of every file is reported at its place', async () => {
  expect(
    await check({
      'a.graphql': '{\r\n  boats(rig: KECH) {\r\n    nme\r\n  }\r\n}',
      'broken.graphql': '{ boats {',
      'b.json': { query: { boats: { __args: { first: 'x' }, id: true, owner: [{ nme: true }] } } },
      'broken.json': '{"a": 1, "a": 2}',
      'c.graphql': 'mutation M { sink }\nquery Q { boats(first: 1, first: 2) { id } }',
    }),
  ).toEqual(
    refused(
      /a.graphql:2:14: .*Did you mean the enum value "KETCH"/,
      /a.graphql:3:5: Cannot query field "nme" on type "Boat". Did you mean "name"/,
      /broken.graphql:1:10: Syntax Error/,
      /b.json:5:9: query.boats.__args.first: Int cannot represent/,
      /b.json:10:11: query.boats.owner.0.nme: Cannot query field "nme"/,
      /broken.json:1:10: Duplicate key "a"/,
      /c.graphql:1:1: The mutation operation is not supported/,
      /c.graphql:2:17: There can be only one argument named "first"/,
    ),
  );
});

test.each<[string, Record<string, string | object>, ...RegExp[]]>([
  [
    'a shared fragment, once and in its own file',
    { 'a.graphql': '{ boats { ...Bits } }', 'b.json': USES_BITS, 'f.graphql': 'fragment Bits on Boat { x }' },
    /f.graphql:1:25: Cannot query field "x"/,
  ],
  [
    'a shared fragment in JSON',
    {
      'a.graphql': '{ boats { ...Bits } }',
      'b.json': USES_BITS,
      'f.json': { 'fragment Bits on Boat': { x: 1 } },
    },
    /f.json:3:5: .*Cannot query field "x"/,
  ],
  [
    'a variable that only the fragment has',
    {
      'a.graphql': '\n{ boats { ...Bits } }',
      'b.json': USES_BITS,
      'f.graphql': 'fragment Bits on Boat { name(upper: $up) }',
    },
    /a.graphql:2:1: Variable "\$up" is not defined/,
    /b.json:1:1: fragment Bits on Boat.*Variable "\$up" is not defined/,
  ],
  [
    'two fragments of other files that clash',
    {
      'a.graphql': '{ boats { ...A ...B } }',
      'f.graphql': 'fragment A on Boat { x: id } fragment B on Boat { x: name }',
    },
    /a.graphql:1:1: Fields "x" conflict/,
  ],
  [
    'a missing fragment',
    { 'a.graphql': '{ boats { ...Bits } }', 'b.json': USES_BITS },
    /a.graphql:1:14: Unknown fragment "Bits"/,
    /b.json:5:9: .*Unknown fragment "Bits"/,
  ],
  [
    'a fragment that two files define',
    { a: '{ boats { ...Bits } }', f: 'fragment Bits on Boat { id }', g: 'fragment Bits on Boat { name }' },
    /g:1:1: f and g define the fragment "Bits" differently/,
  ],
  [
    'a cycle through files',
    { f: 'fragment A on Boat { ...B }', g: 'fragment B on Boat { ...A }' },
    /f:1:22: Cannot spread fragment "A" within itself/,
    /g:1:22: Cannot spread fragment "B" within itself/,
  ],
  [
    'an unused fragment',
    { a: '{ boats { id } } fragment A on Boat { id }' },
    /a:1:18: Fragment "A" is never used/,
  ],
  ['a bare selection', { 'a.json': { boats: { id: true } } }, /a.json:1:1: There is no operation/],
  ['a bad key', { 'a.json': { query: { boats: { 'a}': true } } } }, /a.json:3:5: query.boats: "a}" is not/],
  ['an empty file', { 'a.graphql': '' }, /a.graphql:1:1: The input is empty/],
  ['deep text', { a: '{a'.repeat(100_000) }, /a:1:513: .*256/],
])('finds the fault of %s', async (_, files, ...lines) =>
  expect(await check(files)).toEqual(refused(...lines)),
);

test.each(['-s a.graphql -s b.graphql q', '-s schema.json q', '-s - q'])(
  'takes its schema as %s',
  async (args) => {
    const { run } = folder({
      'a.graphql': 'type Query { wind: Int }',
      'b.graphql': SDL.replace('type Query', 'extend type Query'),
      'schema.json': { data: introspectionFromSchema(buildSchema(SDL)) },
      q: '{ boats { nme } }',
    });
    expect(await run(`check ${args}`, SDL)).toEqual(refused(/q:1:11: Cannot query field "nme"/));
  },
);

test.each(['schema.graphql', 'schema.json'])("reads GitHub's %s", async (name) => {
  const schema = join(ROOT, 'node_modules/@octokit/graphql-schema', name);
  expect(await folder().run(['check', '--schema', schema, '-'], '{ viewer { login logn } }')).toEqual(
    refused(/<stdin>:1:18: Cannot query field "logn" on type "User"/),
  );
});
