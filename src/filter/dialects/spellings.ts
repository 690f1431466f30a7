import { EnumType } from '../../notation/markers';
import type { Sort } from '../meaning/format';
import type { Value } from '../meaning/values';
import type { Args, Dialect, Spelling } from '../server/Dialect';

// What several dialects share.

/**
 * An operator that takes a LIKE pattern. The value's own `%`, `_` and `\` are escaped.
 *
 * @example
 * like('_like', '', '%')('a_b');
 * // { _like: 'a\\_b%' }
 */
export function like(key: string, before = '', after = ''): (value: unknown) => Args {
  return (value) => ({ [key]: before + escapeLike(value as string) + after });
}

export function escapeLike(text: string): string {
  return text.replace(/[%_\\]/g, '\\$&');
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

/** U+0307 counts as having case, since it is in the lower case of İ. */
export function hasCase(text: string): boolean {
  return /\p{Cased}|\u0307/u.test(text);
}

/** An operator that treats case the wrong way, and so serves only for a text without case, such as `50%`. */
export function ifCaseIsMoot(spelling: Spelling): Spelling {
  return (value, type) => {
    if (hasCase(value as string)) return undefined;
    return typeof spelling === 'string' ? { [spelling]: value } : spelling(value, type);
  };
}

/** `customer.name`, or `-customer.name` for a descending sort. */
export function signedSort({ field, direction }: Sort): string {
  return direction === 'desc' ? `-${field}` : field;
}

/** A second key for one column changes no order, but a server may fail on it, or let it turn the first one around. */
export function withoutRepeats(keys: readonly Sort[]): Sort[] {
  return keys.filter(({ field }, index) => keys.findIndex((key) => key.field === field) === index);
}

/** The pages of a server that numbers them from 1. It has none that starts in the middle of another. */
export function byPageNumber(spell: (limit: number, page?: number) => Args): Dialect['page'] {
  return (limit, offset) => {
    if (!limit) return undefined;
    if (offset === undefined) return spell(limit);
    return offset % limit === 0 ? spell(limit, offset / limit + 1) : undefined;
  };
}

/** For a server that has no type for a day, and keeps one as its first instant in UTC. */
export function asInstant(day: Value): Value {
  return `${day}T00:00:00.000Z`;
}

export function isFlat(keys: readonly Sort[]): boolean {
  return keys.every(({ field }) => !field.includes('.'));
}

/** For a server that reads a DateTime into a JavaScript Date, and would drop further digits. */
export function inMilliseconds(value: Value): Value | undefined {
  return /\.\d{3}Z/.test(value as string) ? value : undefined;
}

/** Whether a text is a day, or a time without an offset. What those stand for depends on the type of the column. */
export function isLocalTime(text: string): boolean {
  return /^\s*\d{4}-\d\d-\d\d([T ][\d:.]+)?\s*$/i.test(text);
}
