import { rootsOf } from '../support/live/awkwardSuite';
import { CURSOR_AT_NULL, NO_RELATED_ROW, RELATED_SORT, SHARED_JOIN } from '../support/live/refusals';
import { liveSuite } from '../support/liveSuite';

const BEHIND_TO_ONE = /a rule on \w+ behind \w+/;
const BEYOND_FILTER_DEPTH = /list (customers|items|payments) cannot express a rule on the relation/;
const SHARED_PAGE = /at most 50 rows of [\w.]+ for a whole page/;
const ARRAY = /express .* on (tags|sizes|stages|batches)\b/;
const OFFSET = /list (orders|payments) cannot start a page at offset/;

// Orders have cursors that hold an offset, payments cursors that hold keys, customers offsets, and items no pages.
liveSuite('nestjs-query', {
  roots: { customers: 'customers', orders: 'orders', items: 'items', payments: 'payments' },
  maxPageSizes: { customers: 50, orders: 50, payments: 50, items: 0 },
  listOptions: (table) => ({
    columns: { 'Customer.email': 'Citext', 'Payment.id': 'UUID!' },
    uniqueKey: [table === 'payments' ? 'id' : 'num'],
  }),
  totals: ['customers', 'orders'],
  cursors: ['orders', 'payments'],
  unfiltered: ['orders.tags', 'orders.sizes', 'items.stages', 'items.batches'],
  counts: { can: [] },
  refuses: [
    RELATED_SORT,
    CURSOR_AT_NULL,
    NO_RELATED_ROW,
    SHARED_JOIN,
    BEHIND_TO_ONE,
    BEYOND_FILTER_DEPTH,
    SHARED_PAGE,
    ARRAY,
    OFFSET,
  ],
  refusedAtMost: 0.5,
  awkward: rootsOf('members', 'visits', 'berths', 'events', 'shares'),
});
