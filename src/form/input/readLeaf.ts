import type { Column } from '../../filter/meaning/fields';
import { isoOf, startOfDay } from '../../filter/meaning/time';
import { isDay, isWellFormed, readValue } from '../../filter/meaning/values';
import { isFile, isFileList } from '../../notation/files';
import { EnumType, markerKind } from '../../notation/markers';
import { mapEntries, mapItems, OMIT } from '../../walk/copy';
import type { Cursor } from '../../walk/Cursor';
import { describe } from '../../walk/describe';
import { isObject, isRecord } from '../../walk/objects';
import { isBlank, isNoFile, respell } from '../values';
import { isEmpty, UNSENT } from './gather';
import type { Type } from './InputType';
import type { Reader } from './Reader';

/** It prints without quotes in an argument, and is a string among the variables of any client. */
class EnumValue extends EnumType {
  toJSON(): string {
    return this.value;
  }
}

/** Converts a value to a scalar or an enum. `undefined` leaves the field alone. */
export function readLeaf(reader: Reader, given: unknown, type: Type, before?: unknown): unknown {
  const { cursor, isForm } = reader;
  const { kind } = type;
  if (given === null) return null;
  if (isNoFile(given) || (kind === 'Upload' && isEmpty(given))) return undefined;
  // A box that is not ticked, or a choice that is not made, sends nothing, whatever its type.
  if (given === UNSENT) return kind === 'Boolean' ? false : null;
  if (isBlank(given) && kind !== 'String') return null;
  if (given instanceof Map) cursor.fail('INVALID_VALUE', `${type.name} is one value. Give it one input.`);
  // A browser sends each line break as CRLF, whatever the text had.
  const value = isForm && typeof given === 'string' ? withLineFeeds(given) : given;

  switch (kind) {
    case 'Upload':
      return readFile(cursor, value);
    case 'Filter':
      if (!isRecord(value))
        cursor.fail('INVALID_VALUE', `${describe(value)} is not a filter. Give an object.`);
      return copyData(cursor, value);
    case 'Json':
    case 'Opaque': {
      // Some servers take JSON as text. What they sent shows which this is.
      const isJsonText = isForm && typeof value === 'string' && (kind === 'Json' || isObject(before));
      return copyData(cursor, isJsonText ? parseJson(cursor, value) : value);
    }
    default:
      return readScalar(reader, value, type);
  }
}

export function withLineFeeds(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

function readScalar(reader: Reader, given: unknown, type: Type): unknown {
  const { cursor, zone } = reader;
  const name = cursor.path().join('.');
  const column = { name, type: type.kind, values: type.values, required: false } as Column;
  if (Array.isArray(given)) {
    // A hidden input beside a checkbox sends false, before the box or after it.
    if (column.type === 'Boolean' && given.length === 2)
      return given.map((item) => readLeaf(reader, item, type)).includes(true);
    cursor.fail('INVALID_VALUE', `There are ${given.length} values for ${name}. Give one.`);
  }
  const value = readValue(cursor, respell(given, column.type), column, zone);
  if (!isWellFormed(column, value))
    cursor.fail('INVALID_VALUE', `${describe(given)} is not a UUID. Give one.`);
  if (column.type === 'Enum') return new EnumValue(value as string);
  return column.type === 'DateTime' && isDay(value) ? isoOf(startOfDay(value, zone)) : value;
}

function readFile(cursor: Cursor, value: unknown): unknown {
  const file = isFileList(value) && value.length === 1 ? value[0] : value;
  if (isFile(file)) return file;
  return cursor.fail('INVALID_VALUE', `${describe(value)} is not a file. Send one, as multipart/form-data.`);
}

function parseJson(cursor: Cursor, text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return cursor.fail('INVALID_VALUE', `${describe(text)} is not JSON. Write it like {"size": 2}.`);
  }
}

/** Copies what only the server can judge, so that the limits hold there too. */
function copyData(cursor: Cursor, value: unknown): unknown {
  if (Array.isArray(value)) return mapItems(cursor, value, (item) => copyData(cursor, item));
  if (!isRecord(value) || isFile(value) || typeof value.toJSON === 'function' || markerKind(value))
    return value;
  return mapEntries(cursor, value, (key) => (value[key] === undefined ? OMIT : copyData(cursor, value[key])));
}
