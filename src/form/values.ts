import type { Column } from '../filter/meaning/fields';
import { isFile, isFileList } from '../notation/files';
import { markerKind } from '../notation/markers';
import { isObject } from '../walk/objects';

export function isBlank(value: unknown): boolean {
  return typeof value === 'string' && !value.trim();
}

/** A file input in which nothing is chosen sends a file without a name or content. */
export function isNoFile(value: unknown): boolean {
  return isFile(value) ? !value.size && value.name === '' : isFileList(value) && !value.length;
}

/** A date, a decimal, an enum value or an ORM's row as the data that it stands for. */
export function dataOf(value: unknown): unknown {
  if (!isObject(value)) return value;
  if (markerKind(value) === 'EnumType') return value.value;
  // An invalid date gives null, and must not pass as that.
  return typeof value.toJSON === 'function' ? ((value.toJSON as () => unknown)() ?? value) : value;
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
