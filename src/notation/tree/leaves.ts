import { NAME } from '../keyForms';
import type { Directive, Field } from './types';

export const NO_DIRECTIVES: readonly Directive[] = [];

// Trees are never changed, so they can share their leaves, and finding one is quicker than checking its name again.
// Like the printer's tables, this one takes only short names and starts afresh when it is full.
const MAX_LENGTH = 32;
const MAX_ENTRIES = 4096;
let leaves = /* @__PURE__ */ Object.create(null) as Record<string, Field>;
let entries = 0;

/** The field that a text selects if it is a GraphQL name, and nothing for any other text. */
export function leafNamed(name: string): Field | undefined {
  return leaves[name] ?? learn(name);
}

function learn(name: string): Field | undefined {
  if (!NAME.test(name)) return undefined;
  const leaf = {
    kind: 'field',
    key: name,
    name,
    args: undefined,
    directives: NO_DIRECTIVES,
    selections: undefined,
  } as const;
  if (++entries % MAX_ENTRIES === 0) leaves = Object.create(null) as typeof leaves;
  if (name.length <= MAX_LENGTH) leaves[name] = leaf;
  return leaf;
}
