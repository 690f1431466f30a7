import { expectRecord } from '../notation/objects';
import { hasOwn, type RawObject } from '../walk/objects';
import { classOf } from '../walk/objects';
import { refuse } from '../notation/walk';
import { lineageOf } from './definition';
import { readOptions } from './readOptions';
import type { Condition, Field } from './types';

/** Checks and copies a field's options, or the function that stands for `{ type }`. */
export function readField(given: Field | Field['type']): Field {
  const field =
    typeof given === 'function' ? { type: given } : { ...readOptions(given, ['type', 'include', 'skip']) };
  for (const key of Object.keys(field)) {
    const value = field[key as keyof Field];
    // An entity is a function too, but not one to call.
    const fits =
      typeof value === 'function' ? !lineageOf(value).length : key !== 'type' && typeof value === 'string';
    if (!fits && value !== undefined)
      refuse('INVALID_OPTION', value, 'valid for ' + key + '. Use () => value');
  }
  return field;
}

/** The conditions that are set. What a class instance inherits would be lost, and a `skip` with it. */
export function readConditions(given: unknown): RawObject {
  const object = expectRecord(given ?? {});
  if (Object.getPrototypeOf(Object.getPrototypeOf(object) ?? object))
    refuse('INVALID_OPTION', given, 'a plain object. Use { user }');
  return Object.fromEntries(Object.entries(object).filter(([, value]) => value !== undefined));
}

export function isAllowed({ include, skip }: Field, conditions: RawObject): boolean {
  return (
    (include === undefined || !!holds(include, conditions)) &&
    (skip === undefined || !holds(skip, conditions))
  );
}

function holds(condition: Condition, conditions: RawObject): unknown {
  const answer =
    typeof condition === 'function'
      ? condition(conditions)
      : hasOwn(conditions, condition) && conditions[condition];
  // Every promise and function is truthy, so such a check would always pass.
  return /Promise|Function/.test(classOf(answer))
    ? refuse('INVALID_OPTION', answer, 'a condition. Use its result')
    : answer;
}
