import type { Cursor } from '../walk/Cursor';
import { describe } from '../walk/describe';
import { isObject, isRecord } from '../walk/objects';

/** What a form, a URL, a router or a body parser hands over. */
export type FormValues = URLSearchParams | FormData | object;

/** A name as the form has it, and one of its values. */
export type Parameter = readonly [name: string, value: unknown];

/** Whether values are a URLSearchParams or a FormData. It goes by shape, since routers have classes of their own. */
export function isSubmission(values: unknown): values is URLSearchParams | FormData {
  return isObject(values) && typeof values.getAll === 'function' && typeof values.forEach === 'function';
}

export function parametersOf(cursor: Cursor, values: unknown): Parameter[] {
  if (isSubmission(values)) {
    const parameters: Parameter[] = [];
    values.forEach((value, name) => parameters.push([name, value]));
    return parameters;
  }
  if (isRecord(values)) return Object.entries(values);
  return cursor.fail(
    'INVALID_VALUE',
    `${describe(values)} is not a form's values. Give a URLSearchParams, a FormData or an object.`,
  );
}

/** The keys in a name, which may be written `items.0.sku`, `items[0].sku` or `items[0][sku]`. */
export function keysIn(name: string): string[] {
  return name.match(/[^.[\]]+/g) ?? [];
}

export function isIndex(key: string): boolean {
  return /^\d+$/.test(key);
}

/** A name in one spelling, whatever its brackets and indexes. */
export function plainName(name: string): string {
  return keysIn(name)
    .filter((key) => !isIndex(key))
    .join('.');
}
