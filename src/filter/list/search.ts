import { describe } from '../../walk/describe';
import type { CheckedPaths } from '../meaning/checked';
import { join } from '../meaning/combine';
import { asDouble } from '../meaning/compare';
import { searchEnum } from '../meaning/enums';
import type { Column, ColumnAt, Fields } from '../meaning/fields';
import type { Filter, Rule } from '../meaning/format';
import { expectWithinMaxRules, reading, type FilterOptions } from '../meaning/reading';
import { isNumeral, isWellFormed } from '../meaning/values';
import type { Dialect } from '../server/Dialect';
import { tableOf, type Table } from '../server/Table';
import { canSearch } from './canSearch';
import { chosenColumns, type PathOptions } from './paths';

/**
 * The filter for a search box: every word is in some column, as text without regard to case, or equal to its number.
 * It searches `paths`, or the row's own columns, as far as the server can filter them. No words is every row.
 *
 * @example
 * search('7', { dialect: hasura, fields: { id: 'Int!', paid: 'Boolean' } });
 * // { field: 'id', op: 'eq', value: 7 }
 */
export function search<const F extends Fields, const P extends readonly string[] = string[]>(
  text: string | null | undefined,
  list: FilterOptions<F> & { dialect?: Dialect; paths?: CheckedPaths<P, F> },
): Filter {
  return reading(list as PathOptions, (context) => {
    const { cursor } = context;
    const input: unknown = text ?? '';
    if (typeof input !== 'string')
      return cursor.fail('INVALID_VALUE', `${describe(input)} is not text to search for. Give a string.`);
    const { dialect } = list;
    const table = dialect && tableOf({ ...list, dialect });
    const columns = chosenColumns(context, 'own').filter(
      (at) => !at.column.isArray && (!table || serverSearches(table, at)),
    );

    let count = 0;
    const words = [...new Set(input.match(/\S+/g))].map((word) => {
      const rules = columns.flatMap((at) => rulesFor(at, word));
      count += rules.length;
      expectWithinMaxRules(context, count);
      return join('or', rules);
    });
    return join('and', words);
  });
}

/** Text that the server compares only with case is kept, so that the search is refused rather than short of rows. */
export function serverSearches(table: Table, at: ColumnAt): boolean {
  return canSearch(table, at) || canSearch(table, at, false);
}

function rulesFor({ path: field, column }: ColumnAt, word: string): Rule[] {
  if (column.type === 'String') return [{ field, op: 'contains', value: word, ignoreCase: true }];
  return valuesLike(column, word).map((value) => ({ field, op: 'eq', value }));
}

/** An ID is not searched, because the server may fail on a word that has not the form of one. */
function valuesLike(column: Column, word: string): unknown[] {
  const lowered = word.toLowerCase();
  switch (column.type) {
    case 'Enum':
      return searchEnum(column, 'contains', [word], true);
    case 'UUID':
    case 'Bytes':
      return isWellFormed(column, lowered) ? [lowered] : [];
    case 'Int':
      return Number.isSafeInteger(asDouble(word)) ? [Number(word)] : [];
    case 'Float':
      return isNumeral(word) && Number.isFinite(Number(word)) ? [Number(word)] : [];
    case 'BigInt':
    case 'Decimal':
      return isNumeral(word) ? [word] : [];
    default:
      return [];
  }
}
