import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'jsonc-parser';
import { columnsOf } from 'plainql/filter';
import { withSchema } from 'plainql/graphql';
import { github } from '../support/github';
import { ROOT, run as runProgram } from '../support/processes';
import { folder, misused, plainql, refused } from './plainql';

const SDL = `
  enum Rig { KETCH SLOOP }
  enum State { AFLOAT SUNK }
  type Person { name: String! }
  type Boat { id: ID!, name: String!, crew: Int!, rig: Rig!, state: State!, owner: Person, flags: [Person!]! }
  input Text { like: String, notEq: String, startsWith: String }
  input PersonFilter { name: Text }
  input BoatFilter { ids: [ID!], crew_min: Int, name: Text, owner: PersonFilter, either: [BoatFilter!], not: BoatFilter }
  type Boats { items: [Boat!]!, count: Int! }
  type Port {
    boats(
      """
      Any of these
      rigs. */
      """
      rigs: [Rig!]
      rig: Rig, filter: BoatFilter, flags: [String!], unowned: Boolean, state: String, query: String
      includeSold: Boolean, orderBy: String, page: Int, perPage: Int
    ): Boats!
  }
  type Query { port(code: String!): Port }`;

function project(files = {}) {
  const stored = readFileSync(join(__dirname, 'stored-declarations.json'));
  const home = folder({ 'package.json': { type: 'module' }, 'lists.json': stored, ...files });
  mkdirSync(home.path('node_modules'));
  symlinkSync(ROOT, home.path('node_modules/plainql'), 'junction');
  return home;
}

test('a stored file of declarations keeps its meaning, through a module', async () => {
  const home = project();
  expect(await home.run('lists --config lists.json -o lists.js', SDL)).toMatchObject({ status: 0 });
  const code = `
    import { jsonToGraphQLQuery } from 'plainql';
    import { toListQuery } from 'plainql/filter';
    import { portBoats } from './lists.js';
    const rule = (field, op, value, ignoreCase) => ({ field, op, value, ignoreCase });
    const own = [rule('rig', 'eq', 'KETCH'), rule('flags.name', 'eq', 'a'), rule('owner', 'isNull'), rule('state', 'ne', 'SUNK')];
    const views = [
      { filter: { and: own }, search: 'tern', params: { includeSold: true } },
      { filter: { or: [rule('crew', 'gt', 2), rule('owner.name', 'contains', 'a', true), rule('name', 'ne', 'b')] } },
      { filter: rule('id', 'eq', '7'), sort: [{ field: 'owner.name', direction: 'desc' }], page: { limit: 5, offset: 5 } },
    ];
    const list = { ...portBoats, paths: ['id'], parentArgs: { port: { code: 'BES' } } };
    for (const view of views) console.log(/boats \\((.*)\\)/.exec(jsonToGraphQLQuery(toListQuery(view, list).query))[1]);`;
  const output = runProgram(process.execPath, ['--input-type=module'], { cwd: home.path(''), input: code });
  expect(output.trim().split('\n')).toEqual([
    'rigs: [KETCH], flags: ["a"], unowned: true, state: "afloat", includeSold: true, query: "tern", perPage: 50, page: 0',
    'filter: {either: [{crew_min: 3}, {owner: {name: {like: "a"}}}, {name: {notEq: "b"}}]}, perPage: 50, page: 0',
    'filter: {ids: ["7"]}, orderBy: "-owner", perPage: 5, page: 1',
  ]);
});

describe('--draft', () => {
  const { list } = withSchema(SDL);
  const load = (text: string) => {
    const errors = [];
    const file = parse(text, errors, { allowTrailingComma: true });
    expect(errors).toEqual([]);
    return list('port.boats', file['port.boats']);
  };

  test('declares nothing, and loads with any guess taken in, or all', async () => {
    const { stdout } = await plainql('lists --draft', SDL);
    expect(stdout).toContain('// "rigs": { "field": "rig", "op": "in" }, // [Rig!]: Any of these rigs. */\n');
    for (const line of ['"query": "search"', '"Text.startsWith": { "op": "startsWith" }', '"total": "count"'])
      expect(stdout).toContain(`// ${line}`);
    expect(load(stdout).source).toEqual(list('port.boats').source);

    const guesses = stdout.split('\n').filter((line) => /^ *\/\//.test(line));
    expect(guesses.length).toBeGreaterThan(12);
    for (const line of guesses) load(stdout.replace(line, line.replace('// ', '')));
    const all = stdout.replace(/^( *)\/\/ /gm, '$1');
    expect(await folder({ 'all.json': all }).run('lists --config all.json', SDL)).toMatchObject({
      status: 0,
    });
  });

  test('replaces a draft, but no declarations', async () => {
    const home = project();
    expect(await home.run('lists --draft -o lists.json', SDL)).toEqual(
      refused(/lists.json: .*would be lost/),
    );
    expect(await home.run('lists --draft -o new.json', SDL)).toMatchObject({ status: 0 });
    expect(await home.run('lists --draft -o new.json', SDL)).toMatchObject({ status: 0 });
    expect(await home.run('lists --draft --config new.json', SDL)).toEqual(misused(/Leave --config out/));
  });
});

test("the guide's file of declarations fits GitHub's schema", () => {
  const [, file = ''] = /```json\n(.*?)```/s.exec(readFileSync(join(ROOT, 'docs/your-api.md'), 'utf8')) ?? [];
  const issues = withSchema(github).list('repository.issues', JSON.parse(file)['repository.issues']);
  const paths = ['state', 'labels.name', 'author.login', 'updatedAt'];
  expect(columnsOf({ ...issues, paths }).filter(({ operators }) => !operators.length)).toEqual([]);
  expect(file.trim().split('\n').length).toBeLessThanOrEqual(15);
});
