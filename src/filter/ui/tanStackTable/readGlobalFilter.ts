import { describe } from '../../../walk/describe';
import { hasOwnSearch } from '../../list/openArguments';
import { chosenColumns } from '../../list/paths';
import { join } from '../../meaning/combine';
import { joinNames } from '../../meaning/fields';
import type { Context } from '../../meaning/reading';
import { isAbsent, lookUp } from '../choose';
import { searchableAmong, searchFor } from '../searchBox';
import { allows, findTarget, isField } from '../target';
import type { Searched } from '../view';
import type { Leaf, TanStackTableOptions } from './columns';
import { describeFn, TEXT_FNS } from './filterFns';

/** The rows in which some column, hidden or not, has the whole text. */
export function readGlobalFilter(
  context: Context<TanStackTableOptions>,
  leaves: readonly Leaf[] | undefined,
  value: unknown,
): Searched {
  const { cursor, options } = context;
  if (isAbsent(value)) return {};
  if (typeof value !== 'string' && typeof value !== 'number')
    return cursor.fail('INVALID_VALUE', `${describe(value)} is not text to search for. Use a string.`);
  const { globalFilterFn = 'auto' } = options;
  if (globalFilterFn === 'auto' && hasOwnSearch(options)) return { search: String(value) };
  const [op, ignoreCase] =
    lookUp(TEXT_FNS, globalFilterFn === 'auto' ? 'includesString' : globalFilterFn) ??
    cursor.fail(
      'UNSUPPORTED',
      `${describeFn(globalFilterFn)} searches in a way that a server cannot know. As globalFilterFn, give one of ${joinNames(Object.keys(TEXT_FNS))}.`,
    );

  const paths = leaves
    ? leaves.filter((leaf) => takesPart(leaf) && isField(context, leaf.path)).map(({ path }) => path)
    : chosenColumns(context, 'own').map(({ path }) => path);
  const targets = searchableAmong(
    options,
    paths.map((path) => findTarget(context, path)),
  );
  // To the table a space is text, which no number contains.
  const text = String(value);
  const candidates = /\s/.test(text) ? targets.filter((target) => allows(target, 'text')) : targets;
  const hits = candidates.map((target) => searchFor(target, text, op, ignoreCase));
  return { filter: join('or', hits) };
}

function takesPart({ definition: { accessorKey, accessorFn, enableGlobalFilter } }: Leaf): boolean {
  return enableGlobalFilter !== false && (accessorKey !== undefined || accessorFn !== undefined);
}
