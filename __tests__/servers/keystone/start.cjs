// Keystone's own GraphQL server, without the admin UI.
const { readFileSync } = require('node:fs');
const { config } = require('@keystone-6/core');
const { getContext } = require('@keystone-6/core/context');
// The public way to these is the CLI, which needs Prisma's native engine. The version is pinned.
const internal = require('@keystone-6/core/___internal-do-not-use-will-break-in-patch/artifacts');
const { addAwkward, insert, listen, serve, startDatabase, temporaryFolder } = require('../harness.cjs');
const { adapterFor, generate } = require('../prisma.cjs');
const lists = require('./lists.cjs');

serve(async ({ customers, orders, items, awkward }) => {
  const { db, connectionString } = await startDatabase(require);
  await db.exec(readFileSync(require.resolve('./schema.sql'), 'utf8'));
  const withIds = (rows) => rows.map((row) => ({ ...row, id: row.num }));
  await insert(db, '"Customer"', withIds(customers));
  await insert(db, '"Order"', withIds(orders));
  await insert(db, '"Item"', withIds(items));
  await addAwkward(db, awkward);
  // Every list has an id, and a table that is named as it is.
  await db.exec(`
    create table "Member" as select n as id, * from members;
    create table "Event" as select * from events;
    create table "Share" as select num as id, * from shares;`);

  const adapter = adapterFor(require, connectionString);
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
  return generate(require, folder, prisma.replace('"prisma-client"', '"prisma-client-js"'));
}
