import { describe } from '../../../walk/describe';
import { ownValue } from '../../../walk/objects';
import { hasOwnSearch } from '../../list/openArguments';
import { join, noRow } from '../../meaning/combine';
import { isRelation, readField } from '../../meaning/fields';
import { readList, type Context } from '../../meaning/reading';
import { isSearchable, searchableAmong, searchFor } from '../searchBox';
import { allows, findTarget, isField, type Target } from '../target';
import type { Searched } from '../view';
import type { DataGridOptions, GridColumn } from './options';

/** The rows in which some column has each word of the quick filter, or any. `visibility` is false for a column to leave out. */
export function readQuickFilter(
  context: Context<DataGridOptions>,
  input: unknown,
  kind: 'and' | 'or',
  visibility: unknown,
): Searched {
  const { cursor, options } = context;
  const words = readList(cursor, input, (word) => {
    if (!word) return '';
    if (typeof word === 'string' || typeof word === 'number') return String(word);
    return cursor.fail('INVALID_VALUE', `${describe(word)} is not a word to search for. Use a string.`);
  });
  if (!words.some(Boolean)) return {};
  // A server's search cannot be told which columns to look into, nor that one of the words is enough.
  const isPlain = !options.quickFilterFields && (kind === 'and' || words.length === 1);
  if (isPlain && hasOwnSearch(options)) return { search: words.filter(Boolean).join(' ') };

  const targets = searchedBy(context).filter(({ name }) => ownValue(visibility, name) !== false);
  const filters = readList(cursor, words, (word, index) => {
    // Beside other words, the grid finds a blank one nowhere.
    if (!word) return noRow();
    const hits = targets.map((target) => {
      // Each column repeats the word, so each counts against maxNodes.
      cursor.visit(index);
      return searchFor(target, word as string);
    });
    return join('or', hits);
  });
  return { filter: join(kind, filters) };
}

function searchedBy(context: Context<DataGridOptions>): Target[] {
  const { options } = context;
  const { fields, columns, paths, quickFilterFields } = options;
  if (quickFilterFields) return quickFilterFields.flatMap((name) => namedTarget(context, name));
  // A grid may also have columns of its own making, such as one of buttons.
  const shown = columns
    ?.filter((column) => isField(context, column.field) && !optsOut(column))
    .map(({ field }) => field);
  const names = shown ?? paths ?? Object.keys(fields).filter((name) => !isRelation(readField(fields, name)));
  return searchableAmong(
    options,
    names.map((name) => findTarget(context, name)),
  );
}

function namedTarget(context: Context, name: string): Target[] {
  const target = findTarget(context, name);
  if (allows(target, 'boolean')) return [];
  if (isSearchable(target)) return [target];
  return context.cursor.fail(
    'UNSUPPORTED',
    `The quick filter would search ${name} as the grid displays it, which a server cannot. Take it out of quickFilterFields.`,
  );
}

/** The grid's way to keep a column out of the search is `getApplyQuickFilterFn: () => null`. */
function optsOut({ getApplyQuickFilterFn: apply }: GridColumn): boolean {
  return typeof apply === 'function' && apply.length === 0 && (apply as () => unknown)() === null;
}
