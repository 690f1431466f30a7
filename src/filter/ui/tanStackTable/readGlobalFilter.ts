import { describe } from '../../../walk/describe';
import { chosenColumns } from '../../list/paths';
import { join } from '../../meaning/combine';
import { joinNames } from '../../meaning/fields';
import type { Filter } from '../../meaning/format';
import type { Context } from '../../meaning/reading';
import { isAbsent, lookUp } from '../choose';
import { searchableAmong, searchFor } from '../searchBox';
import { allows, findTarget, isField } from '../target';
import type { Leaf, TanStackTableOptions } from './columns';
import { describeFn, TEXT_FNS } from './filterFns';

/** The rows in which some column, hidden or not, has the whole text. */
export function readGlobalFilter(
  context: Context<TanStackTableOptions>,
  leaves: readonly Leaf[] | undefined,
  value: unknown,
): Filter | undefined {
  const { cursor, options } = context;
  if (isAbsent(value)) return undefined;
  if (typeof value !== 'string' && typeof value !== 'number')
    return cursor.fail('INVALID_VALUE', `${describe(value)} is not text to search for. Use a string.`);
  const { globalFilterFn = 'auto' } = options;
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
  return join(
    'or',
    candidates.map((target) => searchFor(target, text, op, ignoreCase)),
  );
}

function takesPart({ definition: { accessorKey, accessorFn, enableGlobalFilter } }: Leaf): boolean {
  return enableGlobalFilter !== false && (accessorKey !== undefined || accessorFn !== undefined);
}
