import { checkText } from '../checkText';
import { LONE_SURROGATE, ONE_TOKEN, VARIABLE } from '../keyForms';
import { EnumType, markerKind, type VariableType } from '../markers';
import { expectRecord, mapItems, VALUE_COST } from '../objects';
import { isObject, isRecord, setKey, type RawObject } from '../../walk/objects';
import { isLiteral, resolve } from '../values';
import { isVariable } from '../variable';
import { enter, leave, refuse, spend, visit, walk } from '../walk';
import { leafNamed } from './leaves';
import { noteMore, reference } from './references';

export function readName(name: unknown): string {
  return checkText(
    name,
    typeof name === 'string' && !!leafNamed(name),
    'a GraphQL name. Rename it, use a variable',
  );
}

/** Copies arguments. Unlike input objects they may inherit, and their own `toJSON` does not count. */
export function readArguments(value: unknown): RawObject {
  return readEntries(expectRecord(value), true);
}

/** Checks and copies a value. Its keys are left for the printer to check, since a variable's need not be names. */
export function readValue(input: unknown, key: string | number): unknown {
  if (isVariable(input)) {
    noteMore();
    return input;
  }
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

function readEntries(object: RawObject, mayInherit?: boolean): RawObject {
  const ignored = walk.options.ignoreArgs;
  const copy = {};
  enter(object);
  for (const key in object) {
    if (!Object.prototype.hasOwnProperty.call(object, key) && (!mayInherit || key in {})) continue;
    visit(key);
    spend(VALUE_COST);
    if (!(ignored && ignored.includes(key))) setKey(copy, key, readValue(object[key], key));
  }
  leave();
  return copy;
}

function readMarker(kind: string, token: unknown): EnumType | VariableType {
  if (kind !== 'EnumType') return reference(readName(token));
  if (isLiteral(token)) return new EnumType(`${token}`);
  if (typeof token === 'string' && leafNamed(token)) return new EnumType(token);
  const text = checkText(
    token,
    typeof token === 'string' && ONE_TOKEN.test(token),
    'one token. Use a string',
  );
  return VARIABLE.test(text) ? reference(text.slice(1)) : new EnumType(text);
}
