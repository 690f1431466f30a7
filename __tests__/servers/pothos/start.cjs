// Pothos with its Prisma plugin and prisma-utils.
const { join } = require('node:path');
const { serve, startShop, temporaryFolder } = require('../harness.cjs');
const { adapterFor, generate, loadTypeScript, serveSchema, SHOP_MODELS } = require('../prisma.cjs');
const { buildSchema } = require('./schema.cjs');

const GENERATORS = `
generator client {
  provider = "prisma-client-js"
  output   = "./client"
}

generator pothos {
  provider = "prisma-pothos-types"
  output   = "./pothos.ts"
}
`;

serve(async (tables) => {
  const { connectionString } = await startShop(require, tables);
  const folder = temporaryFolder(__dirname);
  const { PrismaClient } = generate(require, folder, GENERATORS + SHOP_MODELS);
  const prisma = new PrismaClient({ adapter: adapterFor(require, connectionString) });
  const { getDatamodel } = loadTypeScript(require, join(folder, 'pothos.ts'));
  return serveSchema(require, buildSchema(prisma, getDatamodel()));
});
