import { QueryError } from '../../walk/QueryError';
import type { ViewMeaning } from '../meaning/readView';
import type { Args } from '../server/Dialect';
import { filterArgs, needsNoRequest } from '../write/writeFilter';
import { spellPage } from '../write/writePage';
import { spellSort } from '../write/writeSort';
import type { ListSetup } from './ListSetup';
import { joinGiven, missingArgument } from './otherArgs';
import { noRowsQuery, placeField, writeArgs, writeWhere, type FieldArgs, type PageQuery } from './pageQuery';
import { expectParents, placeParents } from './parents';
import type { QueryNode } from './selection';
import { readTotal, selectTotal, totalFor } from './total';

/** The query for a list's total alone. The view's sort and page make no difference to that. */
export function totalQuery(setup: ListSetup, view: ViewMeaning): PageQuery {
  const { table, source, parents } = setup;
  if (source.total && needsNoRequest(table, view.condition)) return noRowsQuery(true);
  const where = writeWhere(setup, view);
  const total = totalFor(setup, where) ?? refuse(setup);
  const operation: QueryNode = {};
  if (total.counter) placeParents(operation, parents, {});
  else {
    const field = placeField(operation, setup, fewestArgs(setup, view, where));
    // The parent counts the rows of whichever list is selected in it.
    if (source.paging?.isOnParent) field.__typename = true;
  }
  const totalAt = selectTotal(operation, setup, total, where);
  return {
    operation,
    read(data) {
      expectParents(data, parents);
      return { page: { rows: [], total: readTotal(data, totalAt) ?? lacks(totalAt) }, saysMore: false };
    },
  };
}

/** The filter alone, unless the field must be given a sort or a page. */
function fewestArgs(setup: ListSetup, view: ViewMeaning, where: Args | undefined): FieldArgs {
  const { server } = setup.table;
  const args = joinGiven(setup.otherArgs, filterArgs(server, where), ['args']);
  // A server that no family made may insist on a page, though its schema does not say so.
  if (!setup.source.paging && missingArgument(setup.source, args) === undefined) return { args };
  const limit = Math.max(server.pageSizes[0], 1);
  const page = spellPage(server, limit) ? { limit } : {};
  const keys = view.keys.length && spellSort(setup.table, view.keys) ? view.keys : [];
  return writeArgs(setup, { ...view, keys, page }, where, true);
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
