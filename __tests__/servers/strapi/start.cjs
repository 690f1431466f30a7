// Strapi with its GraphQL plugin, run from a project that is written to a temporary folder.
const { randomUUID } = require('node:crypto');
const { mkdirSync, writeFileSync } = require('node:fs');
const { dirname, join } = require('node:path');
const { listen, serve, startDatabase, temporaryFolder } = require('../harness.cjs');
const contentTypes = require('./content-types.cjs');

process.env.STRAPI_TELEMETRY_DISABLED = 'true';

serve(async ({ customers, orders, items, awkward }) => {
  const { connectionString } = await startDatabase(require);
  const appDir = writeProject(connectionString);
  process.chdir(appDir);
  const strapi = await require('@strapi/strapi').createStrapi({ appDir, distDir: appDir }).load();

  await insert(strapi, 'customer', customers);
  await insert(strapi, 'order', orders, 'customer');
  await insert(strapi, 'item', items, 'order');
  await insert(strapi, 'member', awkward.members);
  await insert(strapi, 'share', awkward.shares);

  const tokens = strapi.service('admin::api-token');
  const { accessKey } = await tokens.create({ name: 'tests', type: 'read-only', lifespan: null });
  strapi.server.mount();
  return { url: await listen(strapi.server.httpServer), headers: { authorization: `Bearer ${accessKey}` } };
});

function writeProject(connectionString) {
  const files = {
    'package.json': require('./package.json'),
    'config/admin.json': {
      serveAdminPanel: false,
      auth: { secret: randomUUID() },
      apiToken: { salt: randomUUID() },
      transfer: { token: { salt: randomUUID() } },
      secrets: { encryptionKey: randomUUID() },
      ai: { enabled: false },
    },
    'config/database.json': {
      connection: { client: 'postgres', connection: { connectionString }, pool: { min: 1, max: 1 } },
    },
    'config/logger.json': { level: 'error' },
    'config/plugins.json': { graphql: { config: { landingPage: false } } },
    'config/server.json': {
      host: '127.0.0.1',
      app: { keys: [randomUUID()] },
      logger: { updates: { enabled: false } },
    },
  };
  for (const [name, attributes] of Object.entries(contentTypes)) {
    files[`src/api/${name}/content-types/${name}/schema.json`] = {
      kind: 'collectionType',
      collectionName: `${name}s`,
      info: { singularName: name, pluralName: `${name}s`, displayName: name },
      options: { draftAndPublish: false },
      attributes,
    };
  }

  const folder = temporaryFolder(__dirname);
  mkdirSync(join(folder, 'public/uploads'), { recursive: true });
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), JSON.stringify(content));
  }
  return folder;
}

/** Writes straight to Strapi's tables, because its own API rounds decimals to doubles. */
async function insert(strapi, name, rows, parent) {
  const { tableName, attributes } = strapi.db.metadata.get(`api::${name}.${name}`);
  const records = rows.map((row) => {
    const columns = Object.entries(row)
      .filter(([key]) => key !== parent)
      .map(([key, value]) => [attributes[key].columnName, value]);
    return {
      id: idOf(row.num ?? row.n),
      document_id: randomUUID(),
      published_at: new Date(),
      ...Object.fromEntries(columns),
    };
  });
  await strapi.db.connection.batchInsert(tableName, records);
  if (!parent) return;

  const { name: linkTable, joinColumn, inverseJoinColumn } = attributes[parent].joinTable;
  const links = rows
    .filter((row) => row[parent] !== null)
    .map((row) => ({ [joinColumn.name]: idOf(row.num), [inverseJoinColumn.name]: idOf(row[parent]) }));
  await strapi.db.connection.batchInsert(linkTable, links);
}

// Strapi's ids start at 1, and a `num` may be 0.
const idOf = (num) => (num < 0 ? num : num + 1);
