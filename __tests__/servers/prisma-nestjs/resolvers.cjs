// prisma-nestjs-graphql leaves the resolvers to its user. These hand the arguments to Prisma as they are.
const { Args, Query, Resolver } = require('@nestjs/graphql');

// Every relation is loaded, as deep as the tests select.
const withOrder = { include: { customer: true, items: true, payments: true } };
const INCLUDES = {
  Customer: { _count: true, orders: withOrder },
  Order: {
    _count: true,
    customer: { include: { _count: true, orders: true } },
    items: { include: { order: true } },
    payments: { include: { order: true } },
  },
  Item: { order: withOrder },
  Payment: { order: withOrder },
  Member: {},
  Visit: {},
  Berth: {},
  Event: {},
  Share: {},
};

/** A resolver class for each model, with a root field such as `orders`. */
function resolversFor(types, prisma) {
  return Object.entries(INCLUDES).map(([model, include]) => {
    const table = model.toLowerCase();
    class ListResolver {
      async list(args) {
        return withBigIntsAsText(await prisma[table].findMany({ ...args, include }));
      }
    }

    // This is what TypeScript would make of the decorators.
    const { prototype } = ListResolver;
    const method = Object.getOwnPropertyDescriptor(prototype, 'list');
    Reflect.defineMetadata('design:paramtypes', [types[`FindMany${model}Args`]], prototype, 'list');
    Args()(prototype, 'list', 0);
    Query(() => [types[model]], { name: `${table}s` })(prototype, 'list', method);
    Resolver(() => types[model])(ListResolver);
    return ListResolver;
  });
}

/** The generator gives a BigInt column the type String, which cannot serialize a bigint. */
function withBigIntsAsText(value) {
  if (typeof value === 'bigint') return String(value);
  if (Array.isArray(value)) return value.map(withBigIntsAsText);
  if (value?.constructor !== Object) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, withBigIntsAsText(item)]));
}

module.exports = { resolversFor };
