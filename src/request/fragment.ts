import { checkName } from '../notation/checkText';
import { expectRecord } from '../notation/nodes';
import { strictOptions } from '../notation/options';
import { withHiddenKeys } from '../notation/reservedKeys';
import type { Literals } from '../typing/literals';
import { walkUnder } from '../walk/Cursor';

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
  return walkUnder('fragment', {}, (cursor) => ({
    ...(withHiddenKeys(expectRecord(cursor, selection)) as S),
    __name: checkName(cursor, strictOptions(), name),
    __typeName: checkName(cursor, strictOptions(), typeName) as TypeName,
  }));
}
