import { EnumType, VariableType } from '../markers';
import { isObject } from '../../walk/objects';
import { isVariable } from '../variable';
import { readValue } from './readValue';

/**
 * Text that is equal for two parts of a tree if they mean the same. The order of an object's keys means nothing, and
 * nor does `undefined`, unless `isStrict`: a mutation refuses it.
 */
export function signature(value: unknown, isStrict?: boolean): string {
  const of = (part: unknown): string => signature(part, isStrict);
  if (typeof value === 'string') return JSON.stringify(value);
  if (value instanceof EnumType) return value.value;
  if (value instanceof VariableType) return `$${value.value}`;
  if (isVariable(value))
    return `$${of({ ...value, ...('value' in value && { value: readValue(value.value, 'value') }) })}`;
  if (Array.isArray(value)) return `[${value.map(of).join()}]`;
  if (!isObject(value)) return String(value);
  const keys = Object.keys(value).filter((key) => isStrict || value[key] !== undefined);
  return `{${keys
    .sort()
    .map((key) => JSON.stringify(key) + of(value[key]))
    .join()}}`;
}
