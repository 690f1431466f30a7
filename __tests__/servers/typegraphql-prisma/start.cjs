// The resolvers that TypeGraphQL-Prisma generates, as they come.
require('reflect-metadata');
const { join } = require('node:path');
const { buildSchema } = require('type-graphql');
const { serve, startShop, temporaryFolder } = require('../harness.cjs');
const { adapterFor, generate, serveSchema, SHOP_MODELS } = require('../prisma.cjs');

// The generator asks for Prisma 5, which cannot run without downloading a native engine.
process.env.SKIP_PRISMA_VERSION_CHECK = 'true';

const GENERATORS = `
generator client {
  provider   = "prisma-client-js"
  output     = "./client"
  engineType = "client"
}

generator typegraphql {
  provider           = "typegraphql-prisma"
  output             = "./resolvers"
  emitTranspiledCode = true
}
`;

serve(async (tables) => {
  const { connectionString } = await startShop(require, tables);
  const folder = temporaryFolder(__dirname);
  // Prisma 6 wants an address in the schema, though the adapter makes the connection.
  const models = SHOP_MODELS.replace('provider = "postgresql"', `$&\n  url = "${connectionString}"`);
  const { PrismaClient } = generate(require, folder, GENERATORS + models);

  const { resolvers } = require(join(folder, 'resolvers'));
  const schema = await buildSchema({ resolvers, validate: false });
  const prisma = new PrismaClient({ adapter: adapterFor(require, connectionString) });
  return serveSchema(require, schema, { prisma });
});
