import {
  getNamedType,
  getNullableType,
  isEnumType,
  isInputObjectType,
  isListType,
  isNonNullType,
  isSpecifiedScalarType,
  type GraphQLArgument,
  type GraphQLInputType,
} from 'graphql';
import { EnumType, VariableType } from '../notation/markers';
import { isObject, mapEntries, mapItems, type RawObject } from '../notation/objects';
import { readValue } from '../notation/tree/readValue';
import { resolve } from '../notation/values';
import { fail } from '../notation/walk';
import { toJson } from '../request/variables';

// Argument values, read by their types.

export const MISFIT = 'This does not fit the schema. Check it with validate.';

/** Where a query and its schema part ways. `validate` then has the words for it. */
export function misfit(): never {
  fail('INVALID_QUERY', MISFIT);
}

export function typeIn(known: readonly GraphQLArgument[], key: string): GraphQLInputType | undefined {
  return known.find(({ name }) => name === key)?.type;
}

function isInputObject(value: unknown): value is RawObject {
  return (
    isObject(value) && !Array.isArray(value) && !(value instanceof EnumType || value instanceof VariableType)
  );
}

export function hasVariable(value: unknown): boolean {
  return isObject(value) && (value instanceof VariableType || Object.values(value).some(hasVariable));
}

/** The type of a list's items. One that is no list takes no list, unless it is a custom scalar. */
export function itemTypeOf(type: GraphQLInputType | undefined): GraphQLInputType | undefined {
  const nullable = getNullableType(type);
  return isListType(nullable) ? (nullable.ofType as GraphQLInputType) : undefined;
}

/** The type of an input object's field. GraphQL lets the object stand for a list of one. */
export function entryTypeOf(type: GraphQLInputType | undefined, key: string): GraphQLInputType | undefined {
  const named = getNamedType(type);
  return isInputObjectType(named) ? named.getFields()[key]?.type : undefined;
}

export function isCustomScalar(type: GraphQLInputType): boolean {
  const named = getNamedType(type);
  return !isEnumType(named) && !isInputObjectType(named) && !isSpecifiedScalarType(named);
}

const ACCEPTS: Record<string, (value: unknown) => boolean> = {
  Int: (value) => typeof value === 'number' && value === (value | 0),
  Float: Number.isFinite,
  String: (value) => typeof value === 'string',
  Boolean: (value) => typeof value === 'boolean',
  ID: (value) => typeof value === 'string' || Number.isInteger(value),
};

/** Checks a literal, and spells it as a variable of its type takes it. References stay, and so does `undefined` where the walk omits it. */
export function coerce(value: unknown, type: GraphQLInputType | undefined): unknown {
  if (value === undefined) return resolve(value, '');
  if (value instanceof VariableType) return value;
  if (!type) misfit();
  const token = typeof value === 'bigint' ? `${value}` : value instanceof EnumType && value.value;
  if (value === null || token === 'null') return isNonNullType(type) ? misfit() : null;
  const itemType = itemTypeOf(type);
  if (Array.isArray(value) && itemType) return mapItems(value, (item) => coerce(item, itemType));
  if (isCustomScalar(type)) return readValue(value, '');
  const named = getNamedType(type);
  if (isInputObjectType(named))
    return isInputObject(value)
      ? mapEntries(value, (key) => coerce(value[key], entryTypeOf(named, key)))
      : misfit();
  const json = token ? toJson(value) : value;
  if (isEnumType(named)) return typeof json === 'string' && named.getValue(json) ? json : misfit();
  if (token && /^[_a-z]/i.test(token) && token === json) misfit();
  // JSON has the digits of a long number as a string, which suits only an ID.
  const scalar = token && typeof json === 'string' && named.name !== 'ID' ? Number(token) : json;
  return ACCEPTS[named.name]!(scalar) ? scalar : misfit();
}
