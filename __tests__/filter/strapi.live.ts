import { strapi } from 'plainql/filter';
import { rootsOf } from '../support/live/awkwardSuite';
import { NO_RELATED_ROW, NULLS } from '../support/live/refusals';
import { liveSuite } from '../support/liveSuite';
import { POSTGRES_ONLY } from '../support/live/tables';

const CASELESS_ENDS = /(startsWith|endsWith) with ignoreCase/;

const roots = { customers: 'customers', orders: 'orders', items: 'items' };

liveSuite('strapi', {
  roots,
  lacks: POSTGRES_ONLY,
  totals: Object.keys(roots),
  cursors: [],
  // Strapi 5 takes a sort by `status` for one by whether a row is published.
  unsorted: ['orders.status'],
  refuses: [NULLS, /a sort by .*status/, NO_RELATED_ROW, CASELESS_ENDS],
  refusedAtMost: 0.5,
  awkward: { ...rootsOf('members', 'shares'), members_connection: 'members' },
  byHand: {
    dialect: strapi,
    select: (__args) => ({ orders: { __args, num: true } }),
    rowsOf: (data) => data.orders,
    refuses: [NO_RELATED_ROW, CASELESS_ENDS],
  },
});
