// Directus's own HTTP server, without the admin app. The `directus` command is not used, as it checks for updates.
const { randomUUID } = require('node:crypto');
const { readFileSync, writeFileSync } = require('node:fs');
const { Module } = require('node:module');
const { addAwkward, insert, listen, serve, startDatabase, temporaryFolder } = require('../harness.cjs');

// This native module would have to be compiled. Directus imports it, but uses it only for extensions and flows.
const sandbox = require.resolve('isolated-vm');
require.cache[sandbox] = Object.assign(new Module(sandbox), { filename: sandbox, loaded: true });

serve(async ({ awkward, ...tables }) => {
  const { db, connectionString } = await startDatabase(require);
  const token = randomUUID();
  configure(connectionString, token);
  await installSystemTables();

  await addAwkward(db, awkward);
  await db.exec(readFileSync(require.resolve('./schema.sql'), 'utf8'));
  for (const [table, rows] of Object.entries(tables)) await insert(db, table, rows);

  const { getSchema } = await import('@directus/api/utils/get-schema');
  const { createAdmin } = await import('@directus/api/utils/create-admin');
  await createAdmin(await getSchema({ bypassCache: true }));

  const { createServer } = await import('@directus/api/server');
  return { url: await listen(await createServer()), headers: { authorization: `Bearer ${token}` } };
});

/** Directus reads the environment and the working folder once, when it is first imported. */
function configure(connectionString, token) {
  process.chdir(temporaryFolder(__dirname));
  writeFileSync('package.json', '{}');
  Object.assign(process.env, {
    TELEMETRY: 'false',
    SERVE_APP: 'false',
    AI_ENABLED: 'false',
    MCP_ENABLED: 'false',
    // The limiter would turn requests away on a busy machine.
    PRESSURE_LIMITER_ENABLED: 'false',
    LOG_LEVEL: 'error',
    LOG_STYLE: 'raw',
    DB_CLIENT: 'pg',
    DB_CONNECTION_STRING: connectionString,
    DB_POOL__MIN: '1',
    DB_POOL__MAX: '1',
    SECRET: randomUUID(),
    ADMIN_EMAIL: 'admin@example.com',
    ADMIN_PASSWORD: randomUUID(),
    ADMIN_TOKEN: token,
  });
}

/** Does what `directus bootstrap` does, which would then end the process. */
async function installSystemTables() {
  const { default: getDatabase } = await import('@directus/api/database/index');
  const { default: seed } = await import('@directus/api/database/seeds/run');
  const { default: migrate } = await import('@directus/api/database/migrations/run');
  await seed(getDatabase());
  await migrate(getDatabase(), 'latest');
}
