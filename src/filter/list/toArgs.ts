import type { CheckedView } from '../meaning/checked';
import type { Fields } from '../meaning/fields';
import type { View } from '../meaning/format';
import { reading } from '../meaning/reading';
import type { PageOptions } from '../meaning/readPage';
import type { Dialect } from '../server/Dialect';
import { tableOf } from '../server/Table';
import { joinArgs } from '../write/joinArgs';
import { orThrow } from '../write/Refusal';
import { filterArgs, writeView } from '../write/writeFilter';
import { writePage } from '../write/writePage';
import { writeSort } from '../write/writeSort';
import { readListView } from './readListView';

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
    const table = tableOf(options);
    const meaning = readListView(context, table, view);
    const { keys, page } = meaning;
    return joinArgs(
      filterArgs(table.server, orThrow(writeView(table, meaning))),
      orThrow(writeSort(table, keys)),
      orThrow(writePage(table.server, page, keys)),
    );
  });
}
