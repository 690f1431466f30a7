// What the servers on Prisma share. `load` is the `require` of the package that has Prisma installed.
const { execFileSync } = require('node:child_process');
const { readFileSync, writeFileSync } = require('node:fs');
const { createServer } = require('node:http');
const { delimiter, join } = require('node:path');
const { listen } = require('./harness.cjs');

// Set for the whole process, because Keystone runs the Prisma CLI too.
process.env.CHECKPOINT_DISABLE = '1';
// The schema engine is not used, but the CLI downloads it unless some file is named in its place.
process.env.PRISMA_SCHEMA_ENGINE_BINARY = process.execPath;

const SHOP_MODELS = ['./shop.prisma', './awkward.prisma']
  .map((file) => readFileSync(require.resolve(file), 'utf8'))
  .join('\n');

/** Runs the generators of a Prisma schema in a temporary folder, and loads the client from its `client`. */
function generate(load, folder, prismaSchema) {
  writeFileSync(join(folder, 'schema.prisma'), prismaSchema);
  execFileSync(process.execPath, [load.resolve('prisma/build/index.js'), 'generate', '--no-hints'], {
    cwd: folder,
    // Prisma runs a generator as a command.
    env: { ...process.env, PATH: join(folder, 'node_modules/.bin') + delimiter + process.env.PATH },
    stdio: 'pipe',
  });
  return load(join(folder, 'client'));
}

/** Compiles and loads a file of TypeScript that a generator wrote. */
function loadTypeScript(load, file) {
  const outfile = `${file}.cjs`;
  const tsconfigRaw = { compilerOptions: { experimentalDecorators: true } };
  load('esbuild').buildSync({ entryPoints: [file], outfile, format: 'cjs', tsconfigRaw });
  return load(outfile);
}

function adapterFor(load, connectionString) {
  const { PrismaPg } = load('@prisma/adapter-pg');
  return new PrismaPg({ connectionString, max: 1, idleTimeoutMillis: 0 });
}

/** Serves a generator's schema, as none of them brings an HTTP server. */
async function serveSchema(load, schema, context) {
  const { createHandler } = load('graphql-http/lib/use/http');
  return { url: await listen(createServer(createHandler({ schema, context: () => ({ ...context }) }))) };
}

module.exports = { adapterFor, generate, loadTypeScript, serveSchema, SHOP_MODELS };
