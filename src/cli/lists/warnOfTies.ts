import { columnsOf, toArgs, type List, type View } from '../../filter';
import { QueryError } from '../../index';
import { Fault } from '../Fault';
import { warn } from '../report';

/** Warns of each list whose server has no room for the sort keys that keep rows in one order from page to page. */
export function warnOfTies(lists: ReadonlyMap<string, List>): void {
  warn(
    [...lists].flatMap(([name, list]) => {
      const risk = riskOf(name, list);
      return risk ? [new Fault('plainql', risk)] : [];
    }),
  );
}

function riskOf(name: string, list: List): string | undefined {
  const { addsKey, mayTie, paging } = list.source;
  // Where a list that no family made has only cursors, the order of ties is the server's own care.
  const hasOnlyCursors = paging && !paging.offset && paging.firstPage === undefined;
  if (addsKey || hasOnlyCursors || !hasPages(list)) return undefined;
  const risk = 'may repeat or go missing between pages';
  const own = Object.entries(list.fields).filter(([, entry]) => !isRelation(entry));
  const columns = columnsOf({ ...list, fields: Object.fromEntries(own) });
  const sortable = columns.filter(({ sortable }) => sortable).map(({ path }) => path);
  if (!sortable.length && mayTie)
    return `${name} cannot be sorted, so its rows ${risk}, unless the server keeps an order of its own.`;

  const sort = sortable.slice(0, 2).map((field) => ({ field, direction: 'asc' as const }));
  if (!takes(list, { sort }))
    return `${name} takes only one sort key, so rows that tie on it ${risk}. Sort by a unique column.`;

  const unsortable = columns.filter(({ sortable }) => !sortable).map(({ path }) => path);
  if (!mayTie || !unsortable.length) return undefined;
  return `${name} shows no unique key and cannot be sorted by ${unsortable.join(', ')}, so rows that differ only there ${risk}. If it has a key, name it with --unique-key ${name}=COLUMN.`;
}

function isRelation(entry: List['fields'][string]): boolean {
  return typeof entry === 'object' && ('one' in entry || 'many' in entry);
}

function hasPages(list: List): boolean {
  return (
    takes(list, { page: { limit: 1, offset: 1 } }) || takes(list, { page: { limit: 1, after: 'cursor' } })
  );
}

function takes(list: List, view: View): boolean {
  try {
    toArgs(view, list);
    return true;
  } catch (error) {
    if (error instanceof QueryError) return false;
    throw error;
  }
}
