// The shop's rows. They have nulls, text that patterns would misread, and times around the changes of New York's clocks.

const pick = (values, index) => values[index % values.length];

const TITLES = ['Anchor', 'Anchor chain', 'Bilge pump', 'Cleat', 'Fender', 'Halyard', 'Jib sheet', 'Winch'];
const NOTES = [
  'Rush',
  null,
  'rush order',
  '',
  '50% off',
  'a_b',
  'back\\slash',
  'Gift',
  null,
  'no rush',
  'axb',
];
const TIMES = [
  '2026-03-04T17:30:00Z',
  '2026-03-04T17:30:45Z',
  '2026-03-04T05:00:00Z',
  '2026-03-05T03:30:00Z',
  null,
  '2026-03-08T06:30:00Z',
  '2026-03-08T07:30:00Z',
  '2026-11-01T05:30:00Z',
  '2026-11-01T06:30:00Z',
  '2025-12-31T23:59:00Z',
];

export const tokenOf = (num) => `abcdef00-0000-4000-8000-${String(num).padStart(12, '0')}`;

const customers = [
  { num: 1, name: 'Brest Marine', email: 'Sales@brest.example' },
  { num: 2, name: 'Oban Chandlery', email: 'shop@oban.example' },
  { num: 3, name: null, email: null },
];

const orders = Array.from({ length: 360 }, (_, index) => ({
  num: index + 1,
  title: pick(TITLES, index),
  note: pick(NOTES, index),
  total: pick([12.5, 0, null, 99.99, -3, 250, 12.5], index),
  quantity: pick([1, 2, 3, 5, 12], index),
  paid: pick([true, false, null], index),
  status: pick(['OPEN', 'PAID', null, 'VOID', 'PAID'], index),
  placedAt: pick(TIMES, index),
  dueOn: pick(['2026-03-04', '2026-03-03', null, '2026-03-05', '2026-11-01', '2026-03-08'], index),
  serial: pick(['7', '9007199254740993', null, '-40', '1000'], index),
  price: pick(['12.5', null, '0.0001', '1999.99'], index),
  token: index % 6 === 5 ? null : tokenOf(index + 1),
  tags: pick([['red'], ['red', 'blue'], [], null, ['green']], index),
  details: pick([{ boxes: 2 }, null], index),
  customer: pick([1, 2, null, 3], index),
}));

const items = Array.from({ length: 300 }, (_, index) => ({
  num: index + 1,
  sku: pick(['ROPE-8', 'SHACKLE', 'ROPE-12', null], index),
  order: (index % 200) + 1,
}));

export const tables = { customers, orders, items };
