import type { Cursor } from '../walk/Cursor';
import { describe, shorten } from '../walk/describe';
import { checkText, nameFault } from './checkText';
import { isName } from './names';
import type { Options } from './options';
import { parse, parseDefinition, type Source } from './parser';
import type { KeySyntax } from './syntax';

// A key may be more than a name, as in `'mine: boat(id: 7)'`. What its value adds is printed after it, so the two
// must fit together. `next` is the first character of that: `:` for an alias, `(` for arguments or variables, `@` for
// a directive, `{` for selections, and a letter for an operation's name.

const NO_DEFINITION = 'is not one definition. Write it like "query Name($id: ID!)".';

/** Checks the current key by a rule of the grammar, and gives it parsed. For raw text it gives nothing. */
export function checkKey<Syntax extends KeySyntax<unknown>>(
  cursor: Cursor,
  options: Options,
  key: string,
  rule: (source: Source) => Syntax,
  next: string,
  isBranch: boolean,
): Syntax | undefined {
  const syntax = parse(key, rule);
  cursor.spend(key.length);
  if (syntax && fits(syntax, next, isBranch)) return syntax;
  // Raw text would not mend a misfit, so it is not offered for one.
  if (syntax) checkText(cursor, { ...options, isStrict: true }, key, misfit(syntax));
  else checkText(cursor, options, key, rule === parseDefinition ? NO_DEFINITION : selectionFault(key));
  return undefined;
}

function fits(
  { start, name, type, args, directives }: KeySyntax<unknown>,
  next: string,
  isBranch: boolean,
): boolean {
  // A spread, which has a name, takes no selections. An inline fragment needs them.
  if (start === '...' && isBranch === !!name) return false;
  if (next === '' || next === '{' || (next === '@' && start)) return true;
  const isOpen = isName(start) && !type && !args.length && !directives.length;
  return isOpen && (next === '(' || !name);
}

function misfit({ start }: KeySyntax<unknown>): string {
  const wayOut =
    start === '...'
      ? 'Give an inline fragment fields, and a spread true'
      : 'Move all but the name to the value';
  return `does not fit its value. ${wayOut}.`;
}

/** Says why a key is not a selection, by the slips that people make. */
function selectionFault(key: string): string {
  const steps = key.split('.');
  if (steps.every(isName)) {
    const nested = steps.reduceRight((value, step) => `{ ${step}: ${value} }`, 'true');
    return `is not a field name. Nest it as ${shorten(nested)}, or use fields(${describe(key)}).`;
  }
  return /[\s,({]/.test(key)
    ? 'is not one field. Give each field its own key, like "name(id: 7)".'
    : nameFault(key);
}
