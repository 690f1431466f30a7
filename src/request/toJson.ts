import { checkMarker } from '../notation/checkText';
import { isFile, isFileList, isNodeStream } from '../notation/files';
import { isVariable } from '../notation/isVariable';
import { markerKind } from '../notation/markers';
import { isIgnored, strictOptions } from '../notation/options';
import { applyToJSON, checkString, isLiteral, refuseUndefined, refuseValue } from '../notation/values';
import { VALUE_COST } from '../walk/copy';
import type { Cursor } from '../walk/Cursor';
import { isObject, isRecord, setKey, type RawObject } from '../walk/objects';

/** How the values of one operation become JSON. */
export interface JsonRules {
  readonly ignoreArgs: readonly string[] | undefined;
  /** Whether `undefined` is left out, rather than refused. */
  readonly omitsUndefined: boolean;
  /** Whether the value was a literal, whose lists close up around `undefined`. In JSON it becomes null there. */
  readonly wasLiteral: boolean;
}

/** Checks the value at the current key, and copies it as JSON. A file stays as it is, for a client to upload. */
export function toJson(cursor: Cursor, rules: JsonRules, given: unknown, key: string | number): unknown {
  const value = isObject(given) && given.toJSON ? resolve(cursor, given, key) : given;
  if (typeof value === 'string') {
    cursor.spend(value.length);
    return checkString(cursor, value);
  }
  if (typeof value === 'bigint') return fromToken(String(value));
  if (value === undefined) return rules.omitsUndefined ? undefined : refuseUndefined(cursor);
  if (!isObject(value)) return isLiteral(value) ? value : refuseValue(cursor, value);
  if (Array.isArray(value)) return copyList(cursor, rules, value);
  if (value.constructor !== Object) {
    const kind = markerKind(value);
    if (kind) return fromMarker(cursor, checkMarker(cursor, strictOptions(), kind, value.value));
    if (isFile(value)) return value;
    if (isFileList(value)) return copyList(cursor, rules, Array.from(value));
    if (isNodeStream(value))
      cursor.fail('INVALID_VALUE', 'A stream cannot be uploaded. Give a Blob, as from fs.openAsBlob(path).');
    if (!isRecord(value)) refuseValue(cursor, value);
  }
  return copyObject(cursor, rules, value);
}

function resolve(cursor: Cursor, value: RawObject, key: string | number): unknown {
  return isVariable(value) ? refuseVariable(cursor) : applyToJSON(cursor, value, key);
}

function copyList(cursor: Cursor, rules: JsonRules, list: readonly unknown[]): unknown[] {
  const copy = [];
  cursor.spend(list.length * VALUE_COST);
  cursor.enter(list);
  for (let index = 0; index < list.length; index++) {
    cursor.visit(index);
    const item = toJson(cursor, rules, list[index], index);
    if (item !== undefined || !rules.wasLiteral) copy.push(item ?? null);
  }
  cursor.leave();
  return copy;
}

function copyObject(cursor: Cursor, rules: JsonRules, object: RawObject): RawObject {
  const copy = {};
  cursor.enter(object);
  for (const key in object) {
    if (!Object.prototype.hasOwnProperty.call(object, key)) continue;
    cursor.visit(key);
    cursor.spend(VALUE_COST);
    if (isIgnored(key, rules.ignoreArgs)) continue;
    const value = toJson(cursor, rules, object[key], key);
    if (value !== undefined) setKey(copy, key, value);
  }
  cursor.leave();
  return copy;
}

function fromMarker(cursor: Cursor, token: string): unknown {
  return token.startsWith('$') ? refuseVariable(cursor) : fromToken(token);
}

function refuseVariable(cursor: Cursor): never {
  cursor.fail('INVALID_VALUE', 'A variable cannot hold another. Put the value itself here.');
}

/** An enum value, a number, a boolean or null as JSON. A number that a double would change stays a string. */
export function fromToken(token: string): unknown {
  if (/^(true|false|null)$/.test(token)) return JSON.parse(token);
  if (!/^[-\d]/.test(token)) return token;
  const number = Number(token);
  const isExact = Math.abs(number) <= Number.MAX_SAFE_INTEGER && digitsOf(String(number)) === digitsOf(token);
  return isExact ? number : token;
}

/** The significant digits of a number. */
function digitsOf(text: string): string {
  return text
    .replace(/e.*|\D/gi, '')
    .replace(/^0+/, '')
    .replace(/([1-9])0+$/, '$1');
}
