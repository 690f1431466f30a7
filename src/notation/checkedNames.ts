import { isName } from './names';

/** The punctuation around a name. */
export const enum Around {
  Nothing,
  FirstField,
  NextField,
  Aliased,
  Variable,
  FirstVariable,
  NextVariable,
  FirstArgument,
  FirstEntry,
  NextEntry,
}

/** In the order of `Around`, with `_` for the name. */
const PATTERNS = ['_', ' { _', ' _', ': _', '$_', ' ($_: ', ', $_: ', ' (_: ', '{_: ', ', _: '];

const MAX_LENGTH = 32;
const MAX_ENTRIES = 10_000;

var table = /* @__PURE__ */ emptyTable();
var size = 0;

export function spell(text: string, around: Around): string | undefined {
  return table[around]![text] ?? add(text, around);
}

export function punctuate(text: string, around: Around): string {
  return PATTERNS[around]!.split('_').join(text);
}

function add(text: string, around: Around): string | undefined {
  if (text.length > MAX_LENGTH || !isName(text)) return undefined;
  if (++size % MAX_ENTRIES === 0) table = emptyTable();
  return (table[around]![text] = punctuate(text, around));
}

function emptyTable(): Record<string, string>[] {
  return PATTERNS.map(() => Object.create(null) as Record<string, string>);
}
