import { describe } from '../../walk/describe';
import { QueryError } from '../../walk/QueryError';
import type { CheckedPaths, CheckedView } from '../meaning/checked';
import type { Fields } from '../meaning/fields';
import type { View } from '../meaning/format';
import { reading } from '../meaning/reading';
import { readView } from '../meaning/readView';
import { allPages, type SendQuery } from './allPages';
import { readListSetup, type ListQueryOptions } from './ListSetup';
import type { OwnPaths, Row } from './Row';

/**
 * Every row of a view, from all its pages. `page.limit` is the size of each request, and a page is fetched only when the
 * loop has used up the one before it. `request` sends a query object, and gives the `data` of the response.
 *
 * @throws {QueryError} for a view that the server cannot express exactly, and for a server whose pages do not advance.
 * @example
 * const boats = withSchema(`
 *   input Int_comparison_exp { _eq: Int, _is_null: Boolean }
 *   input boats_bool_exp { id: Int_comparison_exp }
 *   type boats { id: Int! }
 *   type Query { boats(where: boats_bool_exp): [boats!]! }`).list('boats');
 * allRows({}, boats, () => ({ boats: [{ id: 7 }] })).next();
 * // { value: { id: 7 }, done: false }
 */
export function allRows<
  const F extends Fields,
  const V extends View,
  const P extends readonly string[] = OwnPaths<F>[],
>(
  view: CheckedView<V, F>,
  list: ListQueryOptions<F, CheckedPaths<P, F>>,
  request: SendQuery,
): AsyncGenerator<Row<F, P[number]>, void, undefined>;
export async function* allRows(
  view: unknown,
  list: ListQueryOptions,
  request: SendQuery,
): AsyncGenerator<unknown, void, undefined> {
  if (typeof request !== 'function')
    refuse(
      `${describe(request)} cannot send a query. Give a function, such as (query) => client.request(query).`,
    );
  // The view is read once, so `today` and `now` are the same on all pages.
  const [setup, meaning] = reading(
    list,
    (context) => [readListSetup(context), readView(context, view)] as const,
  );
  if (!setup.columns.length) refuse('There is no column to select. Name one in paths.');
  if (meaning.page.limit === 0)
    throw new QueryError('INVALID_VALUE', 'Pages of 0 rows would never end. Ask for 1 or more.', [
      'page',
      'limit',
    ]);
  for await (const rows of allPages(setup, meaning, request)) yield* rows;
}

function refuse(message: string): never {
  throw new QueryError('INVALID_OPTION', message);
}
