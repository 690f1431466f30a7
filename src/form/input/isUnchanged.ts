import { compareDigits } from '../../filter/meaning/compare';
import { isoOf, UTC } from '../../filter/meaning/time';
import { isFile } from '../../notation/files';
import { under, walk, type Cursor } from '../../walk/Cursor';
import { isObject, ownValue } from '../../walk/objects';
import { dataOf, isNoFile } from '../values';
import { groupOf, isEmpty } from './gather';
import { fieldOf, setterOf, type Type } from './InputType';
import { itemsOf } from './itemsOf';
import type { Reader } from './Reader';
import { readLeaf, withLineFeeds } from './readLeaf';

/** Where the day, the minute, the second and the millisecond end in an ISO time. */
const CLOCK_LENGTHS = [10, 16, 19, 23];

/** A field that holds the changes to the row itself, as in `{ id, orderPatch }`. The fetched row has no such key. */
export const PATCH_KEY = /^(patch|update|_set)$|Patch$/;

/** Whether a value is what the fetched row had, as far as an input can show it. A field that the input lacks has no type. */
export function isUnchanged(
  reader: Reader,
  value: unknown,
  fetched: unknown,
  type: Type | undefined,
): boolean {
  const { cursor, types } = reader;
  const given = dataOf(value);
  const before = dataOf(fetched);
  if (given === before || given === undefined || isNoFile(given)) return true;
  if (before === undefined) return false;
  // A form shows null as it shows '', false and an empty list.
  if (before === null)
    return isEmpty(given) || (Array.isArray(given) && reader.isForm && given.every(isEmpty));
  if (before === '' && isEmpty(given)) return true;
  if (type?.kind) return isSameLeaf(reader, given, before, type);

  const fields = groupOf(given);
  const setter = type && !fields && setterOf(types, type);
  if (setter) return isUnchanged(reader, given, before, setter);
  if (Array.isArray(before) && given !== null) {
    const items = itemsOf(reader, given, type?.item);
    return (
      items.length === before.length &&
      items.every(([index, item], place) =>
        under(cursor, index, () => isUnchanged(reader, item, before[place], type?.item)),
      )
    );
  }
  if (!fields) return isSameText(given, before);
  return [...fields].every(([key, inner]) => {
    // To connect the row that is there already, or to set the value that is, changes nothing.
    const own = ownValue(before, key);
    const isCommand = key === 'connect' || key === 'set' || PATCH_KEY.test(key);
    const old = own === undefined && isCommand ? before : own;
    return under(cursor, key, () => isUnchanged(reader, inner, old, type && fieldOf(types, type, key)));
  });
}

/** A fetched value as its input takes it. Many inputs take the id of a row where the query gives the row. */
export function asFetched(before: unknown, { item, kind }: Type): unknown {
  if (item && Array.isArray(before)) return before.map((inner) => asFetched(inner, item));
  return kind === 'ID' || kind === 'Int' || kind === 'UUID' ? (ownValue(before, 'id') ?? before) : before;
}

function isSameLeaf(reader: Reader, given: unknown, before: unknown, type: Type): boolean {
  if (isSameData(reader.cursor, given, before)) return true;
  const old = readFetched(reader, asFetched(before, type), type);
  if (type.kind === 'DateTime' && showsInstant(reader, given, old)) return true;
  const value = readLeaf(reader, given, type, before);
  if (typeof value !== 'string' || typeof old !== 'string') return isSameData(reader.cursor, value, old);
  if (type.kind === 'Decimal') return compareDigits(value, old) === 0;
  // A time input leaves out seconds that are zero.
  const texts = type.kind === 'Opaque' ? [value, `${value}:00`] : [value];
  return texts.map(withLineFeeds).includes(withLineFeeds(old));
}

/** A server's time without an offset is in UTC. A value that the input type does not take is kept as it came. */
function readFetched(reader: Reader, before: unknown, type: Type): unknown {
  try {
    return walk({}, (cursor) => readLeaf({ ...reader, cursor, zone: UTC, isForm: false }, before, type));
  } catch {
    return before;
  }
}

/** An input shows an instant on the user's clock, to the day, the minute or the second. A Date has no microseconds. */
function showsInstant({ zone }: Reader, given: unknown, old: unknown): boolean {
  const instant = Date.parse(String(old));
  if (typeof given !== 'string' || Number.isNaN(instant)) return false;
  const clock = isoOf(instant + zone.offsetAt(instant));
  return given === isoOf(instant) || CLOCK_LENGTHS.some((length) => given === clock.slice(0, length));
}

/** Compares JSON, whatever the order of its keys. */
export function isSameData(cursor: Cursor, left: unknown, right: unknown): boolean {
  const [a, b] = [left, right].map(dataOf);
  if (!isObject(a) || !isObject(b) || isFile(a)) return a === b;
  const keys = Object.keys(a);
  return (
    Array.isArray(a) === Array.isArray(b) &&
    keys.length === Object.keys(b).length &&
    keys.every((key) => under(cursor, key, () => isSameData(cursor, a[key], ownValue(b, key))))
  );
}

function isSameText(a: unknown, b: unknown): boolean {
  const isPlain = [a, b].every((side) => typeof side !== 'object');
  return isPlain && withLineFeeds(String(a)) === withLineFeeds(String(b));
}
