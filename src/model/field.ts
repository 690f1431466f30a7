import { hasOwn, type RawObject } from '../notation/objects';
import { tagOf } from '../notation/QueryError';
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
  // Every promise is truthy, so an async check would always pass.
  return tagOf(answer) === '[object Promise]'
    ? refuse('INVALID_OPTION', answer, 'a condition. Await it')
    : answer;
}
