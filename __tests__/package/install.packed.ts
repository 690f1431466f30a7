import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { buildSync } from 'esbuild';
import { ROOT, run } from '../support/processes';
import { node, pack, project, scratch } from './projects';

const OLD = 'json-to-graphql-query';
const TSC = join(ROOT, 'node_modules/typescript/bin/tsc');
const NAMES = '{ jsonToGraphQLQuery, EnumType, VariableType }';
const PRINT = `console.log(jsonToGraphQLQuery({ f: { __args: { a: new EnumType('A'), b: new VariableType('b'), at: new Date(0) } } }))`;
const PRINTED = 'f (a: A, b: $b, at: "1970-01-01T00:00:00.000Z")\n';

let tarball;
beforeAll(() => {
  tarball = pack();
});

/** A repository of the working tree, so that changes are tested before they are committed. */
function gitUrl() {
  const cwd = join(scratch, 'repository');
  cpSync(ROOT, cwd, {
    recursive: true,
    filter: (path) => !/[\\/](node_modules|\.git|lib|servers)$/.test(path.slice(ROOT.length)),
  });
  run('git', ['init', '--quiet'], { cwd });
  run('git', ['add', '.'], { cwd });
  run(
    'git',
    [
      '-c',
      'user.name=test',
      '-c',
      'user.email=test@example.com',
      'commit',
      '--quiet',
      '--no-gpg-sign',
      '-m',
      'Test',
    ],
    { cwd },
  );
  return `git+${pathToFileURL(cwd)}`;
}

const tsc = (cwd, ...args) =>
  run(process.execPath, [TSC, '--strict', '--ignoreDeprecations', '6.0', ...args], { cwd });

function compile(cwd, name, resolution) {
  cpSync(join(__dirname, `consumer/${name}.ts`), join(cwd, `${name}.ts`));
  tsc(
    cwd,
    '--declaration',
    '--module',
    resolution === 'node10' ? 'commonjs' : resolution,
    '--moduleResolution',
    resolution,
    `${name}.ts`,
  );
  return run(process.execPath, [`${name}.js`], { cwd });
}

describe.each([
  ['the tarball', () => `file:${tarball}`],
  ['a git URL', gitUrl],
])('installed from %s', (name, source) => {
  let cwd;
  beforeAll(() => {
    const spec = source();
    cwd = project(name.replace(/\W/g, '-'), { dependencies: { plainql: spec, [OLD]: spec } });
  });

  describe.each(['plainql', OLD])('as %s', (from) => {
    test.each([
      ['module', `import ${NAMES} from '${from}';`],
      ['module', `import library from '${from}'; const ${NAMES} = library;`],
      [
        'module',
        `import { EnumType, VariableType } from '${from}'; import { jsonToGraphQLQuery } from '${from}/lib/jsonToGraphQLQuery.js';`,
      ],
      ['commonjs', `const ${NAMES} = require('${from}');`],
      [
        'commonjs',
        `const { EnumType, VariableType } = require('${from}'), { jsonToGraphQLQuery } = require('${from}/lib/jsonToGraphQLQuery');`,
      ],
    ])('works in %s: %s', (type, imports) => expect(node(cwd, type, imports + PRINT)).toBe(PRINTED));
  });

  test('composes with markers from another copy', () => {
    const source = `
      import { createRequire } from 'node:module';
      import { toRequest } from 'plainql';
      const require = createRequire(process.cwd() + '/');
      const [{ variable }, { omit }] = [require('plainql'), require('plainql/compose')];
      console.log(toRequest(omit({ query: { f: { __args: { n: variable('Int', 1) } }, g: true } }, ['g'])).query);`;
    expect(node(cwd, 'module', source)).toBe('query ($n: Int) { f (n: $n) }\n');
  });

  test('has a command, whose print needs no graphql', () => {
    const input = '{ "query": { "f": { "__args": { "a": { "__enum": "A" } } } } }';
    expect(run(join(cwd, 'node_modules/.bin/plainql'), ['print'], { cwd, input })).toBe(
      'query { f (a: A) }\n',
    );
  });

  test('works from TypeScript', () => {
    for (const file of ['esm.mts', 'cjs.cts'])
      writeFileSync(join(cwd, file), `import ${NAMES} from 'plainql'; ${PRINT}`);
    tsc(cwd, '--module', 'node16', 'esm.mts', 'cjs.cts');
    for (const file of ['esm.mjs', 'cjs.cjs']) expect(run(process.execPath, [file], { cwd })).toBe(PRINTED);
  });

  test.each(['node10', 'node16'])(
    'compiles and runs a program written for 2.3.0, with %s resolution',
    (resolution) => {
      expect(compile(cwd, 'legacy', resolution)).toBe('boats (direction: ASC) { id }\n');
    },
  );

  test.each(['node10', 'node16'])(
    'has a filter entry whose types check paths, with %s resolution',
    (resolution) => {
      expect(compile(cwd, 'filter', resolution)).toBe('_like\n');
    },
  );

  test('works minified, with markers from another copy, where there is nothing but JavaScript', () => {
    const contents = `import { jsonToGraphQLQuery } from 'plainql'; const { EnumType, VariableType } = require('${OLD}'); ${PRINT}`;
    const [bundle] = buildSync({
      stdin: { contents, resolveDir: cwd },
      bundle: true,
      minify: true,
      write: false,
    }).outputFiles;
    const log = jest.fn();
    runInNewContext(bundle.text, { console: { log } }, { contextCodeGeneration: { strings: false } });
    expect(log.mock.calls).toEqual([[PRINTED.trim()]]);
  });
});

