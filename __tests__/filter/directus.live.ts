import { rootsOf } from '../support/live/awkwardSuite';
import { NO_RELATED_ROW, NULLS, SHARED_JOIN } from '../support/live/refusals';
import { STORED } from '../support/live/tables';
import { liveSuite } from '../support/liveSuite';

const TEXT_ORDER = /express (not )?(lte?|gte?|between) on (title|note|name|sku)\b/;
const LONG_DECIMAL = /exactly for price/;

const roots = { customers: 'customers', orders: 'orders', items: 'items', payments: 'payments' };

liveSuite('directus', {
  roots,
  lacks: ['customers.email', 'items.stages', 'items.batches', 'orders.tags', 'orders.sizes'],
  // A dropdown shows as a String, and a decimal as a Float.
  listOptions: () => ({ columns: { 'orders.status': { enum: STORED.Enum }, 'orders.price': 'Decimal' } }),
  totals: Object.keys(roots),
  cursors: [],
  counts: { can: ['select', 'sort', 'filter'] },
  refuses: [NULLS, TEXT_ORDER, NO_RELATED_ROW, SHARED_JOIN, LONG_DECIMAL],
  refusedAtMost: 0.3,
  awkward: rootsOf('members', 'visits', 'events', 'shares'),
});
