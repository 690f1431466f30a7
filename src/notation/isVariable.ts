import { isObject } from '../walk/objects';
import type { Variable } from './variable';

/** Marks what `variable` makes. It is registered, as the symbol of the other markers is. */
export const VARIABLE = /* @__PURE__ */ Symbol.for('plainql.variable');

/** Text alone can hold neither such a marker's declaration nor its value. */
export const STRAY_VARIABLE = 'A variable() cannot be text. Use toRequest.';

export function isVariable(value: unknown): value is Variable {
  return isObject(value) && value.toJSON !== undefined && VARIABLE in value;
}
