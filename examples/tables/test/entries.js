import { tables, tokenOf } from '../rows.js';

/** What is typed for each column. The first is tried with every operator, and the others with some. */
export const ENTRIES = {
  note: ['rush', ' Rush ', '%', '_', '\\', ' '],
  'customer.name': ['brest marine'],
  'customer.email': ['sales@BREST.example'],
  status: ['PAID', 'o', 'nothing'],
  quantity: ['3', '2.5', '99999999999'],
  total: ['12.5', '0', '-3'],
  price: ['12.5', '0.0001'],
  serial: ['7', '9007199254740993', '99999999999999999999999'],
  dueOn: ['2026-03-04', '0002-03-04', '20260-03-04'],
  // The clocks repeat the second of these, and skip the third.
  placedAt: [
    '2026-03-04T12:30',
    '2026-11-01T01:30',
    '2026-03-08T02:30',
    '2026-03-04T00:00',
    '0002-03-04T12:30',
    '20260-03-04T12:30',
  ],
  token: [tokenOf(2), tokenOf(3).toUpperCase(), 'abcd'],
  'items.sku': ['rope'],
  details: [],
  paid: [],
};

/** The other end of a range that starts at a column's first entry. */
export const UPPER_ENDS = {
  quantity: '12',
  total: '250',
  price: '2000',
  serial: '1001',
  dueOn: '2026-03-08',
  placedAt: '2026-11-01T01:30',
};

/**
 * The server and the components put nulls at different ends, and break ties differently. So a sort agrees if the same
 * rows are shown, and their other values come in the same order.
 */
export function sortAgrees(path) {
  const valuesOf = ({ nums }) =>
    nums.map((num) => tables.orders[num - 1][path]).filter((value) => value !== null);
  return (shown, expected) =>
    shown.total === expected.total &&
    shown.nums.length === expected.nums.length &&
    `${valuesOf(shown)}` === `${valuesOf(expected)}`;
}

/** Sorts are compared on so many rows, which fit one page. */
export const FEW = 22;

export const SORTED = [
  'title',
  'status',
  'paid',
  'quantity',
  'total',
  'price',
  'serial',
  'dueOn',
  'placedAt',
  'token',
];

export const SEARCHES = ['anchor', 'BREST anch', 'paid', '%', '\\', 'no such thing', ''];
