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

// An application uses a few hundred names, over and over. Looking one up is quicker than checking it again, and text
// that is joined from fewer pieces is quicker to send. The table takes only short names, and starts afresh when full.
/* eslint-disable no-var, no-restricted-syntax -- the core's one changing state; V8 checks a `let` on every read */
var table = /* @__PURE__ */ emptyTable();
var entries = 0;
/* eslint-enable no-var, no-restricted-syntax */

/** A short GraphQL name with its punctuation. It gives nothing for a long name, or any other text. */
export function spell(text: string, around: Around): string | undefined {
  return table[around]![text] ?? addToTable(text, around);
}

/** Puts the punctuation around any text. */
export function punctuate(text: string, around: Around): string {
  return PATTERNS[around]!.split('_').join(text);
}

function addToTable(text: string, around: Around): string | undefined {
  if (text.length > MAX_LENGTH || !isName(text)) return undefined;
  if (++entries % MAX_ENTRIES === 0) table = emptyTable();
  return (table[around]![text] = punctuate(text, around));
}

/** It has a row for each kind of punctuation. */
function emptyTable(): Record<string, string>[] {
  return PATTERNS.map(() => Object.create(null) as Record<string, string>);
}
