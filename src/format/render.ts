import type { Cursor } from '../walk/Cursor';
import type { Layout } from './Layout';
import { widthOf } from './widthOf';

/** A part that is still to be written. */
interface Pending {
  readonly layout: Layout;
  /** The spaces that start its lines. */
  readonly margin: number;
  /** Whether it is in a group that stays on one line. */
  readonly isFlat: boolean;
}

/** Writes a layout, and breaks each group that does not fit the width, from the outside in. */
export function render(cursor: Cursor, root: Layout, width: number, indent: number): string {
  const lines: string[] = [];
  let line = '';
  let column = 0;
  // The next part is the last on this stack.
  const stack: Pending[] = [{ layout: root, margin: 0, isFlat: false }];
  for (let next = stack.pop(); next; next = stack.pop()) {
    const { layout, margin, isFlat } = next;
    if (typeof layout === 'string') {
      line += layout;
      column += widthOf(layout);
    } else if (!('kind' in layout)) {
      pushParts(stack, layout, next);
    } else if (layout.kind === 'indented') {
      stack.push({ layout: layout.content, margin: margin + indent, isFlat });
    } else if (layout.kind === 'group') {
      const flat = { layout: layout.content, margin, isFlat: true };
      const staysFlat = isFlat || (!layout.mustBreak && fits(flat, stack, width - column));
      stack.push({ ...flat, isFlat: staysFlat });
    } else if (isFlat) {
      stack.push({ ...next, layout: layout.flat ?? '' });
    } else {
      cursor.spend(margin);
      lines.push(withoutTrailingBlanks(line));
      line = ' '.repeat(margin);
      column = margin;
    }
  }
  return [...lines, line].join('\n');
}

/** Whether a flat group has room, along with what follows it up to the next place for a break. */
function fits(flat: Pending, following: readonly Pending[], room: number): boolean {
  const stack = [flat];
  let left = room;
  for (let index = following.length; left >= 0;) {
    const next = stack.pop() ?? following[--index];
    if (!next) return true;
    const { layout, isFlat } = next;
    if (typeof layout === 'string') left -= widthOf(layout);
    else if (!('kind' in layout)) pushParts(stack, layout, next);
    else if (layout.kind !== 'break') stack.push({ ...next, layout: layout.content });
    else if (isFlat) left -= layout.flat?.length ?? 0;
    else return true;
  }
  return false;
}

function pushParts(stack: Pending[], parts: readonly Layout[], { margin, isFlat }: Pending): void {
  for (let index = parts.length - 1; index >= 0; index--)
    stack.push({ layout: parts[index]!, margin, isFlat });
}

/** `trimEnd` would take other white space too, which a block string may end with. */
function withoutTrailingBlanks(line: string): string {
  let end = line.length;
  while (line[end - 1] === ' ' || line[end - 1] === '\t') end--;
  return line.slice(0, end);
}
