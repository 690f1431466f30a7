// Subsquid's OpenReader, in its default dialect.
const { subscribe } = require('node:diagnostics_channel');
const { readFileSync } = require('node:fs');
const openReader = require('@subsquid/openreader/lib/server');
const { loadModel } = require('@subsquid/openreader/lib/tools');
const { Pool } = require('pg');
const { addAwkward, insert, serve, startDatabase } = require('../harness.cjs');

const host = '127.0.0.1';
const TABLES = { customers: 'customer', orders: '"order"', items: 'item', payments: 'payment' };

// Apollo reports usage only if it has a key.
delete process.env.APOLLO_KEY;

// A connection that timed out while the tests were busy would fail their next request.
// OpenReader does not return its HTTP server, so that is reached through its requests.
subscribe('http.server.request.start', ({ server }) => {
  server.keepAliveTimeout = 0;
});

/** Every entity needs an `id`, which is text. A row that has none gets its number. */
function toColumns({ customer, order, placedAt, ...row }) {
  return { id: row.num, ...row, placed_at: placedAt, customer_id: customer, order_id: order };
}

serve(async ({ awkward, ...tables }) => {
  const { db, connectionString } = await startDatabase(require);
  await addAwkward(db, awkward);
  await db.exec(readFileSync(require.resolve('./schema.sql'), 'utf8'));
  for (const [name, rows] of Object.entries(tables)) await insert(db, TABLES[name], rows.map(toColumns));

  const { port } = await openReader.serve({
    model: loadModel(require.resolve('./schema.graphql')),
    connection: new Pool({ connectionString, max: 1, idleTimeoutMillis: 0 }),
    // This goes to Node's `listen` as it is. A bare port would be open on every address.
    port: { host, port: 0 },
    graphiqlConsole: false,
  });
  return { url: `http://${host}:${port}/graphql` };
});
