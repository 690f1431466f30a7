// The tables of shop.sql and awkward.sql as classes, each both a TypeORM entity and a GraphQL type.
// Decorators are called by hand, as TypeScript would call them.
const {
  Field,
  Float,
  GraphQLISODateTime,
  ID,
  Int,
  ObjectType,
  registerEnumType,
} = require('@nestjs/graphql');
const {
  FilterableCursorConnection,
  FilterableField,
  FilterableOffsetConnection,
  FilterableRelation,
  FilterableUnPagedRelation,
  IDField,
  KeySet,
  PagingStrategies,
  QueryOptions,
} = require('@ptc-org/nestjs-query-graphql');
const { GraphQLScalarType } = require('graphql');
const { GraphQLBigInt, GraphQLDate, GraphQLJSON, GraphQLUUID } = require('graphql-scalars');
const { Column, Entity, JoinColumn, ManyToOne, OneToMany, PrimaryColumn } = require('typeorm');

const Status = { OPEN: 'OPEN', PAID: 'PAID', VOID: 'VOID' };
registerEnumType(Status, { name: 'Status' });

// Neither Nest nor graphql-scalars has a decimal, so applications declare their own.
const Decimal = new GraphQLScalarType({ name: 'Decimal', serialize: String, parseValue: String });

/** By type in Postgres: the GraphQL type, and the class that TypeScript would record for the property. */
const TYPES = {
  text: [String, String],
  citext: [String, String],
  integer: [Int, Number],
  float8: [Float, Number],
  boolean: [Boolean, Boolean],
  enum: [Status, String],
  timestamptz: [GraphQLISODateTime, Date],
  date: [GraphQLDate, String],
  bigint: [GraphQLBigInt, String],
  numeric: [Decimal, String],
  uuid: [GraphQLUUID, String],
};

const valuesOf = (type) => (type === 'enum' ? { enum: Status } : {});

function key(type, graphqlType) {
  return [Reflect.metadata('design:type', TYPES[type][1]), PrimaryColumn(type), IDField(() => graphqlType)];
}

function column(type, { nullable = true } = {}) {
  const [graphqlType, designType] = TYPES[type];
  return [
    Reflect.metadata('design:type', designType),
    Column(type, { nullable, ...valuesOf(type) }),
    FilterableField(() => graphqlType, { nullable }),
  ];
}

/** nestjs-query has no operators for arrays, so this is a plain field. */
function array(type) {
  return [
    Column(type, { array: true, nullable: true, ...valuesOf(type) }),
    Field(() => [TYPES[type][0]], { nullable: true }),
  ];
}

const belongsTo = (Model, name, inverse) => [ManyToOne(() => Model, inverse), JoinColumn({ name })];
const hasMany = (Model, inverse) => [OneToMany(() => Model, inverse)];

function define(Model, table, decorators, properties) {
  for (const [name, ofProperty] of Object.entries(properties)) {
    for (const decorate of ofProperty) decorate(Model.prototype, name);
  }
  for (const decorate of [Entity(table), ObjectType(Model.name), ...decorators]) decorate(Model);
}

class Customer {}
class Order {}
class Item {}
class Payment {}

// The lists differ in how they are paged, whether they are counted and how deep their filters reach.

define(
  Customer,
  'customers',
  [
    QueryOptions({ pagingStrategy: PagingStrategies.OFFSET, enableTotalCount: true }),
    FilterableCursorConnection('orders', () => Order),
  ],
  {
    num: key('integer', Int),
    name: column('text'),
    age: column('integer'),
    email: column('citext'),
    orders: hasMany(Order, 'customer'),
  },
);

define(
  Order,
  'orders',
  [
    QueryOptions({ enableTotalCount: true, filterDepth: Infinity }),
    FilterableRelation('customer', () => Customer, { nullable: true }),
    FilterableUnPagedRelation('items', () => Item),
    FilterableOffsetConnection('payments', () => Payment),
  ],
  {
    num: key('integer', Int),
    title: column('text', { nullable: false }),
    note: column('text'),
    total: column('float8'),
    quantity: column('integer', { nullable: false }),
    paid: column('boolean'),
    status: column('enum'),
    placedAt: column('timestamptz'),
    dueOn: column('date'),
    serial: column('bigint'),
    price: column('numeric'),
    token: column('uuid'),
    tags: array('text'),
    sizes: array('integer'),
    details: [Column('jsonb', { nullable: true }), Field(() => GraphQLJSON, { nullable: true })],
    customer: belongsTo(Customer, 'customer', 'orders'),
    items: hasMany(Item, 'order'),
    payments: hasMany(Payment, 'order'),
  },
);

define(
  Item,
  'items',
  [
    QueryOptions({ pagingStrategy: PagingStrategies.NONE, filterDepth: 2 }),
    FilterableRelation('order', () => Order, { nullable: true }),
  ],
  {
    num: key('integer', Int),
    sku: column('text'),
    quantity: column('integer'),
    stages: array('enum'),
    batches: array('uuid'),
    order: belongsTo(Order, 'order', 'items'),
  },
);

// With KeySet a cursor holds the values that a row is sorted by. Without it, it holds the row's position.
define(Payment, 'payments', [KeySet(['id']), FilterableRelation('order', () => Order)], {
  id: key('uuid', ID),
  amount: column('integer'),
  order: belongsTo(Order, 'order', 'payments'),
});

class Member {}
class Visit {}
class Berth {}
class Event {}
class Share {}

const required = (type) => column(type, { nullable: false });

function defineAwkward(Model, paging, properties) {
  const table = `${Model.name.toLowerCase()}s`;
  define(Model, table, [paging], { label: required('text'), band: required('integer'), ...properties });
  return Model;
}

const byOffset = QueryOptions({ pagingStrategy: PagingStrategies.OFFSET });

const AWKWARD = [
  defineAwkward(Member, byOffset, { email: column('text'), n: key('integer', Int) }),
  defineAwkward(Visit, byOffset, { id: required('integer'), code: key('integer', ID) }),
  defineAwkward(Berth, KeySet(['pier', 'slot']), { pier: key('integer', Int), slot: key('integer', Int) }),
  defineAwkward(Event, KeySet(['id']), { id: key('bigint', ID) }),
  defineAwkward(Share, KeySet(['num']), { num: key('integer', ID), part: required('numeric') }),
];

module.exports = { MODELS: [Customer, Order, Item, Payment, ...AWKWARD] };
