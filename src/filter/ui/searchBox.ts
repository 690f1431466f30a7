import { canSearch } from '../list/canSearch';
import { noRow } from '../meaning/combine';
import type { TextTest } from '../meaning/enums';
import type { Column } from '../meaning/fields';
import type { Filter } from '../meaning/format';
import type { FilterOptions } from '../meaning/reading';
import { asValue, isWellFormed } from '../meaning/values';
import type { Dialect } from '../server/Dialect';
import { tableOf } from '../server/Table';
import { allows, isHex, onRow, rule, type Target, type Typed } from './target';
import { textRule } from './text';

/** Whether a search box can look into a column. An ID cannot be searched: a server may fail on a word of another form. */
export function isSearchable(target: Typed): boolean {
  return allows(target, 'text') || allows(target, 'number') || isHex(target);
}

/** The rows that have a word in a column: as text in a string or an enum, and otherwise as the whole value. */
export function searchFor(
  target: Target,
  word: string,
  op: TextTest = 'contains',
  ignoreCase = true,
): Filter {
  return onRow(
    target,
    allows(target, 'text') ? textRule(target, op, word, ignoreCase) : wholeValue(target, word),
  );
}

/** The targets that a search box can look into, on the server too if there is one. Any other would fail the whole search. */
export function searchableAmong(
  options: FilterOptions & { dialect?: Dialect },
  targets: readonly Target[],
): Target[] {
  const { dialect } = options;
  const searchable = targets.filter(isSearchable);
  if (!dialect || !searchable.length) return searchable;
  const table = tableOf({ ...options, dialect });
  return searchable.filter(({ name: path, through, column }) =>
    canSearch(table, { path, through, column: column as Column }),
  );
}

/** A word that the column cannot hold is in none of its cells. */
function wholeValue(target: Target, word: string): Filter {
  const column = target.column as Column;
  const isDouble = column.type === 'Int' || column.type === 'Float';
  const value = asValue(target.cursor, isDouble ? Number(word) : word, column);
  return value !== undefined && isWellFormed(column, value) ? rule(target, 'eq', value) : noRow();
}
