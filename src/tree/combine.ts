import type { Cursor } from '../walk/Cursor';
import { isScalars } from './scalars';
import { createSignature, type Signature } from './signature';
import { childrenOf, mapSelections, withChildren } from './traverse';
import type { Selection } from './types';

/** Joins the selections that `identify` takes for the same into the first of them, at every depth. */
export function combine(
  cursor: Cursor,
  selections: readonly Selection[],
  identify = headOf,
  join: (cursor: Cursor, first: Selection, next: Selection) => Selection = (_, first) => first,
): readonly Selection[] {
  const signature = createSignature(cursor);
  const groups = new Map<string, { head: Selection; children: (readonly Selection[])[] }>();
  mapSelections(cursor, selections, (selection) => {
    const id = identify(signature, selection);
    const group = groups.get(id) ?? { head: selection, children: [] };
    if (group.head !== selection) group.head = joinScalars(join(cursor, group.head, selection), selection);
    group.children.push(childrenOf(selection) ?? []);
    groups.set(id, group);
    return undefined;
  });
  const joined = Array.from(groups.values(), ({ head, children }) => {
    const all = children.flat();
    return all.length ? { ...head, selections: all } : head;
  });
  return mapSelections(cursor, joined, (selection) =>
    withChildren(selection, (children) => combine(cursor, children, identify, join)),
  );
}

/** Two `__scalars` select what either does. */
function joinScalars(first: Selection, next: Selection): Selection {
  if (!isScalars(first) || !isScalars(next)) return first;
  return { ...first, except: first.except.filter((name) => next.except.includes(name)) } as Selection;
}

/** All that a selection says, but for its own selections. */
export function headOf(signature: Signature, selection: Selection): string {
  const directives = signature(selection.directives);
  if (selection.kind === 'spread') return `...${selection.name}${directives}`;
  if (selection.kind === 'inline') return `... on ${selection.typeName ?? ''}${directives}`;
  return `${selection.key}:${selection.name}${signature(selection.args ?? {})}${directives}`;
}
