import { getNamedType } from 'graphql';
import type { ListField } from '../Family';
import { argumentOf, keyOf, keysOf } from '../inputTypes';

// The questions by which a family is recognised.

export function hasArguments({ field }: ListField, ...names: string[]): boolean {
  return names.every((name) => argumentOf(field, name));
}

/** Whether some column of the filter has one of these operators. */
export function hasOperator({ filter }: ListField, ...names: string[]): boolean {
  return keysOf(filter).some(
    ({ type }) => getNamedType(type) !== filter && names.some((name) => keyOf(type, name)),
  );
}
