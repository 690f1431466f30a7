import { restrict } from 'plainql/filter';
import { allOrders } from './lists';

const paths = [
  'num',
  'title',
  'note',
  'customer.name',
  'customer.email',
  'status',
  'paid',
  'quantity',
  'total',
  'price',
  'serial',
  'dueOn',
  'placedAt',
  'token',
  'tags',
  'items.sku',
  'details',
] as const;

/** The list, with the columns to show and the user's time zone. No link can ask about another column. */
export const orders = {
  ...restrict(allOrders, paths),
  paths,
  timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone,
};
