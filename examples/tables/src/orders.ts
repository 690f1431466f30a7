import { allOrders } from './lists';

/** The list, with the columns to show and the user's time zone. */
export const orders = {
  ...allOrders,
  paths: [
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
  ],
  timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone,
} as const;
