import { isInputType, type GraphQLSchema } from 'graphql';
import { isVariable } from '../../notation/isVariable';
import { markerKind } from '../../notation/markers';
import { applyToJSON } from '../../notation/values';
import { mapEntries, mapItems, OMIT } from '../../walk/copy';
import { walkUnder, type Cursor } from '../../walk/Cursor';
import { describe } from '../../walk/describe';
import type { Limits } from '../../walk/limits';
import { isObject, isRecord } from '../../walk/objects';
import { QueryError } from '../../walk/QueryError';
import { entryOf, inputOf, type Input } from '../inputs';

export function pruneInput(schema: GraphQLSchema, typeName: string, value: unknown, limits: Limits): unknown {
  // Any value may be a list, so the brackets of a variable's type say nothing here.
  const type = schema.getType(String(typeName).replace(/[[\]!\s]/g, ''));
  if (!isInputType(type)) {
    const message = `${describe(typeName)} is not an input type of the schema. Give the type of the argument.`;
    throw new QueryError('INVALID_OPTION', message);
  }
  return walkUnder(type.name, limits, (cursor) => pruneValue(cursor, value, inputOf(type), type.name));
}

/** A value that does not fit its type stays as it is, for `validate` or the server to refuse. */
function pruneValue(cursor: Cursor, given: unknown, input: Input, key: string | number): unknown {
  if (!isObject(given) || markerKind(given)) return given;
  if (!input.object) {
    const { item } = input;
    if (!item || !Array.isArray(given)) return given;
    return mapItems(cursor, given, (each, index) => pruneValue(cursor, each, item, index));
  }
  if (isVariable(given))
    return isObject(given.value) ? { ...given, value: pruneValue(cursor, given.value, input, key) } : given;
  // What is sent of an ORM's row is what its `toJSON` gives.
  const value = applyToJSON(cursor, given, key);
  if (Array.isArray(value))
    return mapItems(cursor, value, (item, index) => pruneValue(cursor, item, input, index));
  if (!isRecord(value)) return given;
  return mapEntries(cursor, value, (name) => {
    const entry = entryOf(input, name);
    return entry ? pruneValue(cursor, value[name], entry, name) : OMIT;
  });
}
