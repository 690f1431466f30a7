import { EnumType, markerKind } from '../../../notation/markers';
import { isName } from '../../../notation/names';
import type { Cursor } from '../../../walk/Cursor';
import { describe } from '../../../walk/describe';
import { isDate, isObject, isRecord, type RawObject } from '../../../walk/objects';
import { at, readList, readObject } from '../../meaning/reading';

export function readName(cursor: Cursor, name: unknown): string {
  return isName(name)
    ? name
    : cursor.fail('INVALID_FILTER', `${describe(name)} is not a GraphQL name. Use letters, digits and _.`);
}

/** Reads every key of an object as a name, with its value. */
export function readEntries<T>(
  cursor: Cursor,
  input: unknown,
  read: (value: unknown, name: string) => T,
): T[] {
  return readObject(cursor, input, undefined, (object) =>
    Object.keys(object).map((key) => read(at(cursor, object, key), readName(cursor, key))),
  );
}

/** One value that is certainly there. Some versions of Hasura take a comparison with null for true. */
export function readScalar(cursor: Cursor, value: unknown): unknown {
  if (['string', 'boolean', 'bigint'].includes(typeof value) || Number.isFinite(value)) return value;
  if (isDate(value) && !Number.isNaN(value.getTime())) return value.toISOString();
  if (isObject(value) && markerKind(value) === 'EnumType' && value.value !== 'null')
    return new EnumType(readName(cursor, value.value));
  cursor.fail(
    'INVALID_VALUE',
    `${describe(value)} is not a value. Use a string, a number, a boolean, a Date or an EnumType.`,
  );
}

/** A copy of JSON data, such as a row to insert. */
export function readData(cursor: Cursor, value: unknown): unknown {
  if (value === null) return value;
  if (Array.isArray(value)) return readList(cursor, value, (item) => readData(cursor, item));
  return isRecord(value) && !markerKind(value) ? readRow(cursor, value) : readScalar(cursor, value);
}

export function readRow(cursor: Cursor, input: unknown): RawObject {
  return Object.fromEntries(
    readEntries(cursor, input, (value, name) => [name, readData(cursor, value)] as const),
  );
}
