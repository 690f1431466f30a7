import {
  getNamedType,
  isInputObjectType,
  valueFromASTUntyped,
  type GraphQLArgument,
  type GraphQLInputField,
  type GraphQLInputObjectType,
  type GraphQLType,
  type ValueNode,
} from 'graphql';
import type { Args } from '../../filter/server/Dialect';
import { isRecord } from '../../walk/objects';
import type { SchemaField } from './rows';

// Looks into a field's arguments and their input types. Each gives nothing where there is no such part.

export function argumentOf(field: SchemaField, name: string): GraphQLArgument | undefined {
  return field.args.find((argument) => argument.name === name);
}

export function defaultOf(field: SchemaField, name: string): unknown {
  const argument = argumentOf(field, name);
  return argument && defaultOfKey(argument);
}

/** The default of an argument or an input's key. graphql 17 keeps it in `default`, as a value or as it was written. */
export function defaultOfKey(key: {
  defaultValue?: unknown;
  default?: { value?: unknown; literal?: ValueNode };
}): unknown {
  const { value, literal } = key.default ?? {};
  return literal ? valueFromASTUntyped(literal) : (value ?? key.defaultValue);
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

/** The input object that a key takes, if it takes one. */
export function inputObjectOf(key: GraphQLInputField | undefined): GraphQLInputObjectType | undefined {
  const named = getNamedType(key?.type);
  return isInputObjectType(named) ? named : undefined;
}

/** Whether a field has these arguments, with all their keys. */
export function takesArguments(field: SchemaField, args: Args): boolean {
  const fits = (type: GraphQLType | undefined, value: unknown): boolean =>
    !!type &&
    Object.entries(isRecord(value) ? value : {}).every(([key, inner]) => fits(keyOf(type, key)?.type, inner));
  return Object.entries(args).every(([name, value]) => fits(argumentOf(field, name)?.type, value));
}
