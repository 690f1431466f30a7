import { expand } from '../tree/fragments';
import { mapSelections, withChildren } from '../tree/traverse';
import type { Selection, Tree } from '../tree/types';
import type { Cursor } from '../walk/Cursor';
import type { Limits } from '../walk/limits';
import { edit } from './edit';

/**
 * Replaces every spread by an inline fragment, and removes the definitions.
 *
 * @example
 * jsonToGraphQLQuery(inlineFragments({ query: { boats: { '...Bits': true } }, 'fragment Bits on Boat': { id: true } }));
 * // query { boats { ... on Boat { id } } }
 */
export function inlineFragments(query: object, limits?: Limits): Record<string, unknown> {
  return edit(query, limits, inline);
}

function inline(
  cursor: Cursor,
  selections: readonly Selection[],
  fragments: Tree['fragments'],
): readonly Selection[] {
  return mapSelections(cursor, selections, (selection) =>
    withChildren(selection.kind === 'spread' ? expand(cursor, selection, fragments) : selection, (children) =>
      inline(cursor, children, fragments),
    ),
  );
}
