import { createClient } from 'plainql/client';
import { allOrders } from './lists.js';

export const client = createClient({ url: '/graphql' });

export const timeZone = Intl.DateTimeFormat().resolvedOptions().timeZone;

/** The list, with the columns to show and to search. */
export const orders = {
  ...allOrders,
  paths: ['id', 'title', 'customer.name', 'quantity', 'price', 'status', 'gift', 'tags', 'placedAt'],
  timeZone,
};
