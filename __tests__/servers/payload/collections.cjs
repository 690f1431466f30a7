const num = { name: 'num', type: 'number', required: true, unique: true };
const options = ['OPEN', 'PAID', 'VOID'];

const access = { read: () => true };
const collection = (slug, fields) => ({ slug, access, fields: [num, ...fields] });
const awkward = (slug, fields) => ({
  slug,
  access,
  fields: [{ name: 'label', type: 'text' }, { name: 'band', type: 'number' }, ...fields],
});

// Payload has one kind of number, which it reads as a double, and one kind of date, which is an instant.
module.exports = [
  collection('customers', [
    { name: 'name', type: 'text' },
    { name: 'age', type: 'number' },
    { name: 'orders', type: 'join', collection: 'orders', on: 'customer' },
  ]),
  collection('orders', [
    { name: 'title', type: 'text', required: true },
    // A textarea has fewer operators than a text.
    { name: 'note', type: 'textarea' },
    { name: 'total', type: 'number' },
    { name: 'quantity', type: 'number', required: true },
    { name: 'paid', type: 'checkbox' },
    { name: 'status', type: 'select', options },
    { name: 'placedAt', type: 'date' },
    { name: 'tags', type: 'text', hasMany: true },
    { name: 'sizes', type: 'number', hasMany: true },
    { name: 'details', type: 'json' },
    { name: 'customer', type: 'relationship', relationTo: 'customers' },
    { name: 'items', type: 'join', collection: 'items', on: 'order' },
  ]),
  collection('items', [
    { name: 'sku', type: 'text' },
    { name: 'quantity', type: 'number' },
    { name: 'stages', type: 'select', options, hasMany: true },
    { name: 'order', type: 'relationship', relationTo: 'orders' },
  ]),
  awkward('members', [
    { name: 'email', type: 'text', unique: true },
    { ...num, name: 'n' },
  ]),
  awkward('shares', [num, { name: 'part', type: 'number', required: true }]),
];
