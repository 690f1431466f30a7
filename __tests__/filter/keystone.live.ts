import { keystone } from 'plainql/filter';
import { liveSuite } from '../support/liveSuite';

liveSuite('keystone', {
  dialect: keystone,
  select: (__args) => ({ orders: { __args, num: true } }),
  rowsOf: (data) => data.orders,
  required: ['paid'],
});
