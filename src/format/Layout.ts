// Text with the places where it may be broken, after Wadler's "A prettier printer".

export type Layout = string | Break | Group | Indented | readonly Layout[];

/** A line break if its group is broken, and otherwise the text `flat`. Without that text, it breaks its group. */
export interface Break {
  readonly kind: 'break';
  readonly flat?: string;
}

/** Content that stays on one line if it fits there, and otherwise takes all its own breaks. */
export interface Group {
  readonly kind: 'group';
  readonly content: Layout;
  /** Whether there is a line break in it that must be taken. */
  readonly mustBreak: boolean;
}

export interface Indented {
  readonly kind: 'indented';
  readonly content: Layout;
}

export const NEW_LINE: Break = { kind: 'break' };

export function breakOr(flat: string): Break {
  return { kind: 'break', flat };
}

export function group(...content: Layout[]): Group {
  return { kind: 'group', content, mustBreak: mustBreak(content) };
}

export function indented(...content: Layout[]): Indented {
  return { kind: 'indented', content };
}

export function join(items: readonly Layout[], separator: Layout): Layout {
  return items.map((item, index) => (index ? [separator, item] : item));
}

function mustBreak(layout: Layout): boolean {
  if (typeof layout === 'string') return false;
  if (!('kind' in layout)) return layout.some(mustBreak);
  if (layout.kind === 'break') return layout.flat === undefined;
  return layout.kind === 'group' ? layout.mustBreak : mustBreak(layout.content);
}
