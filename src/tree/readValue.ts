import { checkMarker } from '../notation/checkText';
import { isFile, isFileList } from '../notation/files';
import { isVariable } from '../notation/isVariable';
import { EnumType, markerKind, VariableType, type MarkerKind } from '../notation/markers';
import { isVariableText } from '../notation/names';
import { expectRecord } from '../notation/nodes';
import { isIgnored, strictOptions, type Options } from '../notation/options';
import { applyToJSON, checkString, isLiteral, refuseValue } from '../notation/values';
import { mapItems, VALUE_COST } from '../walk/copy';
import type { Cursor } from '../walk/Cursor';
import { hasKey, hasOwn, isObject, isRecord, setKey, type RawObject } from '../walk/objects';

// Checks and copies values. Two things are left for whoever prints or sends them to judge: `undefined`, which depends
// on the operation, and the keys of objects, which in a variable need not be names.

/** What becomes of a file. It may be sent in a variable, which a schema can declare for it, but never as text. */
export type ReadFile = (cursor: Cursor, file: Blob) => unknown;

/** Unlike input objects, arguments may inherit, and their own `toJSON` does not count. */
export function readArguments(
  cursor: Cursor,
  options: Options,
  value: unknown,
  readFile: ReadFile = refuseFile,
): RawObject {
  return readEntries(cursor, options, expectRecord(cursor, value), true, readFile);
}

export function readValue(
  cursor: Cursor,
  options: Options,
  given: unknown,
  key: string | number,
  readFile: ReadFile = refuseFile,
): unknown {
  if (isVariable(given)) return given;
  const value = applyToJSON(cursor, given, key);
  if (typeof value === 'string') {
    cursor.spend(value.length);
    return checkString(cursor, value);
  }
  if (!isObject(value)) return value === undefined || isLiteral(value) ? value : refuseValue(cursor, value);
  if (Array.isArray(value)) return readList(cursor, options, value, readFile);
  if (value.constructor === Object) return readEntries(cursor, options, value, false, readFile);
  const kind = markerKind(value);
  if (kind) return readMarker(cursor, options, kind, value.value);
  if (isFile(value)) return readFile(cursor, value);
  if (isFileList(value))
    return readFile === refuseFile
      ? refuseFile(cursor, value)
      : readList(cursor, options, Array.from(value), readFile);
  return isRecord(value) ? readEntries(cursor, options, value, false, readFile) : refuseValue(cursor, value);
}

export function refuseFile(cursor: Cursor, file: Blob | FileList): never {
  cursor.refuse(
    'INVALID_VALUE',
    file,
    'cannot be text. Send it in a variable, as with variable("Upload!", file).',
  );
}

function readList(cursor: Cursor, options: Options, list: readonly unknown[], readFile: ReadFile): unknown[] {
  return mapItems(cursor, list, (item, index) => readValue(cursor, options, item, index, readFile));
}

function readEntries(
  cursor: Cursor,
  options: Options,
  object: RawObject,
  mayInherit: boolean,
  readFile: ReadFile,
): RawObject {
  const copy = {};
  cursor.enter(object);
  for (const key in object) {
    if (!hasOwn(object, key) && !(mayInherit && hasKey(object, key))) continue;
    cursor.visit(key);
    cursor.spend(VALUE_COST);
    if (!isIgnored(key, options.ignoreArgs))
      setKey(copy, key, readValue(cursor, options, object[key], key, readFile));
  }
  cursor.leave();
  return copy;
}

function readMarker(cursor: Cursor, options: Options, kind: MarkerKind, value: unknown): unknown {
  // Plain data keeps raw text for the printer to judge, but the text of any other value could pass there as a name.
  const mayBeRaw = !options.isStrict || typeof value === 'string';
  const text = checkMarker(cursor, mayBeRaw ? options : strictOptions(), kind, value);
  if (kind === 'VariableType') return new VariableType(typeof value === 'string' ? value : text.slice(1));
  return isVariableText(text) ? new VariableType(text.slice(1)) : new EnumType(text);
}
