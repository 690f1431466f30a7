import type { CheckedPaths, CheckedView } from '../meaning/checked';
import type { Fields } from '../meaning/fields';
import type { View } from '../meaning/format';
import { reading } from '../meaning/reading';
import { readListSetup, type ListQueryOptions, type TypedParentArgs } from './ListSetup';
import { pageQuery, type ListPage } from './pageQuery';
import { readListView } from './readListView';
import type { OwnPaths, Row } from './Row';
import { totalQuery } from './totalQuery';

type ListQuery<R> = {
  readonly query: { query: Record<string, unknown> };
  /** Reads the `data` of the response to `query`. */
  readonly unpack: (data: unknown) => ListPage<R>;
};

/**
 * Makes the query for one page of a list, and the function that reads its answer.
 *
 * @throws {QueryError} for a bad view or path, and for one that the server cannot express exactly.
 * @example
 * const { list } = withSchema(`
 *   input Int_comparison_exp { _eq: Int, _is_null: Boolean }
 *   input boats_bool_exp { id: Int_comparison_exp }
 *   type boats { id: Int! }
 *   type Query { boats(where: boats_bool_exp, limit: Int, offset: Int): [boats!]! }`);
 * const { unpack } = toListQuery({ page: { limit: 1 } }, list('boats'));
 * unpack({ boats: [{ id: 7 }, { id: 8 }] });
 * // { rows: [ { id: 7 } ], next: { limit: 1, offset: 1 } }
 */
export function toListQuery<
  const F extends Fields,
  const V extends View,
  const P extends readonly string[] = OwnPaths<F>[],
  A = unknown,
>(
  view: CheckedView<V, F>,
  list: ListQueryOptions<F, CheckedPaths<P, F>> & TypedParentArgs<A>,
): ListQuery<Row<F, P[number]>>;
export function toListQuery(view: unknown, list: ListQueryOptions): ListQuery<unknown> {
  return reading(list, (context) => {
    const setup = readListSetup(context);
    const meaning = readListView(context, setup.table, view);
    const { operation, read } = setup.columns.length ? pageQuery(setup, meaning) : totalQuery(setup, meaning);
    return { query: { query: operation }, unpack: (data) => read(data).page };
  });
}
