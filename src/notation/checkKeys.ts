import type { Cursor } from '../walk/Cursor';
import { describe, shorten } from '../walk/describe';
import { checkText, nameFault } from './checkText';
import { isName } from './names';
import type { Options } from './options';
import { parse, parseDefinition, parseSelection } from './parser';
import type { DefinitionSyntax, SelectionSyntax } from './syntax';

// A key may be more than a name, as in `'mine: boat(id: 7)'`. What its value adds is printed after it, so the two
// must fit together. `next` is the first character of that: `:` for an alias, `(` for arguments or variables, `@` for
// a directive, `{` for selections, and a letter for an operation's name.

const MISFIT = 'does not fit its value. Use a plain name, and put the rest in the value.';

/** Checks the current key of a selection, and gives it parsed. For raw text it gives nothing. */
export function checkSelectionKey(
  cursor: Cursor,
  options: Options,
  key: string,
  next: string,
  isBranch: boolean,
): SelectionSyntax | undefined {
  const selection = parse(key, parseSelection);
  const fits = selection && fitsSelection(selection, next, isBranch);
  checkText(cursor, options, key, !fits && (selection ? MISFIT : selectionFault(key)));
  return fits ? selection : undefined;
}

function fitsSelection(
  { kind, alias, args, directives }: SelectionSyntax,
  next: string,
  isBranch: boolean,
): boolean {
  if (next !== ':' && next !== '(') return kind !== (isBranch ? 'spread' : 'inline');
  return kind === 'field' && !args.length && !directives.length && (next === '(' || !alias);
}

/** Checks the current key of an operation or a fragment definition. */
export function checkDefinitionKey(cursor: Cursor, options: Options, key: string, next: string): void {
  const definition = parse(key, parseDefinition);
  const fault = definition
    ? !fitsDefinition(definition, next) && MISFIT
    : 'is not one definition. Write it like "query Name($id: ID!)".';
  checkText(cursor, options, key, fault);
}

function fitsDefinition(
  { keyword, name, typeName, variables, directives }: DefinitionSyntax,
  next: string,
): boolean {
  if (!keyword) return next === '{';
  if (next === '{' || next === '@') return true;
  return !typeName && !variables.length && !directives.length && (next === '(' || !name);
}

/** Says why a key is not a selection, by the slips that people make. */
function selectionFault(key: string): string {
  const steps = key.split('.');
  if (steps.every(isName)) {
    const nested = steps.reduceRight((value, step) => `{ ${step}: ${value} }`, 'true');
    return `is not a field name. Nest it as ${shorten(nested)}, or use fields(${describe(key)}).`;
  }
  if (/^[^(]*\w[\s,]+\w|{/.test(key)) return 'is not one field. Give each field its own key.';
  return key.includes('(') ? 'is not one field. Write it like "name(id: 7)".' : nameFault(key);
}
