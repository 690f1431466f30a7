import { isScalars } from './scalars';
import { signature } from './signature';
import { childrenOf, mapSelections, withChildren } from './traverse';
import type { Selection } from './types';

/** Joins the selections that `identify` takes for the same into the first of them, at every depth. */
export function combine(
  selections: readonly Selection[],
  identify = headOf,
  join: (first: Selection, next: Selection) => Selection = (first) => first,
): readonly Selection[] {
  const groups = new Map<string, { head: Selection; children: (readonly Selection[])[] }>();
  mapSelections(selections, (selection) => {
    const id = identify(selection);
    const group = groups.get(id) ?? { head: selection, children: [] };
    if (group.head !== selection) group.head = joinScalars(join(group.head, selection), selection);
    groups
      .set(id, group)
      .get(id)!
      .children.push(childrenOf(selection) ?? []);
    return undefined;
  });
  const joined = Array.from(groups.values(), ({ head, children }) => {
    const all = children.flat();
    return all.length ? { ...head, selections: all } : head;
  });
  return mapSelections(joined, (selection) =>
    withChildren(selection, (children) => combine(children, identify, join)),
  );
}

/** Two `__scalars` select what either does. */
function joinScalars(first: Selection, next: Selection): Selection {
  if (!isScalars(first) || !isScalars(next)) return first;
  return { ...first, except: first.except.filter((name) => next.except.includes(name)) } as Selection;
}

/** All that a selection says, but for its own selections. */
export function headOf(selection: Selection): string {
  const directives = signature(selection.directives);
  if (selection.kind === 'field')
    return `${selection.key}:${selection.name}${signature(selection.args ?? {})}${directives}`;
  return (
    (selection.kind === 'spread' ? `...${selection.name}` : `... on ${selection.typeName ?? ''}`) + directives
  );
}
