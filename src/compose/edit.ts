import { strictOptions } from '../notation/options';
import { keepSharedMarkers } from '../tree/keepSharedMarkers';
import { read } from '../tree/read';
import { keyOf } from '../tree/traverse';
import type { Selection, Tree } from '../tree/types';
import { withoutUnused } from '../tree/usage';
import { write } from '../tree/write';
import { walkUnder, type Cursor } from '../walk/Cursor';
import type { Limits } from '../walk/limits';
import { ownValue } from '../walk/objects';
import { QueryError } from '../walk/QueryError';

/** Changes the selections of each operation, and leaves out the variables and fragments that are then unused. */
export function edit(
  query: object,
  limits: Limits | undefined,
  change: (
    cursor: Cursor,
    selections: readonly Selection[],
    fragments: Tree['fragments'],
  ) => readonly Selection[],
): Record<string, unknown> {
  const options = strictOptions(limits);
  const { roots, fragments } = withoutUnused(read(query, options), options);
  for (const { type, selections, head } of roots) {
    if (type === 'selection') selections.forEach(refuseKeyword);
    if (ownValue(head, '__aliasFor')) {
      const message = 'This would make it a selection of another field. Put the alias outside.';
      throw new QueryError('INVALID_QUERY', message, ['__aliasFor']);
    }
  }
  const changed = roots.map((root) => ({
    ...root,
    selections: walkUnder(keyOf(root), options, (cursor) => change(cursor, root.selections, fragments)),
  }));
  const tree = keepSharedMarkers({ roots, fragments }, { roots: changed, fragments }, options);
  return write(withoutUnused(tree, options));
}

/** Beside one stray key, an operation counts as a field, and every path would miss. Yet it prints as an operation. */
function refuseKeyword(selection: Selection): void {
  if (selection.kind === 'field' && /^(query|mutation|subscription|fragment)$/.test(selection.key)) {
    const message =
      'This could be a definition or a field. Remove the keys beside it, or put them all in an operation.';
    throw new QueryError('INVALID_QUERY', message, [selection.key]);
  }
}
