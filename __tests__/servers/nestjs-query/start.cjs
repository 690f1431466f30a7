// nestjs-query's generated resolvers, on TypeORM and Apollo.
require('reflect-metadata');
const { ApolloDriver } = require('@nestjs/apollo');
const { ValidationPipe } = require('@nestjs/common');
const { NestFactory } = require('@nestjs/core');
const { GraphQLModule } = require('@nestjs/graphql');
const { TypeOrmModule } = require('@nestjs/typeorm');
const { NestjsQueryGraphQLModule } = require('@ptc-org/nestjs-query-graphql');
const { NestjsQueryTypeOrmModule } = require('@ptc-org/nestjs-query-typeorm');
const { listen, serve, startShop } = require('../harness.cjs');
const { MODELS } = require('./models.cjs');

const READ_ONLY = { create: { disabled: true }, update: { disabled: true }, delete: { disabled: true } };

// Apollo reports usage only if it has a key.
delete process.env.APOLLO_KEY;

serve(async (tables) => {
  const { connectionString } = await startShop(require, tables);

  const module = {
    module: class ShopModule {},
    imports: [
      TypeOrmModule.forRoot({
        type: 'postgres',
        url: connectionString,
        entities: MODELS,
        installExtensions: false,
        extra: { max: 1, idleTimeoutMillis: 0 },
      }),
      GraphQLModule.forRoot({ driver: ApolloDriver, autoSchemaFile: true, playground: false }),
      NestjsQueryGraphQLModule.forFeature({
        imports: [NestjsQueryTypeOrmModule.forFeature(MODELS)],
        resolvers: MODELS.map((Model) => ({ DTOClass: Model, EntityClass: Model, ...READ_ONLY })),
      }),
    ],
  };
  const app = await NestFactory.create(module, { logger: false, abortOnError: false });
  // This is what holds a page to its greatest size.
  app.useGlobalPipes(new ValidationPipe({ transform: true }));
  await app.init();
  return { url: await listen(app.getHttpServer()) };
});
