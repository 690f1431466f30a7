export const MARKUP = '<img src=x onerror=alert(1)>';

const TITLES = ['Anchor', 'Bilge pump', 'Compass', 'Dinghy', 'Ensign', 'Fender', 'Genoa', 'Halyard'];

export const customers = ['Brest Marine', 'Cork Chandlers', 'Bergen Sails'].map((name, index) => ({
  num: index + 1,
  name,
}));

export const orders = Array.from({ length: 23 }, (_, index) => ({
  num: index + 1,
  title: index === 22 ? MARKUP : TITLES[index % TITLES.length],
  note: index % 4 ? null : '50% paid',
  total: ((index * 37) % 100) + 0.5,
  quantity: (index % 5) + 1,
  paid: index % 3 === 0,
  status: ['OPEN', 'PAID', 'VOID', 'OPEN'][index % 4],
  // In New York, these are on the evening before.
  placedAt: `2026-03-${10 + (index % 3)}T02:00:00Z`,
  dueOn: `2026-04-${10 + (index % 7)}`,
  token: `00000000-0000-4000-8000-0000000000${10 + index}`,
  tags: index % 2 ? ['deck', 'spare'] : [],
  details: { gift: index === 0 },
  customer: index % 6 === 5 ? null : (index % 3) + 1,
}));

export const items = [
  { num: 1, sku: 'ROPE', order: 1 },
  { num: 2, sku: 'CHAIN', order: 1 },
  { num: 3, sku: 'ROPE', order: 7 },
];
