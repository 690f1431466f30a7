// Payload on Postgres. Its GraphQL schema is served by graphql-http, as in its Next.js route.
const { randomUUID } = require('node:crypto');
const { createServer } = require('node:http');
const { listen, serve, startDatabase } = require('../harness.cjs');
const collections = require('./collections.cjs');

// Payload would otherwise look for a Next.js development server.
process.env.DISABLE_PAYLOAD_HMR = 'true';
// It creates its tables only outside production.
process.env.NODE_ENV = 'development';

serve(async (tables) => {
  const { buildConfig, createLocalReq, getPayload } = await import('payload');
  const { postgresAdapter } = await import('@payloadcms/db-postgres');
  const { configToSchema } = await import('@payloadcms/graphql');
  const { createHandler } = require('graphql-http/lib/use/http');

  const { connectionString } = await startDatabase(require);
  const config = await buildConfig({
    collections,
    // Payload keeps the pool's first connection for itself.
    db: postgresAdapter({ pool: { connectionString, max: 2, idleTimeoutMillis: 0 } }),
    secret: randomUUID(),
    telemetry: false,
    typescript: { autoGenerate: false },
    admin: { importMap: { autoGenerate: false } },
  });
  const payload = await getPayload({ config });

  // The adapter takes what Payload's validation would not, such as an empty title.
  for (const collection of ['customers', 'orders', 'items']) {
    for (const row of tables[collection]) {
      await payload.db.create({ collection, data: { ...row }, customID: row.num, returning: false });
    }
  }
  for (const [collection, rows] of Object.entries(tables.awkward)) {
    for (const row of rows) await payload.db.create({ collection, data: { ...row }, returning: false });
  }

  const { schema, validationRules } = configToSchema(config);
  const handler = createHandler({
    schema,
    context: async () => ({ req: await createLocalReq({}, payload) }),
    validationRules: (request, args, standard) => [...standard, ...validationRules(args)],
  });
  return { url: await listen(createServer(handler)) };
});
