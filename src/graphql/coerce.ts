import { isFile } from '../notation/files';
import { EnumType, VariableType } from '../notation/markers';
import { refuseUndefined } from '../notation/values';
import { fromToken, toJson, type JsonRules } from '../request/toJson';
import { mapEntries, mapItems, OMIT } from '../walk/copy';
import type { Cursor } from '../walk/Cursor';
import { isObject } from '../walk/objects';
import { checkTakesFile, entryOf, type Input } from './inputs';
import { misfit } from './misfit';

const ACCEPTS: Record<string, (value: unknown) => boolean> = {
  Int: (value) => typeof value === 'number' && value === (value | 0),
  Float: Number.isFinite,
  String: (value) => typeof value === 'string',
  Boolean: (value) => typeof value === 'boolean',
  ID: (value) => typeof value === 'string' || Number.isInteger(value),
};

/** Checks a literal, and gives the JSON that means the same in a variable of its type. References stay as they are. */
export function coerce(cursor: Cursor, rules: JsonRules, value: unknown, input: Input | undefined): unknown {
  if (value === undefined) return rules.omitsUndefined ? undefined : refuseUndefined(cursor);
  if (!input) misfit(cursor);
  if (value instanceof VariableType) return value;
  if (isFile(value)) {
    checkTakesFile(cursor, input, value);
    return value;
  }
  const token = tokenOf(value);
  if (value === null || token === 'null') return input.isNonNull ? misfit(cursor) : null;
  if (Array.isArray(value) && input.item)
    return withoutUndefined(mapItems(cursor, value, (item) => coerce(cursor, rules, item, input.item)));
  if (input.object) {
    if (token || !isObject(value) || Array.isArray(value)) misfit(cursor);
    return mapEntries(cursor, value, (key) => {
      const json = coerce(cursor, rules, value[key], entryOf(input, key));
      return json === undefined ? OMIT : json;
    });
  }
  const json = token ? fromToken(token) : value;
  if (input.enum) return typeof json === 'string' && input.enum.getValue(json) ? json : misfit(cursor);
  // A custom scalar takes anything, but for `undefined` where the operation refuses that.
  if (!input.builtIn) return hasVariable(value) ? value : toJson(cursor, rules, value, '');
  // What is still a string is an enum value, or the digits of a long number, which suit only an ID.
  const isDigits = input.builtIn === 'ID' && token && /^-?\d+$/.test(token);
  const scalar = token && typeof json === 'string' && !isDigits ? Number(token) : json;
  return ACCEPTS[input.builtIn]!(scalar) ? scalar : misfit(cursor);
}

/** A list in a literal closes up around `undefined`, and must mean the same in a variable. */
export function withoutUndefined(items: readonly unknown[]): unknown[] {
  return items.filter((item) => item !== undefined);
}

/** The text of a value that JSON has no way to hold as it is. */
function tokenOf(value: unknown): string | undefined {
  if (typeof value === 'bigint') return String(value);
  return value instanceof EnumType ? value.value : undefined;
}

export function hasVariable(value: unknown): boolean {
  return (
    isObject(value) &&
    !isFile(value) &&
    (value instanceof VariableType || Object.values(value).some(hasVariable))
  );
}
