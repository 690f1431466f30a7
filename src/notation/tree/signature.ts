import { EnumType, VariableType } from '../markers';
import { isObject } from '../objects';
import { isVariable } from '../variable';
import { readValue } from './readValue';

/** Text that is equal for two parts of a tree if they mean the same. The order of an object's keys means nothing. */
export function signature(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (value instanceof EnumType) return value.value;
  if (value instanceof VariableType) return `$${value.value}`;
  if (isVariable(value)) return `$${signature([value.type, value.name, readValue(value.value, 'value')])}`;
  if (Array.isArray(value)) return `[${value.map(signature).join()}]`;
  if (!isObject(value)) return String(value);
  const keys = Object.keys(value).filter((key) => value[key] !== undefined);
  return `{${keys
    .sort()
    .map((key) => JSON.stringify(key) + signature(value[key]))
    .join()}}`;
}
