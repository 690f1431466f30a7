import { expectRecord } from '../notation/objects';
import { readName } from '../notation/tree/readValue';
import { pass } from '../notation/tree/traverse';
import type { Literals } from '../typing/literals';

/**
 * Makes a fragment object for `__all_on`. Its definition is printed once, wherever and however often it is used.
 *
 * @example
 * jsonToGraphQLQuery({ query: { boats: { __all_on: [fragment('Bits', 'Boat', { name: true })] } } });
 * // query { boats { ...Bits } } fragment Bits on Boat { name }
 */
export function fragment<const S extends Literals | object, TypeName extends string = string>(
  name: string,
  typeName: TypeName,
  selection: S,
): S & { __name: string; __typeName: TypeName } {
  return pass({}, 'fragment', () => ({
    ...(expectRecord(selection) as S),
    __name: readName(name),
    __typeName: readName(typeName) as TypeName,
  }));
}
