import { createHash } from 'node:crypto';
import { toPlainData, toRequest, variable } from 'plainql';
import { persist } from 'plainql/compose';
import { fromGraphQL, splitOperations } from 'plainql/graphql';
import { folder, printed, refused } from './plainql';

const run = (files: Record<string, string | object>) => folder(files).run(['persist', ...Object.keys(files)]);
const bodies = async (files) =>
  Object.fromEntries(JSON.parse((await run(files)).stdout).operations.map(({ name, body }) => [name, body]));

test('the manifest has what toRequest sends, under its hash', async () => {
  const text =
    'query A($n: Int) { boats(first: $n) { ...Bits } } mutation B { sink } fragment Bits on Boat { id }';
  const stored = { 'query C': { boat: { __args: { id: variable('ID!', 7) }, name: true } } };
  const { run, read } = folder({ 'a.graphql': text, 'c.json': toPlainData(stored) });
  expect(await run('persist a.graphql c.json a.graphql -o manifest.json')).toEqual(printed());

  const queries = [...Object.values(splitOperations(fromGraphQL(text))), stored];
  const manifest = JSON.parse(read('manifest.json'));
  expect(manifest).toEqual(await persist(queries));
  expect(manifest.operations.map(({ id }) => id)).toEqual(
    queries.map((query) => createHash('sha256').update(toRequest(query).query).digest('hex')),
  );
});

test('fragments come from other files, with their markers', async () => {
  expect(
    await bodies({
      'a.graphql': 'query A { boat { ...Bits } }',
      'b.json': { 'query B': { boat: { __all_on: ['Bits'] } } },
      'bits.graphql': 'fragment Unused on Boat { id } fragment Bits on Boat { ...Name }',
      'name.json': toPlainData({
        'fragment Name on Boat': { name: { __args: { up: variable('Boolean') } } },
      }),
    }),
  ).toEqual(
    Object.fromEntries(
      ['A', 'B'].map((name) => [
        name,
        `query ${name} ($up: Boolean) { boat { ...Bits } } ` +
          'fragment Bits on Boat { ...Name } fragment Name on Boat { name (up: $up) }',
      ]),
    ),
  );
});

test("an operation without a name takes its file's, and one in two files is listed once", async () => {
  expect(await bodies({ 'in/wind.graphql': '{ wind }', a: 'query A { a }', b: 'query A {\n a\n}' })).toEqual({
    wind: 'query { wind }',
    A: 'query A { a }',
  });
});

test.each<[string, Record<string, string | object>, ...RegExp[]]>([
  [
    'one name in two files',
    { a: 'query A { a }', b: '\nquery A { b }' },
    /b:2:1: a has another operation named "A"/,
  ],
  [
    'one name in one file',
    { a: 'query A { a } query A { b }' },
    /a:1:7: There can be only one operation named/,
  ],
  [
    'missing fragments and variables',
    { a: '{ ...F }', 'b.json': { query: { __all_on: ['F'] } }, c: '{ a(n: $n) }' },
    /a:1:6: Unknown fragment "F"/,
    /b.json:3:5: query.*"F" is not defined/,
    /c:1:8: Variable "\$n" is not defined/,
  ],
  ['a repeated argument', { a: '{ a(n: 1, n: 2) }' }, /a:1:11: "n" is given twice/],
  ['a schema', { a: 'type A { a: Int }' }, /a:1:1: This defines a schema/],
  ['a bare selection', { 'a.json': { a: true } }, /a.json:1:1: There is no operation/],
  ['fragments alone', { a: 'fragment F on T { a }' }, /plainql: The files hold only fragments/],
])('refuses %s', async (_, files, ...lines) => expect(await run(files)).toEqual(refused(...lines)));
