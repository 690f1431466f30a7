import { describe } from '../../../walk/describe';
import type { RawObject } from '../../../walk/objects';
import { hasOwnSearch } from '../../list/openArguments';
import { chosenColumns } from '../../list/paths';
import { join } from '../../meaning/combine';
import type { Filter } from '../../meaning/format';
import { expectWithinMaxRules, readList, type Context } from '../../meaning/reading';
import { searchableAmong, searchFor } from '../searchBox';
import { findTarget } from '../target';
import { readInside, type Searched } from '../view';
import type { AgGridOptions } from './options';

/** The rows that have each word of a state's quick filter in some column that is not hidden. */
export function readQuickFilter(context: Context<AgGridOptions>, state: RawObject): Searched {
  const { cursor, options } = context;
  const words = readInside(cursor, state, ['quickFilter', 'text'], (text) => {
    if (text === undefined || text === null) return [];
    if (typeof text !== 'string')
      return cursor.fail('INVALID_VALUE', `${describe(text)} is not text to search for. Use a string.`);
    return [...new Set(text.split(' '))].filter(Boolean);
  });
  if (!words.length) return {};
  if (hasOwnSearch(options)) return { search: (state.quickFilter as { text: string }).text };

  const hidden = readInside(cursor, state, ['columnVisibility', 'hiddenColIds'], (ids) =>
    readList(cursor, ids ?? [], (id) => id),
  );
  const shown = chosenColumns(context, 'own').filter(({ path }) => !hidden.includes(path));
  const targets = searchableAmong(
    options,
    shown.map(({ path }) => findTarget(context, path)),
  );
  // Each word makes a rule at least, so a long text is refused before any is made.
  expectWithinMaxRules(context, words.length);
  const rowsWith = (word: string): Filter =>
    join(
      'or',
      targets.map((target) => searchFor(target, word)),
    );
  return { filter: join('and', words.map(rowsWith)) };
}
