// NestJS with the types and arguments that prisma-nestjs-graphql generates.
require('reflect-metadata');
const { join } = require('node:path');
const { NestFactory } = require('@nestjs/core');
const { AbstractGraphQLDriver, GraphQLModule, GraphQLSchemaHost } = require('@nestjs/graphql');
const { serve, startShop, temporaryFolder } = require('../harness.cjs');
const { adapterFor, generate, loadTypeScript, serveSchema, SHOP_MODELS } = require('../prisma.cjs');
const { resolversFor } = require('./resolvers.cjs');

const GENERATORS = `
generator client {
  provider = "prisma-client-js"
  output   = "./client"
}

generator nestgraphql {
  provider   = "prisma-nestjs-graphql"
  output     = "./types"
  emitSingle = true
}
`;

/** Lets Nest build the executable schema, and leaves HTTP to `serveSchema`. */
class SchemaOnlyDriver extends AbstractGraphQLDriver {
  async start() {}
  async stop() {}
}

serve(async (tables) => {
  const { connectionString } = await startShop(require, tables);
  const folder = temporaryFolder(__dirname);
  const { PrismaClient } = generate(require, folder, GENERATORS + SHOP_MODELS);
  const prisma = new PrismaClient({ adapter: adapterFor(require, connectionString) });

  const module = {
    module: class ShopModule {},
    imports: [GraphQLModule.forRoot({ driver: SchemaOnlyDriver, autoSchemaFile: true })],
    providers: resolversFor(loadTypeScript(require, join(folder, 'types/index.ts')), prisma),
  };
  const app = await NestFactory.createApplicationContext(module, { logger: false, abortOnError: false });
  return serveSchema(require, app.get(GraphQLSchemaHost).schema);
});
