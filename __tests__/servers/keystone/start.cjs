// Keystone's own GraphQL server, without the admin UI.
const { execFileSync } = require('node:child_process');
const { readFileSync, writeFileSync } = require('node:fs');
const { join } = require('node:path');
const { config } = require('@keystone-6/core');
const { getContext } = require('@keystone-6/core/context');
// The public way to these is the CLI, which needs Prisma's native engine. The version is pinned.
const internal = require('@keystone-6/core/___internal-do-not-use-will-break-in-patch/artifacts');
const { PrismaPg } = require('@prisma/adapter-pg');
const { insert, listen, serve, startDatabase, temporaryFolder } = require('../harness.cjs');
const lists = require('./lists.cjs');

// Set for the whole process, because Keystone runs the Prisma CLI too.
process.env.CHECKPOINT_DISABLE = '1';
// The schema engine is not used, but the CLI downloads it unless some file is named in its place.
process.env.PRISMA_SCHEMA_ENGINE_BINARY = process.execPath;

serve(async ({ customers, orders, items }) => {
  const { db, connectionString } = await startDatabase(require);
  await db.exec(readFileSync(require.resolve('./schema.sql'), 'utf8'));
  const withIds = (rows) => rows.map((row) => ({ ...row, id: row.num }));
  await insert(db, '"Customer"', withIds(customers));
  await insert(db, '"Order"', withIds(orders));
  await insert(db, '"Item"', withIds(items));

  const adapter = new PrismaPg({ connectionString, max: 1, idleTimeoutMillis: 0 });
  const settings = config({
    lists,
    db: { provider: 'postgresql', prismaClientOptions: () => ({ adapter }) },
    graphql: { path: '/graphql', playground: false },
    ui: { isDisabled: true },
    telemetry: false,
  });
  const context = getContext(settings, await generateClient(settings));
  const { httpServer } = await internal.createExpressServer(settings, context);
  return { url: await listen(httpServer) };
});

/** Generates and loads the Prisma client for the models that Keystone derives from the lists. */
async function generateClient(settings) {
  const folder = temporaryFolder(__dirname);
  const { prisma } = await internal.buildArtifacts(folder, internal.createSystem(settings), './client');
  // Keystone asks for the generator that writes TypeScript.
  writeFileSync(join(folder, 'schema.prisma'), prisma.replace('"prisma-client"', '"prisma-client-js"'));
  execFileSync(process.execPath, [require.resolve('prisma/build/index.js'), 'generate', '--no-hints'], {
    cwd: folder,
    stdio: 'pipe',
  });
  return require(join(folder, 'client'));
}
