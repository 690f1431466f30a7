import { createClient } from 'plainql/client';
import { allRows, toListQuery, type ListPage, type View } from 'plainql/filter';
import { orders } from './orders';

// A request that hangs becomes an error, which the user can retry.
const client = createClient({ url: '/graphql', timeout: 15_000 });

/** Throws if the server cannot run a view. */
export function checkView(view: View): void {
  toListQuery(view, orders);
}

export async function fetchPage(view: View, signal: AbortSignal): Promise<ListPage> {
  const { query, unpack } = toListQuery(view, orders);
  return unpack(await client.request(query, { signal }));
}

/** The rows of all the pages of a view. */
export function fetchAll(view: View): AsyncIterable<object> {
  return allRows({ ...view, page: { limit: 200 } }, orders, (query) => client.request(query));
}
