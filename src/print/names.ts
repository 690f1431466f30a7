import { checkText } from '../notation/checkText';
import { NAME } from '../notation/keyForms';
import { spend } from '../notation/walk';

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
const enum Max {
  Length = 32,
  Entries = 8192,
}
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
    punctuate(checkText(name, false, 'a GraphQL name. Rename it, use a variable'), as)
  );
}

function learn(text: string, as: As): string | undefined {
  if (!NAME.test(text)) return undefined;
  const spelled = punctuate(text, as);
  if (++entries % Max.Entries === 0) tables = newTables();
  if (text.length > Max.Length) spend(text.length);
  else tables[as]![text] = spelled;
  return spelled;
}

function punctuate(text: string, as: As): string {
  return BEFORE[as] + text + (as >= As.FirstArgument ? ': ' : '');
}

function newTables(): Record<string, string>[] {
  return BEFORE.map(() => Object.create(null) as Record<string, string>);
}
