import {
  getNamedType,
  isInputObjectType,
  type GraphQLArgument,
  type GraphQLInputField,
  type GraphQLType,
} from 'graphql';
import type { Root } from './Family';
import type { Field } from './rows';

// The questions by which a family is recognised.

export function argumentOf(field: Field, name: string): GraphQLArgument | undefined {
  return field.args.find((argument) => argument.name === name);
}

export function hasArguments({ field }: Root, ...names: string[]): boolean {
  return names.every((name) => argumentOf(field, name));
}

/** Whether some column of the filter has one of these operators. */
export function hasOperator({ filter }: Root, ...names: string[]): boolean {
  return keysOf(filter).some(
    ({ type }) => getNamedType(type) !== filter && names.some((name) => keyOf(type, name)),
  );
}

/** The keys of an input object, which may be in a list. Any other type has none. */
export function keysOf(type: GraphQLType | undefined): GraphQLInputField[] {
  const named = getNamedType(type);
  return isInputObjectType(named) ? Object.values(named.getFields()) : [];
}

export function keyOf(type: GraphQLType | undefined, name: string): GraphQLInputField | undefined {
  const named = getNamedType(type);
  return isInputObjectType(named) ? named.getFields()[name] : undefined;
}
