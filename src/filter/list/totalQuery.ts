import { QueryError } from '../../walk/QueryError';
import type { ViewMeaning } from '../meaning/readView';
import type { Args } from '../server/Dialect';
import { filterArgs, needsNoRequest } from '../write/writeFilter';
import { spellPage } from '../write/writePage';
import type { ViewArgs } from './Layout';
import type { ListSetup } from './ListSetup';
import { noRowsQuery, writeArgs, writeWhere, type PageQuery } from './pageQuery';
import { missingArgument } from './rootLayout';
import type { QueryNode } from './selection';
import { readTotal, selectTotal, totalFor } from './total';

/** The query for a list's total alone. The view's sort and page make no difference to that. */
export function totalQuery(setup: ListSetup, view: ViewMeaning): PageQuery {
  const { table, source, layout } = setup;
  if (source.total && needsNoRequest(table, view.condition)) return noRowsQuery(true);
  const where = writeWhere(setup, view);
  const total = totalFor(setup, where) ?? refuse(setup);
  const operation: QueryNode = {};
  if (!total.counter) {
    const field = layout.placeField(operation, fewestArgs(setup, view, where));
    // The parent counts the rows of whichever list is selected in it.
    if (source.paging?.isOnParent) field.__typename = true;
  }
  const totalAt = selectTotal(operation, setup, total, where);
  return {
    operation,
    read(data) {
      layout.check?.(data);
      return { page: { rows: [], total: readTotal(data, totalAt) ?? lacks(totalAt) }, saysMore: false };
    },
  };
}

/** The filter alone, unless the field must be given a sort or a page. */
function fewestArgs(setup: ListSetup, view: ViewMeaning, where: Args | undefined): ViewArgs {
  const { server } = setup.table;
  const filter = filterArgs(server, where);
  // A server that no family made may insist on a page, though its schema does not say so.
  if (
    !setup.source.paging &&
    missingArgument(setup.source, { ...setup.layout.otherArgs, ...filter }) === undefined
  )
    return { filter, sort: {}, page: {} };
  const limit = Math.max(server.pageSizes[0], 1);
  const page = spellPage(server, limit) ? { limit } : {};
  return writeArgs(setup, { ...view, page }, where, true).args;
}

function refuse({ table, source }: ListSetup): never {
  const declare = source.signs && !source.total ? ' If the server has one, declare its path as "total".' : '';
  throw new QueryError(
    'UNSUPPORTED',
    `${table.server.name} has no total${source.total ? ' with these args' : ''}. Name a column in paths, and count the rows with allRows.${declare}`,
    ['paths'],
  );
}

function lacks(path: readonly string[]): never {
  throw new QueryError(
    'INVALID_VALUE',
    "The answer lacks the total. Give unpack the data of the response to this very query, and look at the response's errors.",
    path,
  );
}
