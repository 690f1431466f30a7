import { describe } from '../../walk/describe';
import { isRecord } from '../../walk/objects';
import { QueryError } from '../../walk/QueryError';
import type { CheckedPaths, CheckedView } from '../meaning/checked';
import type { Fields } from '../meaning/fields';
import type { View } from '../meaning/format';
import { reading } from '../meaning/reading';
import { allPages, type SendQuery } from './allPages';
import { readListSetup, type ListQueryOptions, type TypedParentArgs } from './ListSetup';
import { readListView } from './readListView';
import type { OwnPaths, Row } from './Row';
import { scan } from './scan';

interface AllRowsOptions {
  /** Lets a filter be tested here as far as the server cannot answer it, on at most so many rows. More is an error. */
  scan?: number;
}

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
  A = unknown,
>(
  view: CheckedView<V, F>,
  list: ListQueryOptions<F, CheckedPaths<P, F>> & TypedParentArgs<A>,
  request: SendQuery,
  options?: AllRowsOptions,
): AsyncGenerator<Row<F, P[number]>, void, undefined>;
export async function* allRows(
  view: unknown,
  list: ListQueryOptions,
  request: SendQuery,
  options?: AllRowsOptions,
): AsyncGenerator<unknown, void, undefined> {
  const bound = readBound(options ?? {});
  if (typeof request !== 'function')
    refuse(
      `${describe(request)} cannot send a query. Give a function, such as (query) => client.request(query).`,
    );
  // The view is read once, so `today` and `now` are the same on all pages.
  const [setup, meaning] = reading(list, (context) => {
    const own = readListSetup(context);
    return [own, readListView(context, own.table, view)] as const;
  });
  if (!setup.columns.length) refuse('There is no column to select. Name one in paths.');
  if (meaning.page.limit === 0)
    throw new QueryError('INVALID_VALUE', 'Pages of 0 rows would never end. Ask for 1 or more.', [
      'page',
      'limit',
    ]);
  if (bound !== undefined) return yield* scan(setup, meaning, request, bound);
  for await (const rows of allPages(setup, meaning, request)) yield* rows;
}

function readBound(options: unknown): number | undefined {
  if (!isRecord(options))
    refuse(`${describe(options)} is not an object of options. Give one, such as { scan: 10000 }.`);
  const { scan: bound, ...others } = options;
  const [stray] = Object.keys(others);
  if (stray !== undefined)
    refuse(`${describe(stray)} is not an option of allRows. Use scan, or put it beside the list.`);
  if (bound === undefined || (typeof bound === 'number' && bound >= 0)) return bound;
  refuse(`${describe(bound)} is not valid for scan. Give the most rows that may be tested, such as 10000.`);
}

function refuse(message: string): never {
  throw new QueryError('INVALID_OPTION', message);
}
