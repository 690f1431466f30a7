import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { ROOT } from '../support/processes';
import { node, pack, project } from './projects';

// graphql is an optional peer. The package installs beside any version, and only plainql/graphql needs 16.3.

const OTHER_ENTRIES = [
  'plainql',
  'plainql/filter',
  'plainql/form',
  'plainql/compose',
  'plainql/model',
  'plainql/client',
];
const COMMANDS = ['parse', 'types', 'lists', 'check', 'persist'];

let tarball;
beforeAll(() => {
  tarball = pack();
});

const beside = (graphql?: string) =>
  project(`graphql-${graphql}`, { dependencies: { plainql: `file:${tarball}`, graphql } });

function plainql(cwd, name, input) {
  const bin = join(cwd, 'node_modules/plainql/lib/cli.mjs');
  // Node warns of how graphql 14 names its main file.
  const args = ['--no-deprecation', bin, name];
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { cwd, input, encoding: 'utf8' });
  return { status, stdout, stderr };
}

const bundle = (cwd, contents) =>
  buildSync({
    stdin: { contents, resolveDir: cwd },
    bundle: true,
    write: false,
    logLevel: 'silent',
  }).outputFiles[0].text;

function expectTheRestToWork(cwd) {
  const use = `console.log(core.jsonToGraphQLQuery({ query: { id: true } }));`;
  const imports = OTHER_ENTRIES.map((entry) => `import '${entry}';`).join('');
  const requires = OTHER_ENTRIES.map((entry) => `require('${entry}');`).join('');
  expect(node(cwd, 'module', `${imports} import * as core from 'plainql'; ${use}`)).toBe('query { id }\n');
  expect(node(cwd, 'commonjs', `${requires} const core = require('plainql'); ${use}`)).toBe('query { id }\n');
  expect(plainql(cwd, 'print', '{ "id": true }')).toEqual({ status: 0, stdout: 'id\n', stderr: '' });
}

test('without graphql, its entry and the commands name the missing package', () => {
  const cwd = beside(undefined);
  expectTheRestToWork(cwd);
  expect(() => node(cwd, 'module', `import 'plainql/graphql';`)).toThrow("Cannot find package 'graphql'");
  expect(() => node(cwd, 'commonjs', `require('plainql/graphql');`)).toThrow("Cannot find module 'graphql'");
  for (const name of COMMANDS)
    expect(plainql(cwd, name, '').stderr).toContain('graphql, version 16.3 or later');
});

describe.each([
  ['0.13.2', 'a version before 14.4'],
  ['14.7.0', '14.7.0'],
  ['15.10.1', '15.10.1'],
  ['16.0.0-alpha.5', '16.0.0-alpha.5'],
  ['16.2.0', '16.2.0'],
])('beside graphql %s', (version, called) => {
  const need = `plainql/graphql needs graphql 16.3 or later, but ${called} is installed.`;
  let cwd;
  beforeAll(() => {
    cwd = beside(version);
  });

  test('the rest of the package works', () => expectTheRestToWork(cwd));

  test.each([
    ['module', `import { fromGraphQL } from 'plainql/graphql'; fromGraphQL('{ id }');`],
    ['commonjs', `require('plainql/graphql').fromGraphQL('{ id }');`],
  ])('plainql/graphql says what it needs, as %s and in a bundle', (type, source) => {
    expect(() => node(cwd, type, source)).toThrow(`Error: ${need}`);
    const caught = `try { ${bundle(cwd, source)} } catch (error) { console.log(error.message); }`;
    expect(node(cwd, 'commonjs', caught)).toContain(need);
  });

  test.each(COMMANDS)('so does plainql %s', (name) => {
    const { status, stdout, stderr } = plainql(cwd, name, '{ id }');
    expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
    expect(stderr.split('\n')).toEqual([expect.stringContaining(need), '']);
  });
});

test.each(['16.3.0', '17.0.0-rc.0', '17.1.0'])('plainql/graphql works beside graphql %s', (version) => {
  const cwd = beside(version);
  const use = `
    const api = withSchema('enum E { A } type T { id: ID, f(e: E! = A): Int } type Query { t(e: [E]): T }');
    const query = fromGraphQL('{ t(e: "A") { __scalars } }');
    console.log(api.toRequest(query).query, toDocument(api.lift(query)).kind, api.filterFields('T'));
    console.log(api.validate({ 'query Q': { t: { ie: true } }, 'mutation M': { a: true } }).map((e) => e.path.join()));`;
  const names = '{ fromGraphQL, toDocument, withSchema }';
  const printed = `query ($t_e: [E]) { t (e: $t_e) { id f } } Document { id: 'ID', f: 'Int' }
[ 'query Q,t,ie', 'mutation M' ]\n`;
  const asModule = `import ${names} from 'plainql/graphql'; ${use}`;
  expect(node(cwd, 'module', asModule)).toBe(printed);
  expect(node(cwd, 'commonjs', `const ${names} = require('plainql/graphql'); ${use}`)).toBe(printed);
  expect(node(cwd, 'commonjs', bundle(cwd, asModule))).toBe(printed);
  expect(plainql(cwd, 'parse', '{ id }')).toMatchObject({ status: 0, stderr: '' });
});

test('a bundler still leaves out the parts of graphql that are not used', () => {
  const code = bundle(
    ROOT,
    `import { toDocument } from 'plainql/graphql'; toDocument({ query: { id: true } });`,
  );
  expect(code).toContain('function parse(');
  expect(code).not.toContain('function validate(');
});
