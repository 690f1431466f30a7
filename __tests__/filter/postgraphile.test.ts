import { postgraphile } from 'plainql/filter';
import { liveSuite } from '../support/liveSuite';

liveSuite('postgraphile', {
  dialect: postgraphile,
  select: (__args) => ({ allOrders: { __args, nodes: { num: true } } }),
  rowsOf: (data) => data.allOrders.nodes,
});
