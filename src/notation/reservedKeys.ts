import { fail } from './walk';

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

const enum Known {
  Keys = 9,
  Underscore = 95,
}

export function isReserved(key: string): boolean {
  // All but the last test is for speed. Callers of json-to-graphql-query can hide any key by adding it to the list.
  return (
    (key.charCodeAt(0) === Known.Underscore || configFields.length > Known.Keys) &&
    (key === '__args' || key === '__aliasFor' || configFields.includes(key))
  );
}

export function refuseKey(): never {
  fail('INVALID_QUERY', 'This key does not belong here. Move it.');
}
