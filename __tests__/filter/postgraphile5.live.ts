import { postgraphile } from 'plainql/filter';
import { POSTGRAPHILE_ROOTS } from '../support/live/awkwardSuite';
import { CURSOR_AT_NULL, NULLS, RELATED_SORT } from '../support/live/refusals';
import { liveSuite } from '../support/liveSuite';

const roots = { customers: 'allCustomers', orders: 'allOrders', items: 'allItems', payments: 'allPayments' };

liveSuite('postgraphile5', {
  roots,
  idName: 'rowId',
  unfiltered: ['payments.amount'],
  unsorted: ['payments.amount', 'orders.status'],
  totals: Object.keys(roots),
  cursors: Object.keys(roots),
  counts: { can: ['select'] },
  refuses: [NULLS, RELATED_SORT, CURSOR_AT_NULL, /a sort by .*(status|amount)/, / on (\w+\.)*amount\b/],
  refusedAtMost: 0.4,
  awkward: POSTGRAPHILE_ROOTS,
  byHand: {
    dialect: postgraphile,
    select: (__args) => ({ allOrders: { __args, nodes: { num: true } } }),
    rowsOf: (data) => data.allOrders.nodes,
  },
});
