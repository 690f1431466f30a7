import { describe } from '../../walk/describe';
import { readLimit } from '../../walk/limits';
import { QueryError } from '../../walk/QueryError';
import type { Page } from '../meaning/format';
import { at, readObject, type Context, type FilterOptions } from '../meaning/reading';
import { readCount } from '../meaning/values';
import type { Args } from '../server/Dialect';
import { spellArgs, unsupported, type Server } from '../server/Server';
import { joinArgs, withoutUndefined } from './joinArgs';
import type { SortKey } from './sortArgs';

export interface PageOptions extends FilterOptions {
  /** The greatest `page.limit`. The default is 1,000. */
  maxPageSize?: number;
}

export function maxPageSizeOf({ maxPageSize }: PageOptions): number {
  return readLimit('maxPageSize', maxPageSize, 1000);
}

export function readPage({ cursor, options }: Context<PageOptions>, input: unknown): Page {
  return readObject(cursor, input, ['limit', 'offset', 'after'], (object) => {
    const count = (name: string): number | undefined => {
      const value = at(cursor, object, name) ?? undefined;
      return value === undefined ? undefined : readCount(cursor, value, name);
    };
    const after = object.after === undefined ? undefined : (at(cursor, object, 'after') ?? undefined);
    if (after !== undefined && (typeof after !== 'string' || after === ''))
      return cursor.fail(
        'INVALID_VALUE',
        `${describe(after)} is not a cursor. Give one that the server sent, or leave it out.`,
      );
    const [offset, limit] = [count('offset'), count('limit')];
    if (limit !== undefined && limit > maxPageSizeOf(options))
      cursor.fail(
        'TOO_LARGE',
        `${limit} rows are more than maxPageSize allows. Ask for fewer, or raise maxPageSize.`,
      );
    return { limit, offset, after };
  });
}

/** The least and the greatest `limit` that the server honours. */
export function pageSizesOf({ dialect, source }: Server): readonly [number, number] {
  const [least, most] = dialect.pageSizes ?? [0, Infinity];
  return [least, Math.min(most, source?.maxPageSize ?? Infinity)];
}

export function pageArgs(server: Server, { limit, offset, after }: Page, keys: readonly SortKey[]): Args {
  const [least, most] = pageSizesOf(server);
  if (limit !== undefined && (limit < least || limit > most))
    unsupported(server, `a page of ${limit} rows, which is outside its pageSizes`, ['page', 'limit']);
  if (server.dialect.needsLimit && limit === undefined && (offset || after))
    unsupported(server, 'a page without a limit', ['page']);
  const args = spellPage(server, limit, offset);
  if (!args) {
    if (!offset || !spellPage(server, limit, undefined))
      unsupported(server, `a page of ${limit ?? 'these'} rows`, ['page']);
    throw new QueryError(
      'UNSUPPORTED',
      `${nameOf(server)} cannot start a page at offset ${offset}. ${adviceOnOffset(server, limit)}`,
      ['page', 'offset'],
    );
  }
  return after === undefined ? args : joinArgs(args, cursorArgs(server, after, keys));
}

function adviceOnOffset(server: Server, limit: number | undefined): string {
  if (limit && spellPage(server, limit, limit)) return 'Give a multiple of the limit.';
  return spellAfter(server, 'cursor') ? 'Page with a cursor, as page.after.' : 'Leave it out.';
}

export function spellPage(
  server: Server,
  limit: number | undefined,
  offset: number | undefined,
): Args | undefined {
  if (limit === undefined && offset === undefined) return {};
  const args = spellArgs(server, (variant) => {
    const page = variant.page?.(limit, offset);
    return page && withoutUndefined(page);
  });
  return args ?? (offset === 0 ? spellPage(server, limit, undefined) : undefined);
}

/** The arguments for the page after a cursor. It throws if the server has no cursors, or none for this sort. */
export function cursorArgs(server: Server, after: string, keys: readonly SortKey[]): Args {
  const refuse = (message: string): never => {
    throw new QueryError('UNSUPPORTED', `${nameOf(server)} ${message}`, ['page', 'after']);
  };
  const hasOffsets = spellPage(server, 1, 1) !== undefined;
  const args =
    spellAfter(server, after) ??
    refuse(`has no cursors. ${hasOffsets ? 'Page with page.offset instead.' : 'Leave page.after out.'}`);
  const { cursorsSkipNulls } = server.dialect;
  const skipsNulls = typeof cursorsSkipNulls === 'function' ? cursorsSkipNulls(after) : cursorsSkipNulls;
  const nullable = skipsNulls && keys.find(({ isNullable }) => isNullable);
  if (!nullable) return args;
  const advice = hasOffsets ? 'Page with page.offset instead.' : 'Sort by columns that are never null.';
  return refuse(
    `loses rows after a cursor when it sorts by ${nullable.sort.field}, which may be null. ${advice}`,
  );
}

export function spellAfter(server: Server, after: string): Args | undefined {
  return spellArgs(server, (variant) => variant.after?.(after));
}

function nameOf({ dialect, source }: Server): string {
  return source ? `The ${dialect.name} list ${source.name}` : dialect.name;
}
