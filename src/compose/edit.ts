import { QueryError } from '../walk/QueryError';
import { read } from '../notation/tree/read';
import { limitsOf, pass } from '../notation/tree/traverse';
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
  const options = limitsOf(limits);
  const { roots, fragments } = prune(read(query, options), options);
  for (const { type, selections, head } of roots) {
    if (type === 'selection') selections.forEach(refuseKeyword);
    if (head?.__aliasFor) {
      const message = 'This would make it a selection of another field. Put the alias outside.';
      throw new QueryError('INVALID_QUERY', message, ['__aliasFor']);
    }
  }
  const changed = roots.map((root) => ({
    ...root,
    selections: pass(options, keyOf(root), () => change(root.selections, fragments)),
  }));
  return write(prune({ roots: changed, fragments }, options));
}

/** Beside one stray key, an operation counts as a field, and every path would miss. Yet it prints as an operation. */
function refuseKeyword(selection: Selection): void {
  if (selection.kind === 'field' && /^(query|mutation|subscription|fragment)$/.test(selection.key)) {
    const message =
      'This could be a definition or a field. Remove the keys beside it, or put them all in an operation.';
    throw new QueryError('INVALID_QUERY', message, [selection.key]);
  }
}