test('the program written for 2.3.0 does compile against 2.3.0', () => {
  const cwd = join(scratch, 'original');
  cpSync(join(ROOT, 'node_modules', OLD), join(cwd, 'node_modules', OLD), { recursive: true });
  expect(compile(cwd, 'legacy', 'node10')).toBe('boats (direction: ASC) { id }\n');
});

test('it also compiles against plainql with TypeScript 4', () => {
  const cwd = project('typescript-4', { dependencies: { [OLD]: `file:${tarball}`, typescript: '4.1.6' } });
  cpSync(join(__dirname, 'consumer/legacy.ts'), join(cwd, 'legacy.ts'));
  const args = '--strict --declaration --target es2017 --module commonjs legacy.ts'.split(' ');
  run(process.execPath, ['node_modules/typescript/bin/tsc', ...args], { cwd });
  expect(run(process.execPath, ['legacy.js'], { cwd })).toBe('boats (direction: ASC) { id }\n');
});

describe('a package that depends on json-to-graphql-query', () => {
  /** Packs a package that hands on whichever json-to-graphql-query it is given. */
  function dependent(name) {
    const cwd = join(scratch, name);
    mkdirSync(cwd);
    const manifest = { name, version: '1.0.0', dependencies: { [OLD]: '^2.3.0' } };
    writeFileSync(join(cwd, 'package.json'), JSON.stringify(manifest));
    writeFileSync(join(cwd, 'index.js'), `module.exports = require('${OLD}');`);
    return `file:${pack(cwd)}`;
  }

  test('gets plainql through the overrides of the migration page, unless they leave it on 2.3.0', () => {
    const page = readFileSync(join(ROOT, 'docs/migration.md'), 'utf8');
    const recipes = [...page.matchAll(/^```json\n(.*?)^```/gms)].map(([, json]) => JSON.parse(json));
    const cwd = project('override', {
      dependencies: { sdk: dependent('sdk'), other: dependent('other'), [OLD]: `file:${tarball}` },
      overrides: recipes.find(({ overrides }) => overrides).overrides,
    });
    const printRaw = `console.log(require('sdk').jsonToGraphQLQuery({ 'id name': true }))`;
    expect(node(cwd, 'commonjs', `const ${NAMES} = require('other'); ${PRINT}`)).toBe(PRINTED);
    expect(node(cwd, 'commonjs', printRaw)).toBe('id name\n');
  });
});

test('publint and attw find nothing', () => {
  expect(run('npx', ['publint', 'run', tarball, '--strict'])).toContain('All good');
  expect(run('npx', ['attw', tarball])).toContain('No problems found');
});
