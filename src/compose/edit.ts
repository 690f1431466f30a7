import { read } from '../notation/tree/read';
import { pass } from '../notation/tree/traverse';
import type { Limits, Selection, Tree } from '../notation/tree/types';
import { keyOf, prune } from '../notation/tree/usage';
import { write } from '../notation/tree/write';

/** Changes the selections of each operation, and leaves out the variables and fragments that are then unused. */
export function edit(
  query: object,
  limits: Limits | undefined,
  change: (selections: readonly Selection[], fragments: Tree['fragments']) => readonly Selection[],
): Record<string, unknown> {
  // Nothing but the limits is passed on: with raw text, a key could hide a field.
  const options = { maxDepth: limits?.maxDepth, maxNodes: limits?.maxNodes };
  const { roots, fragments } = prune(read(query, options), options);
  const changed = roots.map((root) => ({
    ...root,
    selections: pass(options, keyOf(root), () => change(root.selections, fragments)),
  }));
  return write(prune({ roots: changed, fragments }, options));
}
