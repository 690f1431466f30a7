import { isRecord } from '../../../walk/objects';
import { at, readObject } from '../../meaning/reading';
import type { Value } from '../../meaning/values';
import { valueFor, type Target } from '../target';

/** A select box may hold a whole option, `{ value, label }`. */
export function readOption(target: Target, input: unknown): Value {
  const { cursor } = target;
  return isRecord(input) && input.value !== undefined
    ? readObject(cursor, input, undefined, (option) => valueFor(target, at(cursor, option, 'value')))
    : valueFor(target, input);
}
