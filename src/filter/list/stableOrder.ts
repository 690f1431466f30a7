import { ownColumns, type ColumnAt } from '../meaning/fields';
import { TYPENAME } from '../meaning/impliedFields';
import { isOneValue, type SortKey } from '../meaning/readSort';
import type { ViewMeaning } from '../meaning/readView';
import type { Table } from '../server/Table';
import { spellPage } from '../write/writePage';
import { spellSort } from '../write/writeSort';
import { distinctColumns } from './distinctColumns';
import type { ListSetup } from './ListSetup';

/** The order that the server is asked for. */
export interface Order {
  readonly keys: readonly SortKey[];
  /** Whether it ends with columns that stand in for a key, so that rows which are alike still tie. */
  readonly lacksKey: boolean;
}

/**
 * Rows that tie may come in another order with each request, and so repeat or go missing between pages. The user's sort
 * is therefore followed by the rows' unique key or, if they have none, by their other columns.
 */
export function stableOrder(setup: ListSetup, view: ViewMeaning): Order {
  const { table, source } = setup;
  const distinct = distinctColumns(setup, view.keys);
  const added = [...distinct, ...source.uniqueKey.filter((name) => !distinct.includes(name))];
  const withKey = followedBy(table, view.keys, added.map(keyColumnSort));
  if (!source.mayTie || !isPaged(setup, view)) return { keys: withKey, lacksKey: false };
  return { keys: followedBy(table, withKey, tieBreakers(setup)), lacksKey: true };
}

export function keyColumnSort(name: string): SortKey {
  return { path: name, through: [], column: { name, type: 'ID', required: true }, direction: 'asc' };
}

function followedBy(table: Table, keys: readonly SortKey[], others: readonly SortKey[]): readonly SortKey[] {
  const longer = [...keys, ...others.filter((other) => !keys.some(({ path }) => path === other.path))];
  // Some servers sort by one key only.
  return longer.length > keys.length && spellSort(table, longer) ? longer : keys;
}

function isPaged({ table, maxPageSize }: ListSetup, { page }: ViewMeaning): boolean {
  const isAskedFor = page.limit !== undefined || !!page.offset || page.after !== undefined;
  const isBounded = Math.min(maxPageSize, table.server.pageSizes[1]) < Infinity;
  return isAskedFor || (isBounded && !!spellPage(table.server, 1));
}

/** Rows that are alike in all that is selected can stand in for each other. If not all of that sorts, the rest of the row helps. */
function tieBreakers({ table, columns }: ListSetup): SortKey[] {
  const selected = columns.filter(({ column }) => column.name !== TYPENAME);
  const keys = sortable(table, selected);
  if (keys.length === selected.length) return keys;
  const rest = ownColumns(table.fields)
    .filter(({ name }) => !selected.some(({ path }) => path === name))
    .map((column) => ({ path: column.name, through: [], column }));
  return [...keys, ...sortable(table, rest)];
}

function sortable(table: Table, columns: readonly ColumnAt[]): SortKey[] {
  return (
    columns
      // A schema may offer a sort by an opaque type, such as a point, that its database cannot order.
      .filter((at) => at.column.type !== 'Opaque' && (isOneValue(at) || !at.through.length))
      .map((at): SortKey => ({ ...at, direction: 'asc' }))
      .filter((key) => spellSort(table, [key]))
  );
}
