import type { Cursor } from '../walk/Cursor';
import { describe } from '../walk/describe';
import { hasOwn, isDate, isObject, isRecord, type RawObject } from '../walk/objects';
import type { Options } from './options';

// What the values in a query object stand for, outside arguments.

export function expectRecord(cursor: Cursor, value: unknown): RawObject {
  // PHP and Lua write an empty object as [].
  if (isRecord(value) || (Array.isArray(value) && !value.length)) return value as RawObject;
  cursor.refuse('INVALID_QUERY', value, 'is not valid here. Give a plain object.');
}

/** The selection in a field's value, or nothing for a leaf. A list is sample data: its first object counts. */
export function selectionOf(cursor: Cursor, value: unknown): RawObject | undefined {
  if (!Array.isArray(value)) return isObject(value) ? value : undefined;
  let found: RawObject | undefined;
  cursor.enter(value);
  for (let index = 0; !found && index < value.length; index++) {
    cursor.visit(index);
    const item: unknown = cursor.note(value[index]);
    if (!isDate(item)) found = selectionOf(cursor, item);
  }
  cursor.leave();
  return found;
}

/** Whether an object without selections disappears instead of being a leaf: it is `{}`, or all in it is `false`. */
export function isSwitchedOff(node: RawObject, { includeFalsyKeys }: Options): boolean {
  // This asks for a descriptor, because the getter of an ignored key must not run.
  const isFalse = (key: string): boolean => Object.getOwnPropertyDescriptor(node, key)?.value === false;
  return !isDate(node) && Object.keys(node).every((key) => !includeFalsyKeys && isFalse(key));
}

/** Visits a value that is one item or a list of them, as under `__on`. Falsy items are switched off. */
export function forEachItem(cursor: Cursor, value: unknown, use: (item: unknown) => void): void {
  if (!Array.isArray(value)) {
    if (value) use(value);
    return;
  }
  cursor.enter(value);
  for (let index = 0; index < value.length; index++) {
    cursor.visit(index);
    forEachItem(cursor, cursor.note(value[index]), use);
  }
  cursor.leave();
}

/** Visits the entries of a value that must be an object: its own, or all that `counts` takes. */
export function forEachEntry(
  cursor: Cursor,
  value: unknown,
  use: (key: string, value: unknown) => void,
  counts = hasOwn,
): void {
  const object = expectRecord(cursor, value);
  cursor.enter(object);
  for (const key in object) {
    if (!counts(object, key)) continue;
    cursor.visit(key);
    use(key, cursor.note(object[key]));
  }
  cursor.leave();
}

export function refuseFragmentClash(cursor: Cursor, name: string): never {
  cursor.fail('CONFLICT', `${describe(name)} is not a unique fragment name. Rename it.`);
}
