import { Around, spell } from '../notation/checkedNames';
import { checkInputKey, checkMarker, checkName } from '../notation/checkText';
import { markerKind } from '../notation/markers';
import { isVariableText } from '../notation/names';
import { expectRecord } from '../notation/nodes';
import { isIgnored } from '../notation/options';
import { checkString, isLiteral, refuseUndefined, refuseValue } from '../notation/values';
import { hasKey, hasOwn, isObject, isRecord, type RawObject } from '../walk/objects';
import { CHUNK_LENGTH, flatten } from './layout';
import type { Printer } from './Printer';

// Values are appended to the text so far rather than returned, since adding to a long string copies nothing.

const SPACE = 0x20;
const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const FIRST_SURROGATE = 0xd800;

/** What has the entries: the arguments of a field or of a directive, or an input object. */
type Owner = 'field' | 'directive' | 'object';

/** Prints a space and arguments in parentheses, or nothing if no argument is left. */
export function printArguments(printer: Printer, args: unknown, owner: Owner): string {
  const end = appendEntries(printer, '', expectRecord(printer.cursor, args), owner);
  const text = printer.setAside + end;
  printer.cursor.spend(end.length);
  printer.setAside = '';
  return text;
}

function appendEntries(printer: Printer, before: string, object: RawObject, owner: Owner): string {
  const { cursor, options } = printer;
  const isInput = owner === 'object';
  let text = before;
  let isFirst = true;
  cursor.enter(object);
  for (const key in object) {
    // Arguments may inherit defaults, as in json-to-graphql-query.
    if (!hasOwn(object, key) && (isInput || !hasKey(object, key))) continue;
    cursor.visit(key);
    if (isIgnored(key, options.ignoreArgs)) continue;
    const value = resolve(printer, object[key], key);
    if (value === undefined) continue;
    const around = !isFirst ? Around.NextEntry : isInput ? Around.FirstEntry : Around.FirstArgument;
    text += spell(key, around) ?? (isInput ? checkInputKey : checkName)(cursor, options, key, around);
    isFirst = false;
    // No string is a valid `if`, so there, and only there, '$name' can mean nothing but the variable.
    if (owner === 'directive' && key === 'if' && isVariableText(value)) text += printToken(printer, value);
    else text = appendValue(printer, text, value);
  }
  cursor.leave();
  if (isInput) return text + (isFirst ? '{}' : '}');
  return isFirst ? '' : text + ')';
}

function appendList(printer: Printer, before: string, list: readonly unknown[]): string {
  const { cursor } = printer;
  let text = before + '[';
  cursor.enter(list);
  for (let index = 0; index < list.length; index++) {
    cursor.visit(index);
    // Commas mean nothing in GraphQL, so `["a", , "b"]` has two items. json-to-graphql-query prints it so.
    if (index) text += ', ';
    text = appendValue(printer, text, resolve(printer, list[index], index));
  }
  cursor.leave();
  return text + ']';
}

/** What the value at the current key stands for. If that is `undefined`, it may be left out. */
function resolve(printer: Printer, given: unknown, key: string | number): unknown {
  printer.cursor.note(given);
  const value = isObject(given) && given.toJSON ? printer.resolve(printer.cursor, given, key) : given;
  if (value === undefined && !printer.omitsUndefined) refuseUndefined(printer.cursor);
  return value;
}

function appendValue(printer: Printer, before: string, value: unknown): string {
  const { cursor } = printer;
  let text = before;
  if (text.length > CHUNK_LENGTH) {
    cursor.spend(text.length);
    printer.setAside += flatten(text);
    text = '';
  }
  if (typeof value === 'string')
    return isPlainText(value) ? text + '"' + value + '"' : text + JSON.stringify(checkString(cursor, value));
  if (!isObject(value)) {
    if (!isLiteral(value)) return value === undefined ? text : refuseValue(cursor, value);
    return text + (typeof value === 'number' && value > (value | 0) ? printDecimal(value) : value);
  }
  if (Array.isArray(value)) return appendList(printer, text, value);
  if (value.constructor !== Object) {
    const kind = markerKind(value);
    if (kind) return text + printToken(printer, checkMarker(cursor, printer.options, kind, value.value));
    if (!isRecord(value)) refuseValue(cursor, value);
    printer.listener?.onInstance(value);
  }
  return appendEntries(printer, text, value, 'object');
}

/** Whether quotes are all that a text needs. Most are short, and for those a loop is quicker than a pattern. */
function isPlainText(text: string): boolean {
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code < SPACE || code === QUOTE || code === BACKSLASH || code >= FIRST_SURROGATE) return false;
  }
  return true;
}

/** Prints a variable or an enum value. */
function printToken({ listener }: Printer, text: string): string {
  return listener ? listener.printToken(text) : text;
}

/**
 * V8 prints two integers several times faster than one fraction. A decimal of ten digits at most that gives the value
 * back is its shortest spelling, and so the one that JavaScript would choose.
 */
function printDecimal(value: number): string {
  for (let scale = 10; scale < 1e7; scale *= 10) {
    const scaled = (value * scale + 0.5) | 0;
    if (scaled / scale === value) return (value | 0) + '.' + ('' + (scale + (scaled % scale))).slice(1);
  }
  return '' + value;
}
