import { EnumType } from '../../notation/markers';
import type { Args, Spelling } from '../dialect';
import type { Sort } from '../format';
import type { Value } from '../values';

// What several dialects share.

/**
 * An operator that takes a LIKE pattern. The value's own `%`, `_` and `\` are escaped.
 *
 * @example
 * like('_like', '', '%')('a_b');
 * // { _like: 'a\\_b%' }
 */
export function like(key: string, before = '', after = ''): (value: unknown) => Args {
  return (value) => ({ [key]: before + (value as string).replace(/[%_\\]/g, '\\$&') + after });
}

/** The text operators of a server that has LIKE, and perhaps NOT LIKE. */
export function textByLike(key: string, notKey?: string): Record<string, Spelling> {
  return {
    contains: like(key, '%', '%'),
    startsWith: like(key, '', '%'),
    endsWith: like(key, '%'),
    ...(notKey && {
      notContains: like(notKey, '%', '%'),
      notStartsWith: like(notKey, '', '%'),
      notEndsWith: like(notKey, '%'),
    }),
  };
}

/** `{ customer: { name: asc } }`. Each key gets an object of its own, as the keys of one object have no order. */
export function nestedSort({ field }: Sort, order: unknown): unknown {
  return field.split('.').reduceRight((inner, name) => ({ [name]: inner }), order);
}

/** `asc`, or `asc_nulls_first`. */
export function directionOf({ direction, nulls }: Sort): EnumType {
  return new EnumType(nulls ? `${direction}_nulls_${nulls}` : direction);
}

/** For a server on which an operator is a suffix of the field's name. */
export function asSuffix(name: string, test: Args): Args {
  return Object.fromEntries(Object.entries(test).map(([suffix, value]) => [name + suffix, value]));
}

/** An operator for a list of just one item. */
export function oneItem(key: string, isList: boolean): Spelling {
  return (items) => {
    if (!Array.isArray(items) || items.length !== 1) return undefined;
    return { [key]: isList ? items : (items[0] as unknown) };
  };
}

/** The drivers of Postgres count a statement's parameters in 16 bits, and a server needs a few for itself. */
export const MAX_PARAMETERS = 32_000;

export function isFlat(keys: readonly Sort[]): boolean {
  return keys.every(({ field }) => !field.includes('.'));
}

/** For a server that reads a DateTime into a JavaScript Date, and would drop further digits. */
export function inMilliseconds(value: Value): Value | undefined {
  return /\.\d{3}Z/.test(value as string) ? value : undefined;
}
