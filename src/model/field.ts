import { expectRecord } from '../notation/nodes';
import type { Cursor } from '../walk/Cursor';
import { classOf, hasOwn, prototypeOf, type RawObject } from '../walk/objects';
import { lineageOf } from './definition';
import { readOptions } from './readOptions';
import type { Condition, Field } from './types';

/** Checks and copies a field's options, or the function that stands for `{ type }`. */
export function readField(cursor: Cursor, given: Field | Field['type']): Field {
  const field =
    typeof given === 'function'
      ? { type: given }
      : { ...readOptions(cursor, given, ['type', 'include', 'skip']) };
  for (const key of Object.keys(field)) {
    const value = field[key as keyof Field];
    // An entity is a function too, but not one to call.
    const fits =
      typeof value === 'function' ? !lineageOf(value).length : key !== 'type' && typeof value === 'string';
    if (!fits && value !== undefined)
      cursor.refuse('INVALID_OPTION', value, `is not valid for ${key}. Give a function, as in () => value.`);
  }
  return field;
}

/** The conditions that are set. What a class instance inherits would be lost, and a `skip` with it. */
export function readConditions(cursor: Cursor, given: unknown): RawObject {
  const object = expectRecord(cursor, given ?? {});
  const prototype = prototypeOf(object);
  if (prototype && prototypeOf(prototype))
    cursor.fail(
      'INVALID_OPTION',
      'The conditions are not a plain object. Put the instance in one, as in { user }.',
    );
  return Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined));
}

export function isAllowed(cursor: Cursor, { include, skip }: Field, conditions: RawObject): boolean {
  return (
    (include === undefined || !!holds(cursor, include, conditions)) &&
    (skip === undefined || !holds(cursor, skip, conditions))
  );
}

function holds(cursor: Cursor, condition: Condition, conditions: RawObject): unknown {
  const answer =
    typeof condition === 'function'
      ? condition(conditions)
      : hasOwn(conditions, condition) && conditions[condition];
  // Every promise and function is truthy, so such a check would always pass.
  return /Promise|Function/.test(classOf(answer))
    ? cursor.refuse('INVALID_OPTION', answer, 'is not a condition. Give its result.')
    : answer;
}
