import { checkText } from '../checkText';
import { LONE_SURROGATE, NAME, ONE_TOKEN, VARIABLE } from '../keyForms';
import { EnumType, markerKind, VariableType } from '../markers';
import { expectRecord, isObject, isRecord, mapEntries, mapItems, OMIT, type RawObject } from '../objects';
import { isLiteral, resolve } from '../values';
import { isVariable } from '../variable';
import { refuse, spend, walk } from '../walk';

export function readName(name: unknown): string {
  return checkText(
    name,
    typeof name === 'string' && NAME.test(name),
    'a GraphQL name. Rename it, use a variable',
  );
}

/** Copies arguments. Unlike input objects they may inherit, and their own `toJSON` does not count. */
export function readArguments(value: unknown): RawObject {
  const args = expectRecord(value);
  const keys = Object.keys(args);
  if (Object.getPrototypeOf(args) !== Object.prototype) {
    for (const key in args) if (!keys.includes(key) && !(key in {})) keys.push(key);
  }
  return readEntries(args, keys);
}

/** Checks and copies a value. Its keys are left for the printer to check, since a variable's need not be names. */
export function readValue(input: unknown, key: string | number): unknown {
  if (isVariable(input)) return input;
  const value = resolve(input, key);
  if (typeof value === 'string') {
    spend(value.length);
    return LONE_SURROGATE.test(value)
      ? refuse('INVALID_VALUE', value, 'valid Unicode. Use toWellFormed()')
      : value;
  }
  if (value === undefined || isLiteral(value)) return value;
  if (Array.isArray(value)) return mapItems(value, readValue);
  const kind = isObject(value) && value.constructor !== Object && markerKind(value);
  if (kind) return readMarker(kind, value.value);
  return isRecord(value)
    ? readEntries(value)
    : refuse('INVALID_VALUE', value, 'a GraphQL value. Use JSON data');
}

function readEntries(object: RawObject, keys?: string[]): RawObject {
  const ignored = walk.options.ignoreArgs;
  return mapEntries(
    object,
    (key) => (ignored && ignored.includes(key) ? OMIT : readValue(object[key], key)),
    keys,
  );
}

function readMarker(kind: string, token: unknown): EnumType | VariableType {
  if (kind !== 'EnumType') return new VariableType(readName(token));
  if (isLiteral(token)) return new EnumType(`${token}`);
  const text = checkText(
    token,
    typeof token === 'string' && ONE_TOKEN.test(token),
    'one token. Use a string',
  );
  return VARIABLE.test(text) ? new VariableType(text.slice(1)) : new EnumType(text);
}
