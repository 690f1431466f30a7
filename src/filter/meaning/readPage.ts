import { describe } from '../../walk/describe';
import { readLimit } from '../../walk/limits';
import type { Page } from './format';
import { at, readObject, type Context, type FilterOptions } from './reading';
import { readCount } from './values';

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
