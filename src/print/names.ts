import { checkText } from '../notation/checkText';
import { NAME } from '../notation/keyForms';
import { spend } from '../notation/walk';

/** The punctuation that goes with a name. */
export const enum As {
  Name,
  FirstField,
  Field,
  Aliased,
  Variable,
  FirstVariable,
  NextVariable,
  FirstArgument,
  FirstEntry,
  NextEntry,
}

/** What stands before and after a name, in the order of `As`. */
const AROUND = [
  ['', ''],
  [' { ', ''],
  [' ', ''],
  [': ', ''],
  ['$', ''],
  [' ($', ': '],
  [', $', ': '],
  [' (', ': '],
  ['{', ': '],
  [', ', ': '],
];

// An application uses a few hundred names, over and over. Looking one up is quicker than checking it again, and
// brings its punctuation along. The tables take only short names, and start afresh when they are full.
const enum Max {
  Length = 32,
  Entries = 1e4,
}
// eslint-disable-next-line no-var -- V8 checks on every read that a `let` is initialised
var tables = /* @__PURE__ */ AROUND.map(() => Object.create(null) as Record<string, string>);
let entries = 0;

/** A GraphQL name with its punctuation, and nothing for any other text. */
export function spell(text: string, as: As): string | undefined {
  return tables[as]![text] ?? learn(text, as);
}

export function printName(name: unknown, as = As.Name): string {
  return (
    (typeof name === 'string' && spell(name, as)) ||
    AROUND[as]!.join(checkText(name, false, 'a GraphQL name. Rename it, use a variable'))
  );
}

function learn(text: string, as: As): string | undefined {
  if (!NAME.test(text)) return undefined;
  const spelled = AROUND[as]!.join(text);
  if (!(++entries % Max.Entries)) tables = AROUND.map(() => Object.create(null) as Record<string, string>);
  if (text.length > Max.Length) spend(text.length);
  else tables[as]![text] = spelled;
  return spelled;
}
