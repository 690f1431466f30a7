// Pothos generates no schema, so this one is put together as its manual shows: plain lists and connections.
const { default: SchemaBuilder } = require('@pothos/core');
const { default: PrismaPlugin } = require('@pothos/plugin-prisma');
const { default: PrismaUtils } = require('@pothos/plugin-prisma-utils');
const { default: RelayPlugin } = require('@pothos/plugin-relay');
const scalars = require('graphql-scalars');
const { defineInputs } = require('./inputs.cjs');

const UUID_COLUMNS = ['id', 'token', 'batches'];
const typeOf = ({ name, type }) => (type === 'String' && UUID_COLUMNS.includes(name) ? 'UUID' : type);

/** The key that the cursors of each awkward model hold. */
const CURSORS = { Member: 'n', Visit: 'code', Berth: 'pier_slot', Event: 'id', Share: 'num' };

function buildSchema(prisma, dmmf) {
  const builder = new SchemaBuilder({
    plugins: [PrismaPlugin, PrismaUtils, RelayPlugin],
    prisma: { client: prisma, dmmf },
    relay: { nodeQueryOptions: false, nodesQueryOptions: false },
  });
  builder.addScalarType('DateTime', scalars.DateTimeResolver);
  builder.addScalarType('Json', scalars.JSONResolver);
  builder.addScalarType('UUID', scalars.UUIDResolver);
  builder.scalarType('BigInt', { serialize: String, parseValue: BigInt });
  builder.scalarType('Decimal', { serialize: String, parseValue: String });
  builder.enumType('Status', { values: ['OPEN', 'PAID', 'VOID'] });

  const { models } = dmmf.datamodel;
  for (const [model, { fields }] of Object.entries(models)) {
    builder.prismaObject(model, {
      fields: (t) => Object.fromEntries(fields.map((field) => [field.name, expose(t, field)])),
    });
  }

  const inputs = defineInputs(builder, models, typeOf);
  builder.queryType({
    fields: (t) => ({
      orders: plainList(t, 'Order', inputs.Order, prisma.order),
      items: connection(t, 'Item', inputs.Item, prisma.item, 'num'),
      payments: plainList(t, 'Payment', inputs.Payment, prisma.payment),
      customers: plainList(t, 'Customer', inputs.Customer, prisma.customer),
      ...awkwardLists(t, inputs, prisma),
    }),
  });
  return builder.toSchema();
}

function awkwardLists(t, inputs, prisma) {
  const entries = Object.entries(CURSORS).flatMap(([model, cursor]) => {
    const name = model.toLowerCase();
    return [
      [`${name}s`, plainList(t, model, inputs[model], prisma[name])],
      [`${name}sConnection`, connection(t, model, inputs[model], prisma[name], cursor)],
    ];
  });
  return Object.fromEntries(entries);
}

function expose(t, field) {
  const nullable = !field.isRequired;
  if (field.kind === 'object') return t.relation(field.name, { nullable });
  return t.expose(field.name, { type: field.isList ? [typeOf(field)] : typeOf(field), nullable });
}

function plainList(t, model, { where, orderBy }, table) {
  return t.prismaField({
    type: [model],
    args: {
      filter: t.arg({ type: where }),
      orderBy: t.arg({ type: [orderBy] }),
      take: t.arg.int(),
      skip: t.arg.int(),
    },
    resolve: (query, _root, { filter, ...args }) => table.findMany({ ...query, ...args, where: filter }),
  });
}

function connection(t, model, { where, orderBy }, table, cursor) {
  return t.prismaConnection({
    type: model,
    cursor,
    args: { where: t.arg({ type: where }), orderBy: t.arg({ type: [orderBy] }) },
    totalCount: (_root, args) => table.count({ where: args.where }),
    resolve: (query, _root, args) => table.findMany({ ...query, where: args.where, orderBy: args.orderBy }),
  });
}

module.exports = { buildSchema };
