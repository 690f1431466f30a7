import { mkdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { withSchema } from 'plainql/graphql';
import { HASURA, KEYSTONE, POSTGRAPHILE, PRISMA, STRAPI_4, THE_GRAPH } from '../filter/lists/schemas';
import { ROOT, run as runProgram } from '../support/processes';
import { folder, misused, plainql, refused } from './plainql';

/** A folder in which a module can import the built package. */
function project(files = {}) {
  const home = folder({ 'package.json': { type: 'module' }, ...files });
  mkdirSync(home.path('node_modules'));
  symlinkSync(ROOT, home.path('node_modules/plainql'), 'junction');
  return home;
}

const evaluate = (home, code: string) =>
  runProgram(process.execPath, ['--input-type=module'], { cwd: home.path(''), input: code });

test.each(Object.entries({ HASURA, KEYSTONE, POSTGRAPHILE, PRISMA, STRAPI_4, THE_GRAPH }))(
  'the module for %s holds the lists that withSchema makes',
  async (_, sdl) => {
    const home = project();
    expect(await home.run('lists -o lists.js', sdl)).toMatchObject({ status: 0, stdout: '' });
    const { lists, list } = withSchema(sdl);
    const expected = Object.fromEntries(lists().map((name) => [name, list(name)]));
    const actual = evaluate(home, `console.log(JSON.stringify(await import('./lists.js')))`);
    expect(JSON.parse(actual)).toEqual(JSON.parse(JSON.stringify(expected)));
  },
);

test('TypeScript checks paths and operators, and types the rows', async () => {
  const home = project({ 'main.ts': readFileSync(join(__dirname, 'consumer/lists.ts'), 'utf8') });
  await home.run(['lists', '-o', 'hasura.ts', '--scalar', 'mood=calm|wild'], HASURA);
  await home.run('lists -o prisma.ts', PRISMA);
  const options =
    '--strict --noUnusedLocals --declaration --outDir out --skipLibCheck --module nodenext --target es2022';
  const tsc = [join(ROOT, 'node_modules/typescript/bin/tsc'), ...options.split(' '), 'main.ts'];
  expect(runProgram(process.execPath, tsc, { cwd: home.path('') })).toBe('');
});

test('a bundle has neither graphql nor the lists and dialects that it does not use', async () => {
  const home = project({
    'main.js': "export { berths } from './lists.ts'; export { toListQuery } from 'plainql/filter';",
  });
  await home.run('lists -o lists.ts', HASURA);
  const { outputFiles } = buildSync({
    entryPoints: [home.path('main.js')],
    bundle: true,
    write: false,
    format: 'esm',
  });
  const has = (word: string) => outputFiles[0].text.includes(word);
  expect(['pier', 'masts', 'GraphQLSchema', 'equalTo', 'containsi'].filter(has)).toEqual(['pier']);
});

test('the module grows with the types, not with the paths', async () => {
  const names = [...Array(12).keys()].map((index) => `t${index}`);
  const links = (suffix: string) => names.map((name) => `${name}: ${name}${suffix}`).join(' ');
  const sdl = `input Op { _eq: Int _is_null: Boolean } type Query { rows(where: t0_exp): [t0!]! }
    ${names.map((name) => `type ${name} { id: Int! own_${name}: Int ${links('')} } input ${name}_exp { id: Op ${links('_exp')} }`).join('\n')}`;
  const size = async (depth: number) => (await plainql(`lists --depth ${depth}`, sdl)).stdout.length;
  // The paths grow 20,000 times.
  expect(await size(8)).toBeLessThan((await size(4)) * 2.5);
});

test('a root field may have a name that JavaScript reserves, or that of a dialect', async () => {
  const home = project();
  await home.run(
    'lists -o lists.js --only default,hasura',
    HASURA.replace('mine(', 'default(').replace('near(', 'hasura('),
  );
  expect(evaluate(home, `console.log(Object.keys(await import('./lists.js')).join())`)).toBe(
    'default,hasura\n',
  );
});

test('the options reach the list', async () => {
  const home = project();
  await home.run(
    'lists -o lists.mjs --only boats --depth 0 --column boats.built=Date --unique-key boats=name,crew',
    HASURA,
  );
  const code = `import { boats } from './lists.mjs'; console.log(boats.fields.built, boats.fields.port, boats.source.uniqueKey.join())`;
  expect(evaluate(home, code)).toBe('Date undefined name,crew\n');
});

test.each([
  ['--only bots', refused(/plainql: "bots" is not a root field.* Use one of boats/)],
  ['--only version', refused(/plainql: version is not a list: it gives String/)],
  ['--only ,', misused(/--only needs the name of a list/)],
  ['--depth deep', misused(/--depth takes a whole number/)],
  ['--depth 33', misused(/33 is not a depth/)],
  ['--scalar Money', misused(/--scalar takes a name and a value/)],
  ['--scalar Money=number', misused(/"number" is not a type/)],
  ['--column built=Date', misused(/as in Order.dueOn=Date/)],
  ['--unique-key bots=id', misused(/--unique-key names bots/)],
])('%s is refused', async (args, result) => expect(await plainql(`lists ${args}`, HASURA)).toEqual(result));

test('a schema without lists is refused', async () => {
  expect(await plainql('lists', 'type Query { a: Int }')).toEqual(
    refused(/plainql: The schema has no list: /),
  );
});

describe('lists that no family made', () => {
  const SDL = `input Op { _eq: Int _is_null: Boolean } input Boat_bool_exp { id: Op } enum Sea { NORTH IRISH }
    type Boat { id: Int! name: String } type BoatPage { items: [Boat!]! count: Int! }
    type Port { boats(page: Int, perPage: Int): BoatPage! tugs(where: Boat_bool_exp): [Boat!]! }
    type Query { port(code: String!, sea: Sea): Port portBoats: [Boat!]! }`;
  const CONFIG = `{
    // The first page is 1.
    "port.boats": { "firstPage": 1, "total": "count", "depth": 0, "parentArgs": { "port": { "code": "A" } }, },
    "port.tugs": {},
  }`;

  test('are written as a file declares them, and make the same queries as those of withSchema', async () => {
    const home = project({ 'lists.json': CONFIG });
    expect(await home.run('lists --config lists.json -o lists.js', SDL)).toMatchObject({ status: 0 });
    const code = `import { jsonToGraphQLQuery } from 'plainql'; import { toListQuery } from 'plainql/filter';
      for (const [name, list] of Object.entries(await import('./lists.js')))
        console.log(name, jsonToGraphQLQuery(toListQuery({}, { ...list, parentArgs: { port: { code: 'A' } } }).query));`;
    expect(evaluate(home, code).split('\n')).toEqual([
      'portBoats query { port (code: "A") { boats (perPage: 100, page: 1) { items { id name } count } } }',
      'portTugs query { port (code: "A") { tugs { id name } } }',
      '',
    ]);
  });

  test("have a name that is no other list's", async () => {
    const { stdout } = await plainql('lists --only port.boats,portBoats,port.tugs', SDL);
    expect(stdout.match(/(?<=export const )[\w$]+/g)).toEqual(['port$boats', 'portBoats', 'portTugs']);
  });

  test('compile with their declaration, and have typed rows and parentArgs', async () => {
    const main = `import { toListQuery } from 'plainql/filter';
      import { portBoats } from './lists.js';
      const parentArgs = { port: { code: 'A', sea: 'IRISH' } } as const;
      export const id: number = toListQuery({}, { ...portBoats, parentArgs, paths: ['id'] }).unpack({}).rows[0].id;
      // @ts-expect-error
      toListQuery({}, portBoats);
      // @ts-expect-error
      toListQuery({}, { ...portBoats, parentArgs: { port: { sea: 'IRISH' } } });
      // @ts-expect-error
      toListQuery({}, { ...portBoats, parentArgs: { port: { code: 'A', sea: 'RED' } } });
      // @ts-expect-error
      toListQuery({}, { ...portBoats, parentArgs, paths: ['nome'] });`;
    const declarations = {
      'port.boats': { filters: { name: { field: 'name', op: 'contains' } }, pageSizes: [10, 50] },
      'port.tugs': {},
    };
    const home = project({ 'main.ts': main, 'lists.json': JSON.stringify(declarations) });
    const named = SDL.replace('boats(', 'boats(name: String, ');
    expect(await home.run('lists -o lists.ts --config lists.json', named)).toMatchObject({ status: 0 });
    const options = '--strict --noEmit --skipLibCheck --module nodenext --target es2022';
    const tsc = [join(ROOT, 'node_modules/typescript/bin/tsc'), ...options.split(' '), 'main.ts'];
    expect(runProgram(process.execPath, tsc, { cwd: home.path('') })).toBe('');
  });

  test('are named, and not written, if none is asked for', async () => {
    expect(await plainql('lists', SDL)).toEqual(
      refused(/plainql: .* 3 others: port.boats, port.tugs, portBoats. Choose with --only/),
    );
  });

  test.each([
    ['[]', /lists.json: This is no object of lists/],
    ['{ "port.boats": true }', /lists.json: port.boats: A declaration is an object/],
    [
      '{ "filters": { "q": "search" } }',
      /lists.json: filters.q: "q" is not a key of a declaration. Write the file as/,
    ],
    ['{ "port.boats": { "firstpage": 1 } }', /lists.json: port.boats.firstpage: .* Use filters, sorts/],
    ['{ "port.boats": { "firstPage": 2 } }', /lists.json: port.boats.firstPage: .* Give 0 or 1/],
    ['{ "port.bots": {} }', /lists.json: port.bots: "bots" is not a field of port/],
    ['{ "port.boats": {},\n"port.boats": {} }', /lists.json:2:1: Duplicate key/],
  ])('the file %s is refused', async (text, message) => {
    expect(await folder({ 'lists.json': text }).run('lists --config lists.json', SDL)).toEqual(
      refused(message),
    );
  });
});
