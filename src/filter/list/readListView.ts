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
import { chosenColumns, type PathOptions } from './paths';
import { search, serverSearches } from './search';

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
    return {
      beside,
      condition: text === undefined || hasSearch ? EVERY_ROW : inColumns(context, table, text),
    };
  });
}

/** A search box that is blank asks for nothing. */
function readText(cursor: Cursor, text: unknown): string | undefined {
  if (typeof text !== 'string')
    cursor.fail('INVALID_VALUE', `${describe(text)} is not text to search for. Give a string.`);
  return text.trim() ? text : undefined;
}

/**
 * The server searches the columns that it can. If no text is among them, "no rows" would be a wrong answer, so all
 * columns are searched, which the writer then refuses and a scan can answer.
 */
function inColumns(context: Context<PathOptions>, table: Table, text: string): Condition {
  const { cursor } = context;
  // A query for the total alone selects no column.
  const options = {
    ...context.options,
    paths: context.options.paths?.length ? context.options.paths : undefined,
  };
  const texts = chosenColumns({ ...context, options }, 'own').filter(
    ({ column }) => column.type === 'String',
  );
  const isBlind = texts.length > 0 && !texts.some((at) => serverSearches(table, at));
  const filter = search(text, isBlind ? { ...options, dialect: undefined } : options);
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
