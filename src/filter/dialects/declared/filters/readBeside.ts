import { under } from '../../../../walk/Cursor';
import { describe } from '../../../../walk/describe';
import { ownValue } from '../../../../walk/objects';
import { hasOwnSearch, openArguments } from '../../../list/openArguments';
import { joinNames } from '../../../meaning/fields';
import { isClosed } from '../../../meaning/impliedFields';
import type { Context } from '../../../meaning/reading';
import type { Argument } from '../../../server/DeclaredFilters';
import type { Args } from '../../../server/Dialect';
import type { Table } from '../../../server/Table';
import type { Beside } from '../../../write/Placing';
import { argsOf, filtersOf } from './Place';
import { readParam } from './readParam';

/** The arguments for a view's search and its params. */
export function readBeside(context: Context, table: Table, text: string | undefined, given: Args): Beside {
  const { cursor, options } = context;
  const { search, params } = filtersOf(table);
  const open = openArguments(options).filter((key) => key !== search?.key);
  const entries = Object.entries(given).map(([key, value]) =>
    under(cursor, 'params', () =>
      under(cursor, key, () => {
        if (!open.includes(key)) refuseParam(context, table, key, open);
        const { at, takes } = ownValue(params, key) as Argument;
        return { at, value: readParam(context, key, takes, value) };
      }),
    ),
  );
  const hasSearch = !!search && hasOwnSearch(options);
  if (hasSearch) entries.push({ at: search.at, value: text });
  return { beside: argsOf(entries.filter(({ value }) => value !== undefined)), hasSearch };
}

function refuseParam(
  { cursor, options }: Context,
  { server }: Table,
  key: string,
  open: readonly string[],
): never {
  const how = isClosed(options.fields)
    ? 'declare it as "param" and name it in restrict'
    : 'declare its argument as "param"';
  const advice = open.length ? `Use ${joinNames(open)}, or ${how}.` : `Remove it, or ${how}.`;
  return cursor.fail('UNKNOWN_FIELD', `${server.name} has no param ${describe(key)}. ${advice}`);
}
