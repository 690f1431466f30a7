import type { Column } from '../filter/meaning/fields';
import { isObject } from '../walk/objects';

export function isBlank(value: unknown): boolean {
  return typeof value === 'string' && !value.trim();
}

/** Respells what forms and routers send as a value that a filter can read. Anything else stays, to be refused there. */
export function respell(value: unknown, type: Column['type']): unknown {
  // Some routers turn all digits into numbers.
  if (type === 'String' && Number.isFinite(value)) return String(value);
  if (type !== 'Boolean' || isObject(value)) return value;
  const word = String(value).trim();
  if (/^(true|on|yes|1)$/i.test(word)) return true;
  return /^(false|off|no|0)$/i.test(word) ? false : value;
}
