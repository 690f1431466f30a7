import { strapi } from 'plainql/filter';
import { liveSuite } from '../support/liveSuite';

liveSuite('strapi', {
  dialect: strapi,
  select: (__args) => ({ orders: { __args, num: true } }),
  rowsOf: (data) => data.orders,
  refuses: /none, every or a negated rule on|(startsWith|endsWith) with ignoreCase/,
});
