import { LONE_SURROGATE, ONE_TOKEN, VARIABLE } from '../notation/keyForms';
import { markerKind } from '../notation/markers';
import { expectRecord, isRecord, type RawObject } from '../notation/objects';
import { checkText } from '../notation/checkText';
import { isLiteral, resolve } from '../notation/values';
import { enter, leave, refuse, spend, visit, walk } from '../notation/walk';
import { CHUNK, flatten } from './join';
import { As, printName, spell } from './names';

// Values are appended to the text so far rather than returned: adding to a long string copies nothing.

/** Prints a space and arguments in parentheses, or nothing if no argument is left. */
export function printArguments(args: unknown, ofDirective?: boolean): string {
  const text = appendEntries('', expectRecord(args), As.FirstArgument, ofDirective);
  const { done } = walk;
  walk.done = '';
  spend(text.length);
  return done ? done + text : text;
}

function appendEntries(text: string, object: RawObject, first: As, ofDirective?: boolean): string {
  let next = first;
  enter(object);
  for (const key in object) {
    // Arguments may inherit defaults, as in json-to-graphql-query, but not from a polluted Object.prototype.
    if (!Object.prototype.hasOwnProperty.call(object, key) && (first !== As.FirstArgument || key in {}))
      continue;
    visit(key);
    if (walk.options.ignoreArgs && walk.options.ignoreArgs.includes(key)) continue;
    const value = resolve(object[key], key);
    if (value === undefined) continue;
    text += printName(key, next);
    next = As.NextEntry;
    // No string is a valid `if`, so there, and only there, '$name' can mean nothing but the variable.
    const isVariable = ofDirective && key === 'if' && typeof value === 'string' && VARIABLE.test(value);
    text = isVariable ? text + value : appendValue(text, value);
  }
  leave();
  if (first === As.FirstArgument) return text && text + ')';
  return text + (next === first ? '{}' : '}');
}

function appendValue(text: string, value: unknown): string {
  if (text.length > CHUNK) {
    spend(text.length);
    walk.done += flatten(text);
    text = '';
  }
  if (typeof value === 'string') {
    // eslint-disable-next-line no-control-regex -- these are the characters that need an escape
    if (!/["\\\0-\x1f\ud800-\udfff]/.test(value)) return text + '"' + value + '"';
    if (LONE_SURROGATE.test(value)) refuse('INVALID_VALUE', value, 'valid Unicode. Use toWellFormed()');
    return text + JSON.stringify(value);
  }
  if (isLiteral(value)) return text + value;
  if (Array.isArray(value)) return appendList(text, value);
  // `undefined` has been resolved, and `null` is a literal.
  if (value!.constructor !== Object) {
    const kind = markerKind(value!);
    if (kind) return text + printMarker(kind, (value as RawObject).value);
    if (!isRecord(value)) refuse('INVALID_VALUE', value, 'a GraphQL value. Use JSON data');
  }
  return appendEntries(text, value as RawObject, As.FirstEntry);
}

function appendList(text: string, list: readonly unknown[]): string {
  text += '[';
  enter(list);
  for (let index = 0; index < list.length; index++) {
    visit(index);
    text = appendValue(index ? text + ', ' : text, resolve(list[index], index) ?? null);
  }
  leave();
  return text + ']';
}

function printMarker(kind: string, token: unknown): string {
  if (kind !== 'EnumType') return '$' + printName(token);
  if (isLiteral(token)) return '' + token;
  const isText = typeof token === 'string';
  return (
    (isText && spell(token, As.Name)) ||
    checkText(token, isText && ONE_TOKEN.test(token), 'one token. Use a string')
  );
}
