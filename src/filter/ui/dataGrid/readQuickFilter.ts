import { describe } from '../../../walk/describe';
import { ownValue } from '../../../walk/objects';
import { join, noRow } from '../../meaning/combine';
import { isRelation, readField } from '../../meaning/fields';
import type { Filter } from '../../meaning/format';
import { readList, type Context } from '../../meaning/reading';
import { isSearchable, searchableAmong, searchFor } from '../searchBox';
import { allows, findTarget, isField, type Target } from '../target';
import type { DataGridOptions, GridColumn } from './options';

/** For each word of the quick filter, the rows in which some column has it. `visibility` is false for a column to leave out. */
export function readQuickFilter(
  context: Context<DataGridOptions>,
  input: unknown,
  visibility: unknown,
): Filter[] {
  const { cursor } = context;
  if (!readList(cursor, input, Boolean).includes(true)) return [];
  const targets = searchedBy(context).filter(({ name }) => ownValue(visibility, name) !== false);
  return readList(cursor, input, (word, index) => {
    // Beside other words, the grid finds a blank one nowhere.
    if (!word) return noRow();
    if (typeof word !== 'string' && typeof word !== 'number')
      return cursor.fail('INVALID_VALUE', `${describe(word)} is not a word to search for. Use a string.`);
    const hits = targets.map((target) => {
      // Each column repeats the word, so each counts against maxNodes.
      cursor.visit(index);
      return searchFor(target, String(word));
    });
    return join('or', hits);
  });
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
