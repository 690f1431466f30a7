import { isDate, isObject, isRecord, setKey, type RawObject } from '../walk/objects';
import { enter, leave, refuse, spend, visit, walk } from './walk';

export function expectRecord(value: unknown): RawObject {
  // PHP and Lua write an empty object as [].
  return isRecord(value) || (Array.isArray(value) && !value.length)
    ? (value as RawObject)
    : refuse('INVALID_QUERY', value, 'a plain object. Use one');
}

/** The selection in a field's value, or nothing for a leaf. A list is sample data: its first object counts. */
export function selectionOf(value: unknown): RawObject | false {
  if (!Array.isArray(value)) return isObject(value) && value;
  let selection: RawObject | false = false;
  enter(value);
  for (let index = 0; !selection && index < value.length; index++) {
    visit(index);
    selection = !isDate(value[index]) && selectionOf(value[index]);
  }
  leave();
  return selection;
}

/** Whether an object without selections disappears instead of being a leaf: it is `{}`, or all in it is `false`. */
export function isSwitchedOff(node: RawObject): boolean {
  return (
    !isDate(node) &&
    // A descriptor, because the getter of an ignored key must not run.
    Object.keys(node).every(
      (key) => !walk.options.includeFalsyKeys && Object.getOwnPropertyDescriptor(node, key)!.value === false,
    )
  );
}

/** Roughly the bytes that a copied value takes. Counting them keeps a doubled branch from filling the heap. */
export const VALUE_COST = 32;

/** Copies a list, as part of the walk. */
export function mapItems<T>(list: readonly unknown[], map: (item: unknown, index: number) => T): T[] {
  spend(list.length * VALUE_COST);
  enter(list);
  const results = Array.from(list, (item, index) => (visit(index), map(item, index)));
  leave();
  return results;
}

/** Copies an object, as part of the walk. Keys that map to `OMIT` are left out. */
export function mapEntries(
  object: RawObject,
  map: (key: string) => unknown,
  keys = Object.keys(object),
): Record<string, unknown> {
  const result = {};
  spend(keys.length * VALUE_COST);
  enter(object);
  for (const key of keys) {
    visit(key);
    const value = map(key);
    if (value !== OMIT) setKey(result, key, value);
  }
  leave();
  return result;
}

export const OMIT = /* @__PURE__ */ Symbol();
