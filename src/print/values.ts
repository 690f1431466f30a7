import { LONE_SURROGATE, ONE_TOKEN, VARIABLE } from '../notation/keyForms';
import { markerKind } from '../notation/markers';
import { expectRecord } from '../notation/objects';
import { isRecord, type RawObject } from '../walk/objects';
import { checkText } from '../notation/checkText';
import { isLiteral, resolve } from '../notation/values';
import { enter, leave, refuse, spend, visit, walk } from '../notation/walk';
import { Chunk, flatten } from './join';
import { As, printName, spell } from './names';

// Values are appended to the text so far rather than returned: adding to a long string copies nothing.

/** Prints a space and arguments in parentheses, or nothing if no argument is left. */
export function printArguments(args: unknown, ofDirective?: boolean): string {
  let text = appendObject('', expectRecord(args), As.FirstArgument, ofDirective);
  spend(text.length);
  if (walk.done) {
    text = walk.done + text;
    walk.done = '';
  }
  return text;
}

function appendValue(text: string, value: unknown): string {
  if (text.length > Chunk.Length) {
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
  // V8 prints two integers several times faster than one fraction. A decimal of ten digits at most that gives
  // the value back is its shortest spelling, and so the one that JavaScript would choose.
  for (let scale = 10; typeof value === 'number' && value > (value | 0) && scale < 1e7; scale *= 10) {
    const scaled = (value * scale + 0.5) | 0;
    if (scaled / scale === value)
      return text + (value | 0) + '.' + ('' + (scale + (scaled % scale))).slice(1);
  }
  // `undefined` has been resolved, and `null` is a literal.
  return isLiteral(value) ? text + value : appendObject(text, value as RawObject, As.FirstEntry);
}

/**
 * Appends a list, a marker, an input object or arguments.
 *
 * It is one function on purpose: V8 inlines smaller ones into their callers, and then has no room for their helpers.
 */
function appendObject(text: string, object: RawObject, first: As, ofDirective?: boolean): string {
  if (first === As.FirstEntry) {
    if (Array.isArray(object)) {
      text += '[';
      enter(object);
      for (let index = 0; index < object.length; index++) {
        visit(index);
        text = appendValue(index ? text + ', ' : text, resolve(object[index], index) ?? null);
      }
      leave();
      return text + ']';
    }
    if (object.constructor !== Object) {
      const kind = markerKind(object);
      if (kind) return text + printMarker(kind, object.value);
      if (!isRecord(object)) refuse('INVALID_VALUE', object, 'a GraphQL value. Use JSON data');
    }
  }
  let next = first;
  enter(object);
  for (const key in object) {
    // Arguments may inherit defaults, as in json-to-graphql-query, but not from a polluted Object.prototype.
    if (!{}.hasOwnProperty.call(object, key) && (first === As.FirstEntry || key in {})) continue;
    visit(key);
    if (walk.options.ignoreArgs && walk.options.ignoreArgs.includes(key)) continue;
    const value = resolve(object[key], key);
    if (value === undefined) continue;
    text += spell(key, next) ?? printName(key, next);
    next = As.NextEntry;
    // No string is a valid `if`, so there, and only there, '$name' can mean nothing but the variable.
    const isVariable = key === 'if' && ofDirective && typeof value === 'string' && VARIABLE.test(value);
    text = isVariable ? text + value : appendValue(text, value);
  }
  leave();
  return first === As.FirstEntry ? text + (next === first ? '{}' : '}') : text && text + ')';
}

function printMarker(kind: string, token: unknown): string {
  if (kind !== 'EnumType') return printName(token, As.Variable);
  if (isLiteral(token)) return '' + token;
  return (
    (typeof token === 'string' && spell(token, As.Name)) ||
    checkText(token, typeof token === 'string' && ONE_TOKEN.test(token), 'one token. Use a string')
  );
}
