import { NAME } from '../../../notation/keyForms';
import { EnumType, markerKind } from '../../../notation/markers';
import { isDate, isObject, isRecord, type RawObject } from '../../../walk/objects';
import { refuse } from '../../../notation/walk';
import { at, readList, readObject } from '../../input';

export function readName(name: unknown): string {
  return typeof name === 'string' && NAME.test(name)
    ? name
    : refuse('INVALID_FILTER', name, 'a GraphQL name. Use letters, digits and _');
}

/** Reads every key of an object as a name, with its value. */
export function readEntries<T>(input: unknown, read: (value: unknown, name: string) => T): T[] {
  return readObject(input, undefined, (object) =>
    Object.keys(object).map((key) => read(at(object, key), readName(key))),
  );
}

/** One value that is certainly there. Some versions of Hasura take a comparison with null for true. */
export function readScalar(value: unknown): unknown {
  if (['string', 'boolean', 'bigint'].includes(typeof value) || Number.isFinite(value)) return value;
  if (isDate(value) && !Number.isNaN(+value)) return value.toISOString();
  if (isObject(value) && markerKind(value) === 'EnumType' && value.value !== 'null')
    return new EnumType(readName(value.value));
  refuse('INVALID_VALUE', value, 'a value. Use a string, a number, a boolean, a Date or an EnumType');
}

/** A copy of JSON data, such as a row to insert. */
export function readData(value: unknown): unknown {
  if (value === null) return value;
  if (Array.isArray(value)) return readList(value, readData);
  return isRecord(value) && !markerKind(value) ? readRow(value) : readScalar(value);
}

export function readRow(input: unknown): RawObject {
  return Object.fromEntries(readEntries(input, (value, name) => [name, readData(value)] as const));
}
