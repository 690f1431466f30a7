import { expand } from '../notation/tree/fragments';
import { mapSelections, withChildren } from '../notation/tree/traverse';
import type { Limits, Selection, Tree } from '../notation/tree/types';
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

function inline(selections: readonly Selection[], fragments: Tree['fragments']): readonly Selection[] {
  return mapSelections(selections, (selection) =>
    withChildren(selection.kind === 'spread' ? expand(selection, fragments) : selection, (children) =>
      inline(children, fragments),
    ),
  );
}
