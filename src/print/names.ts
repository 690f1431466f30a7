import { NAME } from '../notation/keyForms';
import { leave, refuse, spend, walk } from '../notation/walk';

// Whatever a caller gives that is printed without quotes passes through here.

/** The punctuation that goes with a name. */
export const enum As {
  Name,
  Field,
  Aliased,
  FirstArgument,
  FirstEntry,
  NextEntry,
}

// An application uses a few hundred names, over and over. Looking one up is quicker than checking it again, and
// brings its punctuation along. The tables take only short names, and start afresh when they are full.
const MAX_LENGTH = 32;
const MAX_ENTRIES = 8192;
const BEFORE = ['', ' ', ': ', ' (', '{', ', '];
// eslint-disable-next-line no-var -- V8 checks on every read that a `let` is initialised
var tables = /* @__PURE__ */ newTables();
let entries = 0;

/** A GraphQL name with its punctuation, and nothing for any other text. */
export function spell(text: string, as: As): string | undefined {
  return tables[as]![text] ?? learn(text, as);
}

export function printName(name: unknown, as = As.Name): string {
  return (
    (typeof name === 'string' && spell(name, as)) ||
    punctuate(printChecked(name, false, 'a GraphQL name. Rename it, use a variable'), as)
  );
}

/** Prints text that has passed its check, or that `unsafeRawText` lets through. */
export function printChecked(text: unknown, passed: boolean, expected: string): string {
  if (typeof text !== 'string' || !(passed || walk.options.unsafeRawText)) {
    // The message quotes a bad key, so the path ends at the object that has it.
    if (walk.at!.key === text) leave();
    refuse('INVALID_TEXT', text, expected + ', or set unsafeRawText');
  }
  spend(text.length);
  return text;
}

function learn(text: string, as: As): string | undefined {
  if (!NAME.test(text)) return undefined;
  const spelled = punctuate(text, as);
  if (++entries % MAX_ENTRIES === 0) tables = newTables();
  if (text.length > MAX_LENGTH) spend(text.length);
  else tables[as]![text] = spelled;
  return spelled;
}

function punctuate(text: string, as: As): string {
  return BEFORE[as] + text + (as >= As.FirstArgument ? ': ' : '');
}

function newTables(): Record<string, string>[] {
  return BEFORE.map(() => Object.create(null) as Record<string, string>);
}
