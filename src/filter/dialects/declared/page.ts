import type { Page } from '../../meaning/format';
import type { Args } from '../../server/Dialect';
import type { Source } from '../../server/Source';
import type { PagingSource } from '../../server/Structure';
import { joinArgs } from '../../write/joinArgs';
import { argsAt } from './argsAt';

export function pageArgs({ limit, offset }: Page, { paging = {} }: Source): Args | undefined {
  const size = limit === undefined ? {} : sizeArgs(paging, limit);
  const start = startArgs(paging, limit, offset ?? 0);
  return size && start && joinArgs(size, start);
}

export function cursorArgs(cursor: string, { paging }: Source): Args | undefined {
  return paging?.cursor && argsAt(paging.cursor, cursor);
}

export function adviceOnPage(limit: number | undefined, { paging }: Source): string | undefined {
  if (!paging) return 'It has no arguments that are known to page it. Leave the page out.';
  const { number, size, sizes, firstPage, offset, cursor } = paging;
  const [least, most] = sizes ?? [0, Infinity];
  if (limit !== undefined && (limit < least || limit > most))
    return `Ask for ${least === most ? most : `${least} to ${most}`}.`;
  if (!number || offset || cursor) return undefined;
  const lacking = [
    ...(firstPage === undefined ? [`"firstPage" as 0 or 1, whichever ${number.join('.')} starts at`] : []),
    ...(size || sizes ? [] : ['"pageSizes" as the size of its pages, such as [20, 20]']),
  ];
  return lacking.length ? `Declare ${lacking.join(', and ')}.` : undefined;
}

/** A list without an argument for the size may have pages of one known size. */
function sizeArgs({ size, sizes }: PagingSource, limit: number): Args | undefined {
  if (size) return argsAt(size, limit);
  return sizes && {};
}

function startArgs(paging: PagingSource, limit: number | undefined, offset: number): Args | undefined {
  const { number, firstPage } = paging;
  if (paging.offset) return offset || paging.needsOffset ? argsAt(paging.offset, offset) : {};
  if (!number || firstPage === undefined) return offset ? undefined : {};
  // The first page is named too, since some servers ignore a size that comes alone.
  if (!offset) return argsAt(number, firstPage);
  return limit && offset % limit === 0 ? argsAt(number, firstPage + offset / limit) : undefined;
}
