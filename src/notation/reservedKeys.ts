import type { Cursor } from '../walk/Cursor';
import { hasKey, type RawObject } from '../walk/objects';

/**
 * The keys that configure a selection instead of naming a field.
 *
 * @example
 * Object.keys({ __args: { first: 5 }, id: true }).filter((key) => !configFields.includes(key));
 * // [ 'id' ]
 */
export const configFields: string[] = [
  '__args',
  '__alias',
  '__aliasFor',
  '__variables',
  '__directives',
  '__on',
  '__all_on',
  '__typeName',
  '__name',
];

const BUILT_IN_KEYS = 9;
const UNDERSCORE = 95;

export function isReserved(key: string): boolean {
  // Callers of json-to-graphql-query hide any key by adding it to the list. Until one does, most keys need no search.
  if (key.charCodeAt(0) !== UNDERSCORE && configFields.length <= BUILT_IN_KEYS) return false;
  return key === '__args' || configFields.includes(key);
}

/**
 * The reserved keys that an object has beside those that `Object.keys` lists: inherited ones, and a class's getters.
 * As in json-to-graphql-query they count, unless the object lists no key at all.
 */
export function hiddenKeysOf(node: RawObject): readonly string[] {
  const listed = Object.keys(node);
  return configFields.filter((key) => listed.length && hasKey(node, key) && !listed.includes(key));
}

export function isHidden(node: RawObject, key: string): boolean {
  return hiddenKeysOf(node).includes(key);
}

/** Whether a plain object has an `__args` that `for…in` misses. Without its arguments, a mutation may change every row. */
export function hasHiddenArguments(node: RawObject): boolean {
  return !!node.__args && isHidden(node, '__args');
}

/** The object itself, or if it has hidden keys, a shallow copy that lists them. */
export function withHiddenKeys(node: RawObject): RawObject {
  return hiddenKeysOf(node).reduce((copy, key) => ({ ...copy, [key]: node[key] }), node);
}

/** The value of a reserved key, whether it is the object's own or not. */
export function reservedValue(node: RawObject, key: string): unknown {
  return hasKey(node, key) ? node[key] : undefined;
}

/** Refuses the current key, which is reserved for another kind of object. */
export function refuseMisplaced(cursor: Cursor, key: string): never {
  const isOfOperation = key === '__name' || key === '__variables';
  // What looks like an operation is a field too, if a key beside it is one.
  const place = isOfOperation
    ? 'an operation. Move it there, and keep fields out of the top level'
    : 'a field. Move it there';
  cursor.fail('INVALID_QUERY', `${key} belongs on ${place}.`);
}
