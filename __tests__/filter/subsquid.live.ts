import { rootsOf, withConnections } from '../support/live/awkwardSuite';
import { liveSuite } from '../support/liveSuite';

const CASELESS = /(eq|startsWith|endsWith) with ignoreCase/;
const KEYS_APART = /a sort by (\w+)\.\w+[^,]*, \w+( with[^,]*)?, \1\./;

const roots = { customers: 'customers', orders: 'orders', items: 'items', payments: 'payments' };

liveSuite('subsquid', {
  roots,
  // It has no type for a day, a UUID or text without case.
  lacks: ['customers.email', 'orders.dueOn', 'orders.token', 'items.batches'],
  adds: (row) => ({ id: row.id ?? String(row.num) }),
  listOptions: () => ({ columns: { 'Payment.id': 'UUID!' } }),
  totals: Object.keys(roots),
  cursors: [],
  refuses: [CASELESS, KEYS_APART],
  refusedAtMost: 0.1,
  awkward: withConnections(rootsOf('members', 'events', 'shares')),
});
