// PostGraphile 4 with the connection filter plugin. It also answers { sql, params } with { rows } or { error }.
// Given { schema }, which is SQL, it serves those tables in place of the shop.
const { createServer } = require('node:http');
const { Pool } = require('pg');
const { postgraphile } = require('postgraphile');
const filterPlugin = require('postgraphile-plugin-connection-filter');
const { listen, serve, startDatabase, startShop } = require('../harness.cjs');

serve(async ({ schema, ...tables }) => {
  const { db, connectionString } = await (schema ? startDatabase(require) : startShop(require, tables));
  if (schema) await db.exec(schema);
  const pool = new Pool({ connectionString, max: 1, idleTimeoutMillis: 0 });
  const handler = postgraphile(pool, 'public', {
    appendPlugins: [filterPlugin],
    graphileBuildOptions: { connectionFilterRelations: true },
    disableQueryLog: true,
  });
  await handler.getGraphQLSchema();

  // Going through the pool keeps a statement out of a GraphQL request's transaction, and answers in order.
  process.on('message', async ({ sql, params }) => {
    // pool.query() would drop the connection after every error.
    const client = await pool.connect();
    try {
      const { rows } = await client.query(sql, params);
      process.send({ rows });
    } catch (error) {
      process.send({ error: error.message });
    } finally {
      client.release();
    }
  });

  return { url: await listen(createServer(handler)) };
});
