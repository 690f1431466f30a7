import { keystone } from 'plainql/filter';
import { rootsOf } from '../support/live/awkwardSuite';
import { LONG_FLOAT, NULLS, RELATED_SORT } from '../support/live/refusals';
import { liveSuite } from '../support/liveSuite';
import { POSTGRES_ONLY } from '../support/live/tables';

const roots = { customers: 'customers', orders: 'orders', items: 'items' };

liveSuite('keystone', {
  roots,
  lacks: POSTGRES_ONLY,
  required: ['paid'],
  totals: Object.keys(roots),
  cursors: [],
  counts: { can: ['select'] },
  refuses: [NULLS, RELATED_SORT, LONG_FLOAT],
  refusedAtMost: 0.25,
  awkward: rootsOf('members', 'events', 'shares'),
  byHand: {
    dialect: keystone,
    select: (__args) => ({ orders: { __args, num: true } }),
    rowsOf: (data) => data.orders,
  },
});
