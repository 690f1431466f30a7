import type { Cursor } from '../../../walk/Cursor';
import { describe } from '../../../walk/describe';
import { ownValue, type RawObject } from '../../../walk/objects';
import type { Page } from '../../meaning/format';
import { at, readObject } from '../../meaning/reading';
import { readCount } from '../../meaning/values';

const EVERY_ROW = -1;

/** A data source is also told the first and the last row, which in lazy loading are not those of the page. */
export function readRange(cursor: Cursor, params: RawObject): Page | undefined {
  if (params.start === undefined || ownValue(params.paginationModel, 'pageSize') === EVERY_ROW)
    return readPage(cursor, at(cursor, params, 'paginationModel'));
  const start = at(cursor, params, 'start');
  if (typeof start === 'string')
    cursor.fail(
      'UNSUPPORTED',
      `${describe(start)} is the id of a row, which a view cannot start at. Give its index.`,
    );
  const offset = readCount(cursor, start, 'start');
  return { offset, limit: readCount(cursor, at(cursor, params, 'end'), 'end', offset - 1) - offset + 1 };
}

export function readPage(cursor: Cursor, input: unknown): Page | undefined {
  if (input === undefined || input === null) return undefined;
  return readObject(cursor, input, ['page', 'pageSize'], (model) => {
    const limit = readCount(cursor, at(cursor, model, 'pageSize'), 'pageSize', EVERY_ROW);
    const page = readCount(cursor, at(cursor, model, 'page'), 'page');
    return limit === EVERY_ROW
      ? undefined
      : { limit, offset: readCount(cursor, page * limit, 'page * pageSize') };
  });
}
