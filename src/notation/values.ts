import type { Cursor } from '../walk/Cursor';
import { classOf, isObject } from '../walk/objects';
import { STRAY_VARIABLE, VARIABLE } from './isVariable';
import { markerKind } from './markers';
import { hasLoneSurrogate } from './parser';

// What may stand in arguments. The printers, the read and the values of variables all go by these.

const WAYS_OUT: Readonly<Record<string, string>> = {
  Number: 'Give a finite number, or null.',
  Function: 'Give its result.',
  Set: 'Convert it to an array.',
};

/** Whether JavaScript and GraphQL spell a value the same way. */
export function isLiteral(value: unknown): value is number | boolean | bigint | null {
  return Number.isFinite(value) || typeof value === 'boolean' || value === null || typeof value === 'bigint';
}

/** What the value at the current key stands for: the result of its `toJSON`, or else itself. */
export function applyToJSON(cursor: Cursor, given: unknown, key: string | number): unknown {
  let value = given;
  while (isObject(value) && typeof value.toJSON === 'function' && !markerKind(value)) {
    if (VARIABLE in value) cursor.fail('INVALID_VALUE', STRAY_VARIABLE);
    const json = (value.toJSON as (key: string) => unknown)(String(key));
    // An invalid date, native or a library's, would pass as null.
    if (json === null && Number.isNaN(value.valueOf?.()))
      cursor.fail('INVALID_VALUE', 'This is not a valid date. Give one, or null.');
    if (json === value) break;
    value = json;
    // Each round counts, so that a chain without end meets the limit.
    cursor.visit(key);
  }
  return value;
}

export function checkString(cursor: Cursor, text: string): string {
  if (!hasLoneSurrogate(text)) return text;
  cursor.refuse('INVALID_VALUE', text, 'is not valid Unicode. Use toWellFormed().');
}

export function refuseUndefined(cursor: Cursor): never {
  cursor.fail(
    'UNDEFINED_VALUE',
    'undefined is not safe to leave out here. Give a value, or set undefinedArgs: "omit".',
  );
}

/** Refuses what is neither a string, a literal, a list, a marker nor an object of keys. */
export function refuseValue(cursor: Cursor, value: unknown): never {
  const wayOut = WAYS_OUT[classOf(value)] ?? 'Give a string, an array or a plain object.';
  cursor.refuse('INVALID_VALUE', value, `cannot be an argument. ${wayOut}`);
}
