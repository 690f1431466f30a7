import type { Cursor } from './Cursor';
import { setKey, type RawObject } from './objects';

/** Roughly the bytes that a copied value takes. Counting them keeps a doubled branch from filling the heap. */
export const VALUE_COST = 32;

/** What a key maps to in `mapEntries` to be left out. */
export const OMIT = /* @__PURE__ */ Symbol();

/** Copies a list, with the cursor at each item in turn. A hole counts as `undefined`. */
export function mapItems<Item, T>(
  cursor: Cursor,
  list: readonly Item[],
  map: (item: Item, index: number) => T,
): T[] {
  const results: T[] = [];
  cursor.spend(list.length * VALUE_COST);
  cursor.enter(list);
  for (let index = 0; index < list.length; index++) {
    cursor.visit(index);
    results.push(map(list[index] as Item, index));
  }
  cursor.leave();
  return results;
}

/** Copies an object, with the cursor at each key in turn. */
export function mapEntries(
  cursor: Cursor,
  object: RawObject,
  map: (key: string) => unknown,
  keys: readonly string[] = Object.keys(object),
): Record<string, unknown> {
  const result = {};
  cursor.spend(keys.length * VALUE_COST);
  cursor.enter(object);
  for (const key of keys) {
    cursor.visit(key);
    const value = map(key);
    if (value !== OMIT) setKey(result, key, value);
  }
  cursor.leave();
  return result;
}
