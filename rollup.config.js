const { chmodSync, existsSync, readdirSync, readFileSync } = require('node:fs');
const { resolve } = require('node:path');
const { nodeResolve } = require('@rollup/plugin-node-resolve');
const typescript = require('@rollup/plugin-typescript');
const { buildSync } = require('esbuild');
const { dts } = require('rollup-plugin-dts');
const checkedGraphql = require('./scripts/checkedGraphql.cjs');

// A folder of src/ with an index.ts is an entry.
const features = readdirSync('src')
  .map((folder) => [folder, `src/${folder}/index.ts`])
  .filter(([, file]) => existsSync(file));

const external = ['graphql', /^node:/];

const input = {
  index: 'src/index.ts',
  ...Object.fromEntries(features),
  // The files of json-to-graphql-query keep their places, for resolvers that do not read `exports`.
  jsonToGraphQLQuery: 'src/compat/jsonToGraphQLQuery.ts',
  'types/EnumType': 'src/compat/EnumType.ts',
  'types/VariableType': 'src/compat/VariableType.ts',
};

const output = (extension, options) => ({
  dir: 'lib',
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `chunks/[name].${extension}`,
  minifyInternalExports: false,
  // Bundlers warn of a bare import from a package without side effects.
  hoistTransitiveImports: false,
  // One chunk for the hot path: in CommonJS, every call across chunks is a property look-up.
  manualChunks: (id) => (/src[\\/](walk|notation|tree|print)[\\/]/.test(id) ? 'core' : undefined),
  ...options,
});

// A feature's declarations take another entry's types from that entry. In a shared chunk, what those types are made
// of would have a name that a consumer's own declarations cannot import.
const OWNERS = {
  '../typing/Result': 'index',
  '../typing/Variables': 'index',
  '../filter/meaning/fields': 'filter',
  '../form/input/InputType': 'form',
  '../../filter/server/Dialect': 'filter',
  '../../filter/meaning/format': 'filter',
  '../../filter/list/List': 'filter',
};

/** Older TypeScript names a chunk's type by the entry that re-exports it only if it is declared with `export`. */
function exportInPlace(code) {
  const lists = /^export (?:type )?\{ ([\w, ]*) \};$/gm;
  const names = [...code.matchAll(lists)].flatMap(([, list]) => list.split(', '));
  const start = new RegExp(`^(?=(?:declare \\w+|interface|type) (?:${names.join('|')})\\b)`, 'gm');
  return `${code.replace(lists, '').replace(start, 'export ')}export {};\n`;
}

const declarations = {
  input,
  external,
  plugins: [
    {
      name: 'owners',
      resolveId: (source, importer) =>
        OWNERS[source] && /src[\\/](client|form|graphql|model)[\\/]/.test(importer)
          ? { id: `entry:${OWNERS[source]}`, external: true }
          : null,
    },
    dts(),
    { name: 'exports', renderChunk: (code, { isEntry }) => (isEntry ? null : exportInPlace(code)) },
  ],
  output: [
    output('d.mts', { paths: (id) => id.replace(/^entry:(.*)/, './$1.mjs') }),
    output('d.ts', { paths: (id) => id.replace(/^entry:(.*)/, './$1.js') }),
  ],
};

/** The packages that the command bundles, with their own dependencies, and the file of each one's licence. */
const BUNDLED = {
  'jsonc-parser': { 'jsonc-parser': 'LICENSE.md' },
  tinyglobby: { tinyglobby: 'LICENSE', fdir: 'LICENSE', picomatch: 'LICENSE' },
};

const isIn = (name, id) => id.replaceAll('\\', '/').includes(`/node_modules/${name}/`);

function licencesOf(moduleIds) {
  return Object.entries(BUNDLED)
    .filter(([name]) => moduleIds.some((id) => isIn(name, id)))
    .flatMap(([, files]) => Object.entries(files))
    .map(([name, file]) => {
      const text = readFileSync(`node_modules/${name}/${file}`, 'utf8').replace(/\r/g, '').trim();
      return `/*! ${name}\n\n${text}\n*/`;
    });
}

/** tinyglobby needs picomatch, which is CommonJS. Rollup cannot read that, so esbuild makes one ES module of them. */
const tinyglobby = {
  name: 'tinyglobby',
  load(id) {
    if (!isIn('tinyglobby', id)) return null;
    const options = { entryPoints: [id], bundle: true, format: 'esm', platform: 'node', write: false };
    return buildSync(options).outputFiles[0].text;
  },
};

// The command is an ES module only. It imports the built entries, and bundles all else that it needs but graphql-js.
const command = {
  input: 'src/cli/main.ts',
  external,
  // jsonc-parser fills tables for its formatter as it loads.
  treeshake: { moduleSideEffects: false },
  plugins: [
    {
      name: 'command',
      resolveId(source, importer = '') {
        const path = resolve(importer, '..', source);
        const name = Object.keys(input).find((entry) =>
          [`${path}.ts`, resolve(path, 'index.ts')].includes(resolve(input[entry])),
        );
        // Rollup takes the input's folder for the output's when it makes this path relative.
        return name && { id: resolve(`src/cli/${name}.mjs`), external: true };
      },
      writeBundle: () => chmodSync('lib/cli.mjs', 0o755),
    },
    tinyglobby,
    nodeResolve({ preferBuiltins: true }),
    // The library's build has checked all of src/, so this one only strips types.
    typescript({
      noEmit: false,
      outDir: 'lib',
      noCheck: true,
      noResolve: true,
      isolatedModules: true,
      include: 'cli/**',
    }),
  ],
  output: {
    dir: 'lib',
    format: 'es',
    entryFileNames: 'cli.mjs',
    chunkFileNames: 'cli/[name].mjs',
    manualChunks: (id) => (isIn('tinyglobby', id) ? 'tinyglobby' : undefined),
    minifyInternalExports: false,
    banner: ({ isEntry, moduleIds }) =>
      [...(isEntry ? ['#!/usr/bin/env node'] : []), ...licencesOf(moduleIds)].join('\n'),
  },
};

module.exports = [
  {
    input,
    external,
    plugins: [checkedGraphql(), typescript({ noEmit: false, outDir: 'lib', noEmitOnError: true })],
    output: [
      output('mjs', { format: 'es' }),
      output('js', { format: 'cjs', exports: 'named', esModule: true }),
    ],
  },
  declarations,
  { input: 'src/compat/dropIn.ts', plugins: [dts()], output: { file: 'lib/dropIn.d.ts' } },
  command,
];
