import { isInputType, type GraphQLSchema } from 'graphql';
import { isVariable } from '../../notation/isVariable';
import { markerKind } from '../../notation/markers';
import { applyToJSON } from '../../notation/values';
import type { Variable } from '../../notation/variable';
import { mapEntries, mapItems, OMIT } from '../../walk/copy';
import { walkUnder, type Cursor } from '../../walk/Cursor';
import { describe } from '../../walk/describe';
import type { Limits } from '../../walk/limits';
import { isObject, isRecord } from '../../walk/objects';
import { QueryError } from '../../walk/QueryError';
import { entryOf, inputOf, type Input } from '../inputs';

interface Pruner {
  readonly cursor: Cursor;
  /** The copy of each marker. One that is used twice is one variable, and must stay so. */
  readonly markers: Map<Variable, Variable>;
}

export function pruneInput(schema: GraphQLSchema, typeName: string, value: unknown, limits: Limits): unknown {
  // Any value may be a list, so the brackets of a variable's type say nothing here.
  const type = schema.getType(String(typeName).replace(/[[\]!\s]/g, ''));
  if (!isInputType(type)) {
    const message = `${describe(typeName)} is not an input type of the schema. Give the type of the argument.`;
    throw new QueryError('INVALID_OPTION', message);
  }
  return walkUnder(type.name, limits, (cursor) =>
    pruneValue({ cursor, markers: new Map() }, value, inputOf(type), type.name),
  );
}

/** A value that does not fit its type stays as it is, for `validate` or the server to refuse. */
function pruneValue(pruner: Pruner, given: unknown, input: Input, key: string | number): unknown {
  const { cursor } = pruner;
  if (!isObject(given) || markerKind(given)) return given;
  if (!input.object) {
    const { item } = input;
    if (!item || !Array.isArray(given)) return given;
    return mapItems(cursor, given, (each, index) => pruneValue(pruner, each, item, index));
  }
  if (isVariable(given)) return pruneMarker(pruner, given, input, key);
  // What is sent of an ORM's row is what its `toJSON` gives.
  const value = applyToJSON(cursor, given, key);
  if (Array.isArray(value))
    return mapItems(cursor, value, (item, index) => pruneValue(pruner, item, input, index));
  if (!isRecord(value)) return given;
  return mapEntries(cursor, value, (name) => {
    const entry = entryOf(input, name);
    return entry ? pruneValue(pruner, value[name], entry, name) : OMIT;
  });
}

function pruneMarker(pruner: Pruner, marker: Variable, input: Input, key: string | number): Variable {
  if (!isObject(marker.value)) return marker;
  const copy = pruner.markers.get(marker) ?? {
    ...marker,
    value: pruneValue(pruner, marker.value, input, key),
  };
  pruner.markers.set(marker, copy);
  return copy;
}
