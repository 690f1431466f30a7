import {
  getNamedType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isListType,
  isNonNullType,
  isSpecifiedScalarType,
  type GraphQLArgument,
  type GraphQLEnumType,
  type GraphQLInputObjectType,
  type GraphQLInputType,
} from 'graphql';
import type { Cursor } from '../walk/Cursor';

/** What is known of an input type. graphql-js's `isListType` and the like are too slow to ask for every value. */
export interface Input {
  /** As a variable declares it. */
  readonly text: string;
  readonly isNonNull: boolean;
  /** The type of its items, if it is a list. */
  readonly item: Input | undefined;
  // The rest describes the type inside any lists, since one value may stand for a list of one. A custom scalar has none.
  readonly object: GraphQLInputObjectType | undefined;
  readonly enum: GraphQLEnumType | undefined;
  readonly builtIn: string | undefined;
}

// eslint-disable-next-line no-restricted-syntax -- facts of a type that never changes, which go when the type goes
const inputs = /* @__PURE__ */ new WeakMap<GraphQLInputType, Input>();

export function inputOf(type: GraphQLInputType): Input {
  const known = inputs.get(type);
  if (known) return known;
  const input = study(type);
  inputs.set(type, input);
  return input;
}

export function argumentOf(known: readonly GraphQLArgument[], key: string): Input | undefined {
  const argument = known.find(({ name }) => name === key);
  return argument && inputOf(argument.type);
}

export function entryOf(input: Input | undefined, key: string): Input | undefined {
  const field = input?.object?.getFields()[key];
  return field && inputOf(field.type);
}

/** Only a custom scalar, such as `Upload`, takes a file. */
export function checkTakesFile(cursor: Cursor, input: Input | undefined, file: Blob): void {
  const name = input?.builtIn ?? input?.enum?.name ?? input?.object?.name;
  if (name) cursor.refuse('INVALID_VALUE', file, `does not fit ${name}. Use a scalar such as Upload.`);
}

function study(type: GraphQLInputType): Input {
  const [nullable, named] = [getNullableType(type), getNamedType(type)];
  return {
    text: String(type),
    isNonNull: isNonNullType(type),
    item: isListType(nullable) ? inputOf(nullable.ofType) : undefined,
    object: isInputObjectType(named) ? named : undefined,
    enum: isEnumType(named) ? named : undefined,
    builtIn: isSpecifiedScalarType(named) ? named.name : undefined,
  };
}
