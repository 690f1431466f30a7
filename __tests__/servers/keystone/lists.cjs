const { list } = require('@keystone-6/core');
const { allowAll } = require('@keystone-6/core/access');
const field = require('@keystone-6/core/fields');

// Nullability is set on the column: Keystone's `isRequired` would also forbid the empty string.
const nullable = { db: { isNullable: true } };
const notNull = { db: { isNullable: false } };

const numbered = (fields) =>
  list({
    access: allowAll,
    db: { idField: { kind: 'autoincrement' } },
    fields: { num: field.integer({ ...notNull, isIndexed: 'unique' }), ...fields },
  });

const awkward = (fields, idField = { kind: 'autoincrement' }) =>
  list({
    access: allowAll,
    db: { idField },
    fields: { label: field.text(notNull), band: field.integer(notNull), ...fields },
  });

module.exports = {
  Customer: numbered({
    name: field.text(nullable),
    age: field.integer(),
    orders: field.relationship({ ref: 'Order.customer', many: true }),
  }),
  Order: numbered({
    title: field.text(notNull),
    note: field.text(nullable),
    total: field.float(),
    quantity: field.integer(notNull),
    // A checkbox cannot be nullable.
    paid: field.checkbox(),
    status: field.select({ type: 'enum', options: ['OPEN', 'PAID', 'VOID'] }),
    placedAt: field.timestamp(),
    dueOn: field.calendarDay(),
    serial: field.bigInt(),
    price: field.decimal({ precision: 34, scale: 4 }),
    details: field.json(),
    customer: field.relationship({ ref: 'Customer.orders' }),
    items: field.relationship({ ref: 'Item.order', many: true }),
  }),
  Item: numbered({
    sku: field.text(nullable),
    quantity: field.integer(),
    order: field.relationship({ ref: 'Order.items' }),
  }),
  Member: awkward({
    email: field.text({ ...nullable, isIndexed: 'unique' }),
    n: field.integer({ ...notNull, isIndexed: 'unique' }),
  }),
  Event: awkward({}, { kind: 'autoincrement', type: 'BigInt' }),
  Share: awkward({
    num: field.integer(notNull),
    part: field.decimal({ ...notNull, precision: 34, scale: 20 }),
  }),
};
