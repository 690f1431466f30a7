import {
  getNamedType,
  getNullableType,
  isInputObjectType,
  isListType,
  isNonNullType,
  type GraphQLArgument,
  type GraphQLInputField,
  type GraphQLInputObjectType,
  type GraphQLSchema,
} from 'graphql';
import { isObject } from '../../../../walk/objects';
import { defaultOfKey } from '../../inputTypes';
import { isRowType } from '../../rows';

/** An argument, or a key of an input object. */
export type InputKey = GraphQLArgument | GraphQLInputField;

/** The names of inputs that hold a list's filters, and of those that hold such an input beside a sort and a page. */
const FILTER = /^(filters?|filterBy|where|conditions?|criteria)$/i;
const WRAPPER = /^(input|options|params|args|query|request)$/i;

/** The names of inputs in which a test may mean its opposite, or one of several alternatives. */
const CHANGES_MEANING = /^(not?|nor|none|or|any|every|negated?|exclu\w*|except|without|omit|ignore)$/;

export function objectOf({ type }: InputKey): GraphQLInputObjectType | undefined {
  const named = getNamedType(type);
  return isInputObjectType(named) ? named : undefined;
}

export function keysIn(type: GraphQLInputObjectType): InputKey[] {
  return Object.values(type.getFields());
}

export function takesList({ type }: InputKey): boolean {
  return isListType(getNullableType(type));
}

export function isRequired(key: InputKey): boolean {
  return isNonNullType(key.type) && defaultOfKey(key) === undefined;
}

/** Whether a key has a default that is more than null, an empty list or an empty object. */
export function hasDefault(key: InputKey): boolean {
  const value = defaultOfKey(key) ?? null;
  return isObject(value) || Array.isArray(value) ? Object.keys(value).length > 0 : value !== null;
}

/** Whether the server has a value for a key even if none is given, or else insists on one. */
export function isAlwaysThere(key: InputKey): boolean {
  return isNonNullType(key.type) || (defaultOfKey(key) ?? null) !== null;
}

export function isNamedAsFilter({ name }: InputKey): boolean {
  return FILTER.test(name);
}

export function isNamedAsWrapper({ name }: InputKey): boolean {
  return FILTER.test(name) || WRAPPER.test(name);
}

export function mayChangeMeaning({ name }: InputKey): boolean {
  return name.split(/_|(?<=[a-z])(?=[A-Z])/).some((word) => CHANGES_MEANING.test(word.toLowerCase()));
}

/** Whether an input is named for another type of row, as `UserFilter` is among the arguments of issues. */
export function isAboutOtherRows(
  schema: GraphQLSchema,
  { name }: GraphQLInputObjectType,
  row: string,
): boolean {
  const stem = name.replace(/^Nullable|_?(Collection)?(Filters?|Where)?_?(Input)?$/g, '');
  return stem !== row && isRowType(schema.getType(stem));
}
