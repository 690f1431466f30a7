import { QueryError } from '../../walk/QueryError';
import { noRow } from '../meaning/combine';
import type { Column } from '../meaning/fields';
import type { Filter } from '../meaning/format';
import type { FilterOptions } from '../meaning/reading';
import { isWellFormed, readValue } from '../meaning/values';
import type { Dialect } from '../server/Dialect';
import { samplesOf } from '../write/samples';
import { serverTakes } from './offer';
import { allows, isHex, onRow, rule, type Target } from './target';
import { textRule, type TextTest } from './text';

/** Whether a search box can look into a column. An ID cannot be searched: a server may fail on a word of another form. */
export function isSearchable(target: Target): boolean {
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

/** Whether the server can run a search of a column. One that it cannot would fail the search of all the others. */
export function serverSearches(options: FilterOptions & { dialect?: Dialect }, target: Target): boolean {
  const words = [samplesOf(target.column as Column).usual];
  return words.every((word) =>
    serverTakes(options, () => {
      const filter = searchFor(target, String(word));
      // Each word of a search is a rule of its own.
      return { filter: target.list && options.dialect?.sharesJoins ? { and: [filter, filter] } : filter };
    }),
  );
}

function wholeValue(target: Target, word: string): Filter {
  const column = target.column as Column;
  const isDouble = column.type === 'Int' || column.type === 'Float';
  try {
    const value = readValue(target.cursor, isDouble ? Number(word) : word, column);
    return isWellFormed(column, value) ? rule(target, 'eq', value) : noRow();
  } catch (error) {
    // A word that the column cannot hold is in none of its cells.
    if (error instanceof QueryError) return noRow();
    throw error;
  }
}
