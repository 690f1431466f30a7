// PostGraphile 5 with its default preset and the connection filter plugin.

// PostGraphile 5 is made for Node 22, and this is all that it misses in Node 20.
Promise.withResolvers ??= () => {
  const resolvers = {};
  resolvers.promise = new Promise((resolve, reject) => Object.assign(resolvers, { resolve, reject }));
  return resolvers;
};

const { readFileSync } = require('node:fs');
const { createServer } = require('node:http');
const { Pool } = require('pg');
const { postgraphile } = require('postgraphile');
const { makePgService } = require('postgraphile/adaptors/pg');
const { grafserv } = require('postgraphile/grafserv/node');
const { PostGraphileAmberPreset } = require('postgraphile/presets/amber');
const { PostGraphileConnectionFilterPreset } = require('postgraphile-plugin-connection-filter');
const { listen, serve, startShop } = require('../harness.cjs');

serve(async (tables) => {
  const { db, connectionString } = await startShop(require, tables);
  await db.exec(readFileSync(require.resolve('./indexes.sql'), 'utf8'));

  const pool = new Pool({ connectionString, max: 1, idleTimeoutMillis: 0 });
  const instance = postgraphile({
    extends: [PostGraphileAmberPreset, PostGraphileConnectionFilterPreset],
    pgServices: [makePgService({ pool, schemas: ['public'], pubsub: false })],
    schema: { connectionFilterRelations: true },
    grafserv: { graphiql: false, maskError: (error) => error },
  });
  await instance.getSchema();

  const server = createServer();
  await instance.createServ(grafserv).addTo(server);
  return { url: await listen(server) };
});
