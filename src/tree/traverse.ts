import type { Cursor } from '../walk/Cursor';
import type { Definition, Selection } from './types';

/** Roughly the bytes that a selection takes. Counting them keeps a doubled branch from filling the heap. */
export const SELECTION_COST = 200;

/**
 * The one way to change selections. `map` gives each one's replacement, or nothing to remove it, and descends if it
 * wants to. A branch that it has emptied disappears. If nothing has changed, the result is the list itself.
 */
export function mapSelections(
  cursor: Cursor,
  selections: readonly Selection[],
  map: (selection: Selection) => Selection | undefined,
): readonly Selection[] {
  const results: Selection[] = [];
  cursor.enter(selections);
  for (const selection of selections) {
    cursor.visit(labelOf(selection));
    cursor.spend(SELECTION_COST);
    const result = map(selection);
    if (result && childrenOf(result)?.length !== 0) results.push(result);
  }
  cursor.leave();
  return selections.every((selection, index) => selection === results[index]) ? selections : results;
}

export function withChildren(
  selection: Selection,
  map: (selections: readonly Selection[]) => readonly Selection[],
): Selection {
  const before = childrenOf(selection);
  const selections = before && map(before);
  return selections === before ? selection : ({ ...selection, selections } as Selection);
}

export function childrenOf(selection: Selection): readonly Selection[] | undefined {
  return selection.kind === 'spread' ? undefined : selection.selections;
}

/** A selection's place in an error's path. */
export function labelOf(selection: Selection): string {
  return selection.kind === 'field' ? selection.key : selection.kind === 'inline' ? '__on' : '__all_on';
}

export function spreadsIn(selections: readonly Selection[]): string[] {
  return selections.flatMap((selection) =>
    selection.kind === 'spread' ? [selection.name] : spreadsIn(selection.selections ?? []),
  );
}

/** Where the paths below a definition start. */
export function keyOf({ type, name }: Definition): string | undefined {
  if (type === 'selection') return undefined;
  return type === 'fragment' ? name : type;
}
