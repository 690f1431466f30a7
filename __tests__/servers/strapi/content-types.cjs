const num = { type: 'integer', required: true, unique: true };
const awkward = { label: { type: 'text' }, band: { type: 'integer' } };

const relation = (kind, name, otherSide) => ({
  type: 'relation',
  relation: kind,
  target: `api::${name}.${name}`,
  ...otherSide,
});

/** The attributes of each collection, by its singular name. */
module.exports = {
  customer: {
    num,
    name: { type: 'text' },
    age: { type: 'integer' },
    orders: relation('oneToMany', 'order', { mappedBy: 'customer' }),
  },
  order: {
    num,
    title: { type: 'text', required: true },
    note: { type: 'text' },
    total: { type: 'float' },
    quantity: { type: 'integer', required: true },
    paid: { type: 'boolean' },
    status: { type: 'enumeration', enum: ['OPEN', 'PAID', 'VOID'] },
    placedAt: { type: 'datetime' },
    dueOn: { type: 'date' },
    serial: { type: 'biginteger' },
    // The default column is numeric(10, 2).
    price: { type: 'decimal', column: { type: 'decimal', args: [34, 4] } },
    details: { type: 'json' },
    customer: relation('manyToOne', 'customer', { inversedBy: 'orders' }),
    items: relation('oneToMany', 'item', { mappedBy: 'order' }),
  },
  item: {
    num,
    sku: { type: 'text' },
    quantity: { type: 'integer' },
    order: relation('manyToOne', 'order', { inversedBy: 'items' }),
  },
  member: { ...awkward, email: { type: 'string', unique: true }, n: num },
  share: { ...awkward, num, part: { type: 'decimal', column: { type: 'decimal', args: [34, 20] } } },
};
