import { rootsOf } from './awkwardSuite';

/** What the servers on Prisma have in common. */
export const PRISMA = {
  roots: { customers: 'customers', orders: 'orders', items: 'items', payments: 'payments' },
  // Their schemas show a day as DateTime, citext as String, and an array of UUIDs as one of strings.
  listOptions: () => ({
    columns: { 'Order.dueOn': 'Date', 'Customer.email': 'Citext', 'Item.batches': 'UUID' },
  }),
  awkward: rootsOf('members', 'visits', 'berths', 'events', 'shares'),
  nullArray: [] as [],
};
