import { QueryError } from '../../walk/QueryError';
import type { ViewMeaning } from '../meaning/readView';
import type { Args } from '../server/Dialect';
import { filterArgs } from '../write/writeFilter';
import { spellPage } from '../write/writePage';
import type { ListSetup } from './ListSetup';
import { missingArgument } from './otherArgs';
import { placeField, writeArgs, writeWhere, type PageQuery } from './pageQuery';
import type { QueryNode } from './selection';
import { readTotal, selectTotal, totalFor } from './total';

/** The query for a list's total alone. The view's sort and page make no difference to that. */
export function totalQuery(setup: ListSetup, view: ViewMeaning): PageQuery {
  const { table, source, otherArgs } = setup;
  const total = totalFor(source, otherArgs);
  if (!total)
    throw new QueryError(
      'UNSUPPORTED',
      `${table.server.name} has no total${source.total ? ' with these args' : ''}. Name a column in paths, and count the rows with allRows.`,
      ['paths'],
    );
  const where = writeWhere(setup, view);
  const operation: QueryNode = {};
  if (!total.counter) placeField(operation, source, fewestArgs(setup, view, where));
  const totalAt = selectTotal(operation, setup, total, where);
  return {
    operation,
    read: (data) => ({
      page: { rows: [], total: readTotal(data, totalAt) ?? lacks(totalAt) },
      saysMore: false,
    }),
  };
}

/** The filter alone, unless the field must be given a sort or a page. */
function fewestArgs(setup: ListSetup, view: ViewMeaning, where: Args | undefined): Args {
  const { server } = setup.table;
  const args = { ...setup.otherArgs, ...filterArgs(server, where) };
  if (missingArgument(setup.source, args) === undefined) return args;
  const limit = Math.max(server.pageSizes[0], 1);
  const page = spellPage(server, limit) ? { limit } : {};
  return writeArgs(setup, { ...view, page }, where, true).args;
}

function lacks(path: readonly string[]): never {
  throw new QueryError(
    'INVALID_VALUE',
    "The answer lacks the total. Give unpack the data of the response to this very query, and look at the response's errors.",
    path,
  );
}
