import type { Cursor } from '../walk/Cursor';
import { Around, punctuate, spell } from './checkedNames';
import type { MarkerKind } from './markers';
import { isName } from './names';
import type { Options } from './options';
import { parse, parseValue, parseVariableType } from './parser';
import { isLiteral } from './values';

// Whatever is printed without quotes passes one of these checks, which gives its text. A fault is the end of a
// sentence about that text.

export const VARIABLE_TYPE_FAULT = 'is not one variable type. Write it like "[ID!]!".';

export function nameFault(text: unknown): string {
  const sign = typeof text === 'string' && /^[$@.]+/.exec(text);
  return `is not a GraphQL name. ${sign ? `Leave out the "${sign[0]}"` : 'Use only A-Z, a-z, 0-9 and _, with no digit first'}.`;
}

/** Checks a name, and gives it with the punctuation around it. */
export function checkName(cursor: Cursor, options: Options, name: unknown, around = Around.Nothing): string {
  return (
    (typeof name === 'string' && spell(name, around)) ||
    punctuate(checkText(cursor, options, name, !isName(name) && nameFault(name)), around)
  );
}

/** Checks a key of an input object, and gives it with the punctuation around it. */
export function checkInputKey(cursor: Cursor, options: Options, key: string, around: Around): string {
  const fault = 'is not a GraphQL name, so it cannot be a key in a literal. Pass this object as a variable.';
  return punctuate(checkText(cursor, options, key, !isName(key) && fault), around);
}

/** Checks the name in a spread. */
export function checkFragmentName(cursor: Cursor, options: Options, name: unknown): string {
  // `...on` would turn the next field into a type condition.
  if (name === 'on') cursor.refuse('INVALID_TEXT', name, 'is not a fragment name. Rename it.');
  return checkName(cursor, options, name);
}

export function checkVariableType(cursor: Cursor, options: Options, type: unknown): string {
  return checkText(cursor, options, type, !isVariableType(type) && VARIABLE_TYPE_FAULT);
}

/** Whether a value is the text of one type, with an optional constant default and constant directives. */
export function isVariableType(text: unknown): boolean {
  // Nearly every type is a name, which is far quicker to test than to parse.
  return typeof text === 'string' && (/^[_A-Za-z]\w*!?$/.test(text) || !!parse(text, parseVariableType));
}

/** Checks the value of an EnumType or a VariableType, and gives what the marker prints. */
export function checkMarker(cursor: Cursor, options: Options, kind: MarkerKind, value: unknown): string {
  if (kind === 'VariableType') return checkName(cursor, options, value, Around.Variable);
  if (isLiteral(value) || (typeof value === 'string' && spell(value, Around.Nothing))) return '' + value;
  const isOneToken = typeof value === 'string' && /^[-$\w]/.test(value) && parse(value, parseValue) === value;
  return checkText(
    cursor,
    options,
    value,
    !isOneToken && 'is not one name. Give each name its own EnumType.',
  );
}

/** Gives the text of a value that has no fault, or that `unsafeRawText` lets through. */
export function checkText(cursor: Cursor, options: Options, value: unknown, fault: string | false): string {
  if (fault && !(options.unsafeRawText === true && hasText(value))) {
    // Text without these characters, such as "first-name", would make no sense to a server either.
    const mayBeGraphQL = typeof value === 'string' ? /[\s,([{]/.test(value) : hasText(value);
    const offer = mayBeGraphQL && !options.isStrict ? ' If it is your own GraphQL, set unsafeRawText.' : '';
    cursor.refuse('INVALID_TEXT', value, fault + offer);
  }
  const text = String(value);
  cursor.spend(text.length);
  return text;
}

/** Raw text is a value's `toString`, as in json-to-graphql-query, but never `undefined` or `[object Object]`. */
function hasText(value: unknown): boolean {
  const toString = (value as { toString?: unknown } | undefined)?.toString;
  return !!toString && toString !== Object.prototype.toString;
}
