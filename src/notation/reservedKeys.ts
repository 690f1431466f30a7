import type { Cursor } from '../walk/Cursor';
import { hasKey, type RawObject } from '../walk/objects';

const RESERVED_KEYS = [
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

/**
 * The keys that configure a selection instead of naming a field.
 *
 * @example
 * Object.keys({ __args: { first: 5 }, id: true }).filter((key) => !configFields.includes(key));
 * // [ 'id' ]
 */
export const configFields: string[] = /* @__PURE__ */ RESERVED_KEYS.slice();

const UNDERSCORE = 95;

export function isReserved(key: string): boolean {
  // Callers of json-to-graphql-query hide any key by adding it to the list. Until one does, most keys need no search.
  if (key.charCodeAt(0) !== UNDERSCORE && configFields.length <= RESERVED_KEYS.length) return false;
  return key === '__args' || key === '__aliasFor' || configFields.includes(key);
}

/**
 * The reserved keys that an object has beside those that `Object.keys` lists: inherited ones, and a class's getters.
 * As in json-to-graphql-query they count, unless the object lists no key at all.
 */
export function hiddenKeysOf(node: RawObject): readonly string[] {
  const listed = Object.keys(node);
  return RESERVED_KEYS.filter((key) => listed.length && hasKey(node, key) && !listed.includes(key));
}

/** Whether a plain object has an `__args` that `for…in` misses. Without its arguments, a mutation may change every row. */
export function hasHiddenArguments(node: RawObject): boolean {
  return !!node.__args && hiddenKeysOf(node).includes('__args');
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
  const owner = key === '__name' || key === '__variables' ? 'an operation' : 'a field';
  // A top-level key that looks like an operation is a field if another key beside it is one.
  const isInBareSelection = owner === 'an operation' && cursor.path().length === 2;
  const wayOut = isInBareSelection ? 'Leave only operations at the top level.' : 'Move it there.';
  cursor.fail('INVALID_QUERY', `${key} belongs on ${owner}. ${wayOut}`);
}
