import type { Selection, Tree } from './types';

/**
 * An object prints its keys, then its `__all_on`, then its `__on`. So only the fragments that end a list of selections
 * in that order can be written there. This gives the indexes at which those two start.
 */
export function tailOf(
  selections: readonly Selection[],
  fragments: Tree['fragments'],
): { spreadsFrom: number; inlineFrom: number } {
  // `__all_on` has a place for the directives of a fragment object, but not for those of a name.
  const fitsAllOn = (selection: Selection | undefined): boolean =>
    selection?.kind === 'spread' &&
    (!selection.directives.length || !!fragments.get(selection.name)?.isObject);
  let inlineFrom = selections.length;
  while (selections[inlineFrom - 1]?.kind === 'inline') inlineFrom--;
  let spreadsFrom = inlineFrom;
  while (fitsAllOn(selections[spreadsFrom - 1])) spreadsFrom--;
  return { spreadsFrom, inlineFrom };
}
