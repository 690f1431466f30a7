const { existsSync, readdirSync } = require('node:fs');
const typescript = require('@rollup/plugin-typescript');
const { dts } = require('rollup-plugin-dts');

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
  // One chunk for the hot path: in CommonJS, every call across chunks is a property look-up.
  manualChunks: (id) => (/src[\\/](notation|print)[\\/]/.test(id) ? 'core' : undefined),
  ...options,
});

module.exports = [
  {
    input,
    external,
    plugins: [typescript({ noEmit: false, outDir: 'lib', noEmitOnError: true })],
    output: [
      output('mjs', { format: 'es' }),
      output('js', { format: 'cjs', exports: 'named', esModule: true }),
    ],
  },
  { input, external, plugins: [dts()], output: [output('d.mts'), output('d.ts')] },
];
