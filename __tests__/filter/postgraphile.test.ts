import { postgraphile } from 'plainql/filter';
import { POSTGRAPHILE_ROOTS } from '../support/live/awkwardSuite';
import { CURSOR_AT_NULL, NULLS, RELATED_SORT } from '../support/live/refusals';
import { liveSuite } from '../support/liveSuite';

const roots = { customers: 'allCustomers', orders: 'allOrders', items: 'allItems', payments: 'allPayments' };

liveSuite('postgraphile', {
  roots,
  awkward: POSTGRAPHILE_ROOTS,
  counts: { can: ['select'] },
  totals: Object.keys(roots),
  cursors: Object.keys(roots),
  refuses: [NULLS, RELATED_SORT, CURSOR_AT_NULL],
  refusedAtMost: 0.25,
  byHand: {
    dialect: postgraphile,
    select: (__args) => ({ allOrders: { __args, nodes: { num: true } } }),
    rowsOf: (data) => data.allOrders.nodes,
  },
});
