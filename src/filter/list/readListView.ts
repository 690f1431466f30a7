import { under, type Cursor } from '../../walk/Cursor';
import { describe } from '../../walk/describe';
import { isRecord } from '../../walk/objects';
import { EVERY_ROW, type Condition } from '../meaning/condition';
import { joinNames } from '../meaning/fields';
import { isClosed } from '../meaning/impliedFields';
import { readFilter } from '../meaning/readFilter';
import type { Context } from '../meaning/reading';
import type { PageOptions } from '../meaning/readPage';
import { readView, type ViewMeaning } from '../meaning/readView';
import type { Args } from '../server/Dialect';
import type { Table } from '../server/Table';
import { placingOf } from '../write/Placing';
import { hasOwnSearch, openArguments } from './openArguments';
import type { PathOptions } from './paths';
import { search } from './search';

/** What a view means on one list, with its search and its params. */
export function readListView(
  context: Context<PageOptions & PathOptions>,
  table: Table,
  view: unknown,
): ViewMeaning {
  const { cursor, options } = context;
  return readView(context, view, (givenSearch, givenParams) => {
    const text = under(cursor, 'search', () => readText(cursor, givenSearch ?? ''));
    const params = under(cursor, 'params', () => readParams(context, table, givenParams ?? {}));
    const isOwn = hasOwnSearch(options);
    return {
      condition: text === undefined || isOwn ? EVERY_ROW : inColumns(context, text),
      beside: placingOf(table.server)?.readBeside(context, table, isOwn ? text : undefined, params),
    };
  });
}

/** A search box that is blank asks for nothing. */
function readText(cursor: Cursor, text: unknown): string | undefined {
  if (typeof text !== 'string')
    cursor.fail('INVALID_VALUE', `${describe(text)} is not text to search for. Give a string.`);
  return text.trim() ? text : undefined;
}

function inColumns(context: Context<PathOptions>, text: string): Condition {
  const { cursor, options } = context;
  // A query for the total alone selects no column.
  const filter = search(text, { ...options, paths: options.paths?.length ? options.paths : undefined });
  return under(cursor, 'search', () => readFilter(context, filter));
}

function readParams(context: Context, { server }: Table, params: unknown): Args {
  const { cursor, options } = context;
  if (!isRecord(params))
    return cursor.fail('INVALID_VALUE', `${describe(params)} is not valid for params. Give an object.`);
  const known = openArguments(options).filter((key) => key !== server.source?.filters?.search?.key);
  const stray = Object.keys(params).find((key) => !known.includes(key) && params[key] !== undefined);
  if (stray === undefined) return params;
  const how = isClosed(options.fields)
    ? 'declare it as "param" and name it in restrict'
    : 'declare its argument as "param"';
  const advice = known.length ? `Use ${joinNames(known)}, or ${how}.` : `Remove it, or ${how}.`;
  return under(cursor, stray, () =>
    cursor.fail('UNKNOWN_FIELD', `${server.name} has no param ${describe(stray)}. ${advice}`),
  );
}
