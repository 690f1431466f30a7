import { tagOf } from './QueryError';
import { enter, leave, refuse, visit } from './walk';

/** An object as callers give it: nothing is known of its values until they are checked. */
export type RawObject = Readonly<Record<string, unknown>>;

export function isObject(value: unknown): value is RawObject {
  return typeof value === 'object' && value !== null;
}

/** Whether an object's keys are its content. They are not for a Map, a Promise, a Blob and the like. */
export function isRecord(value: unknown): value is RawObject {
  return value?.constructor === Object || tagOf(value) === '[object Object]';
}

export function isDate(value: unknown): value is Date {
  return tagOf(value) === '[object Date]';
}

export function expectRecord(value: unknown): RawObject {
  // PHP and Lua write an empty object as [].
  return isRecord(value) || (Array.isArray(value) && !value.length)
    ? (value as RawObject)
    : refuse('INVALID_QUERY', value, 'a plain object. Use one');
}

/** The selection in a field's value, or nothing for a leaf. A list is sample data: its first object counts. */
export function selectionOf(value: unknown): RawObject | false {
  if (!Array.isArray(value)) return isObject(value) && value;
  let selection: RawObject | false = false;
  enter(value);
  for (let index = 0; !selection && index < value.length; index++) {
    visit(index);
    selection = !isDate(value[index]) && selectionOf(value[index]);
  }
  leave();
  return selection;
}
