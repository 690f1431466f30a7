import { EnumType, VariableType } from '../notation/markers';
import { isObject } from '../walk/objects';
import { mapEntries, mapItems, OMIT } from '../notation/objects';
import { readValue } from '../notation/tree/readValue';
import { resolve } from '../notation/values';
import { toJson } from '../request/variables';
import { entryOf, type Input } from './inputs';
import { misfit } from './misfit';

const ACCEPTS: Record<string, (value: unknown) => boolean> = {
  Int: (value) => typeof value === 'number' && value === (value | 0),
  Float: Number.isFinite,
  String: (value) => typeof value === 'string',
  Boolean: (value) => typeof value === 'boolean',
  ID: (value) => typeof value === 'string' || Number.isInteger(value),
};

/** Checks a literal, and gives the JSON that means the same in a variable of its type. References stay as they are. */
export function coerce(value: unknown, input: Input | undefined): unknown {
  if (value === undefined) return resolve(value, '');
  if (!input) misfit();
  if (value instanceof VariableType) return value;
  const token = typeof value === 'bigint' ? `${value}` : value instanceof EnumType && value.value;
  if (value === null || token === 'null') return input.isNonNull ? misfit() : null;
  if (Array.isArray(value) && input.item)
    return mapItems(value, (item) => coerce(resolve(item, '') ?? null, input.item));
  if (input.object) {
    if (token || !isObject(value) || Array.isArray(value)) misfit();
    return mapEntries(value, (key) => {
      const json = coerce(value[key], entryOf(input, key));
      return json === undefined ? OMIT : json;
    });
  }
  const json = token ? toJson(value) : value;
  if (input.enum) return typeof json === 'string' && input.enum.getValue(json) ? json : misfit();
  // A custom scalar takes anything, but for `undefined` where the walk refuses that.
  if (!input.builtIn) return hasVariable(value) ? value : toJson(readValue(value, ''));
  // What is still a string is an enum value, or the digits of a long number, which suit only an ID.
  const isDigits = input.builtIn === 'ID' && token && /^-?\d+$/.test(token);
  const scalar = token && typeof json === 'string' && !isDigits ? Number(token) : json;
  return ACCEPTS[input.builtIn]!(scalar) ? scalar : misfit();
}

export function hasVariable(value: unknown): boolean {
  return isObject(value) && (value instanceof VariableType || Object.values(value).some(hasVariable));
}
