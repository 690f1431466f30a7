import type { CheckedView } from '../meaning/checked';
import type { Fields } from '../meaning/fields';
import type { View } from '../meaning/format';
import { at, readObject, reading } from '../meaning/reading';
import type { Dialect } from '../server/Dialect';
import { serverOf } from '../server/Server';
import { filterArgs, writeFilter } from './filterArgs';
import { joinArgs } from './joinArgs';
import { pageArgs, readPage, type PageOptions } from './pageArgs';
import { readSort, sortArgs } from './sortArgs';

interface ToArgsOptions<F extends Fields = Fields> extends PageOptions {
  fields: F;
  dialect: Dialect;
}

/**
 * Turns a filter, a sort order and a page into the `__args` of a list field.
 *
 * @throws {QueryError} for a bad rule, and for one that the dialect cannot express exactly.
 * @example
 * toArgs(
 *   { filter: { field: 'title', op: 'contains', value: '50%' }, page: { limit: 10 } },
 *   { dialect: hasura, fields: { title: 'String' } },
 * );
 * // { where: { title: { _like: '%50\\%%' } }, limit: 10 }
 */
export function toArgs<const F extends Fields, const V extends View>(
  view: CheckedView<V, F>,
  options: ToArgsOptions<F>,
  // A spread drops an index signature, so `~runtime`, which exists only in types, tells `typed` that there is more.
): { [key: string]: unknown; '~runtime'?: unknown } {
  return reading(options, (context) => {
    const { cursor } = context;
    const server = serverOf(cursor, options);
    return readObject(cursor, view, ['filter', 'sort', 'page'], (object) => {
      const where = writeFilter(context, server, at(cursor, object, 'filter'));
      const keys = readSort(context, at(cursor, object, 'sort') ?? []);
      return joinArgs(
        filterArgs(server, where),
        sortArgs(server, keys),
        pageArgs(server, readPage(context, at(cursor, object, 'page') ?? {}), keys),
      );
    });
  });
}
