import { markerKind } from './markers';
import { isObject } from '../walk/objects';
import { refuse, visit, walk } from './walk';

/** Applies `toJSON` and the rule for `undefined`. */
export function resolve(value: unknown, key: string | number): unknown {
  while (isObject(value) && typeof value.toJSON === 'function' && !markerKind(value)) {
    const json = (value.toJSON as (key: string) => unknown)('' + key);
    // An invalid date, native or a library's, would pass as null.
    if (json === null && Number.isNaN(value.valueOf?.()))
      refuse('INVALID_VALUE', value, 'a valid date. Use one');
    if (json === value) break;
    value = json;
    visit(key);
  }
  // Leaving `id` out of `where: { id: undefined }` would make a mutation delete every row.
  if (value === undefined && !walk.omits) {
    refuse('UNDEFINED_VALUE', value, 'safe to leave out here. Use a value, or set undefinedArgs: "omit"');
  }
  return value;
}

/** Whether JavaScript and GraphQL spell a value the same way. */
export function isLiteral(value: unknown): value is number | boolean | bigint | null {
  return Number.isFinite(value) || typeof value === 'boolean' || value === null || typeof value === 'bigint';
}
