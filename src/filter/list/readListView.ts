import { under, type Cursor } from '../../walk/Cursor';
import { describe } from '../../walk/describe';
import { isRecord } from '../../walk/objects';
import { QueryError } from '../../walk/QueryError';
import { EVERY_ROW, type Condition } from '../meaning/condition';
import { readFilter } from '../meaning/readFilter';
import type { Context } from '../meaning/reading';
import type { PageOptions } from '../meaning/readPage';
import { readView, type ViewMeaning } from '../meaning/readView';
import type { Args } from '../server/Dialect';
import type { Table } from '../server/Table';
import { placingOf, type Beside } from '../write/Placing';
import { orThrow } from '../write/Refusal';
import { limitsOf } from '../write/Write';
import type { PathOptions } from './paths';
import { search } from './search';

/** What a view means on one list, with its search and its params. */
export function readListView(
  context: Context<PageOptions & PathOptions>,
  table: Table,
  view: unknown,
): ViewMeaning {
  const { cursor } = context;
  const expectFewValues = (count: number): void => {
    for (const limit of limitsOf(table)) orThrow(limit.refuseCount?.(table, count));
  };
  return readView({ ...context, expectFewValues }, view, (givenSearch, givenParams) => {
    const text = under(cursor, 'search', () => readText(cursor, givenSearch ?? ''));
    const params = under(cursor, 'params', () => readParams(cursor, givenParams ?? {}));
    const { beside, hasSearch } =
      placingOf(table.server)?.readBeside(context, table, text, params) ?? none(table, params);
    return { beside, condition: text === undefined || hasSearch ? EVERY_ROW : inColumns(context, text) };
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

function readParams(cursor: Cursor, params: unknown): Args {
  if (!isRecord(params))
    cursor.fail('INVALID_VALUE', `${describe(params)} is not valid for params. Give an object.`);
  return Object.fromEntries(Object.entries(params).filter(([, value]) => value !== undefined));
}

/** A family's list has neither a search nor params. */
function none({ server }: Table, params: Args): Partial<Beside> {
  const [key] = Object.keys(params);
  if (key === undefined) return {};
  throw new QueryError('UNKNOWN_FIELD', `${server.name} has no params. Give its other arguments as args.`, [
    'params',
    key,
  ]);
}
