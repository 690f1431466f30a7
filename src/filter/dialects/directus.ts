import { asDouble } from '../meaning/compare';
import type { Value } from '../meaning/values';
import type { Args, FamilyDialect, RelationSpellings, Spelling } from '../server/Dialect';
import { fewValues } from '../write/limits/fewValues';
import { sharedJoin } from '../write/limits/sharedJoin';
import { groupsOutside } from './groupsOutside';
import { escapeLike, signedSort } from './spellings';

/** The server reads these as keywords, or puts its own data in their place. */
function isSpecial(value: unknown): boolean {
  return typeof value === 'string' && /^(true|false|null|NULL)$|^\$(NOW|CURRENT_)/.test(value);
}

/** A part of a LIKE pattern for just this text. A backslash hides a special text, and the server fails on an empty one. */
function patternOf(value: unknown): string {
  const text = escapeLike(value as string);
  return isSpecial(value) ? `\\${text}` : text || '%';
}

function text(key: string): Spelling {
  return (value) => ({ [key]: patternOf(value) });
}

/** A text equals `abc` if it starts with that, but not with `abc_`, which is longer. `i` ignores case. */
function equal(value: unknown, i: '' | 'i'): Args {
  if (value === '') return { _in: [''] };
  if (!i && !isSpecial(value)) return { _eq: value };
  const pattern = patternOf(value);
  return { _and: [{ [`_${i}starts_with`]: pattern }, { [`_n${i}starts_with`]: `${pattern}_` }] };
}

function unequal(value: unknown, i: '' | 'i'): Args {
  if (value === '') return { _nin: [''] };
  if (!i && !isSpecial(value)) return { _neq: value };
  const pattern = patternOf(value);
  return { _or: [{ [`_n${i}starts_with`]: pattern }, { [`_${i}starts_with`]: `${pattern}_` }] };
}

function list(key: string): Spelling {
  return (items) => ((items as Value[]).some(isSpecial) ? undefined : { [key]: items });
}

function order(key: string): Spelling {
  return (value, type) => (type === 'String' ? undefined : { [key]: value });
}

/** The server follows only the first key of each object down to an operator, so groups must stand outside. */
function nest(name: string, where: Args): Args | undefined {
  return groupsOutside(where, { _and: '_and', _or: '_or' }, (test) => ({ [name]: test }));
}

/** It drops a group inside `_some` or `_none` without a word. An `or` can move outside, but an `and` cannot. */
function quantifier(word: string, outside: string): RelationSpellings['some'] {
  return (name, where) =>
    groupsOutside(where, { _and: undefined, _or: outside }, (test) => ({ [name]: { [word]: test } }));
}

const rowExists = (key = 'id'): Args => ({ [key]: { _nnull: true } });
const exists: RelationSpellings['exists'] = (name, key) => ({ [name]: rowExists(key) });

/** Directus 11. A list also knows the versions whose schemas lack `_some` and `_none`. */
export const directus: FamilyDialect = /* @__PURE__ */ ((): FamilyDialect => ({
  name: 'Directus',
  argument: 'filter',
  and: '_and',
  or: '_or',
  operators: {
    eq: (value) => equal(value, ''),
    ne: (value) => unequal(value, ''),
    in: list('_in'),
    notIn: list('_nin'),
    lt: order('_lt'),
    lte: order('_lte'),
    gt: order('_gt'),
    gte: order('_gte'),
    isNull: '_null',
    notNull: '_nnull',
    contains: text('_contains'),
    notContains: text('_ncontains'),
    startsWith: text('_starts_with'),
    notStartsWith: text('_nstarts_with'),
    endsWith: text('_ends_with'),
    notEndsWith: text('_nends_with'),
  },
  caseless: {
    eq: (value) => equal(value, 'i'),
    ne: (value) => unequal(value, 'i'),
    contains: text('_icontains'),
    // Its schema has no `_nicontains`.
    notContains: (value) => ({ _nistarts_with: `%${escapeLike(value as string)}` }),
    startsWith: text('_istarts_with'),
    notStartsWith: text('_nistarts_with'),
    endsWith: text('_iends_with'),
    notEndsWith: text('_niends_with'),
  },
  field: nest,
  values: {
    // A dropdown is text.
    Enum: (name) => name,
    // It fails on a number beyond the safe integers, but not on the same as text.
    Float: (number) => (Number(number) > Number.MAX_SAFE_INTEGER ? String(number) : number),
    // It compares a decimal as a double.
    Decimal: (digits) => (asDouble(String(digits)) === undefined ? undefined : digits),
  },
  bigIntBits: 64,
  toOne: { some: nest, exists, missing: (name, key = 'id') => ({ [name]: { [key]: { _null: true } } }) },
  toMany: { isSubquery: true, some: quantifier('_some', '_or'), none: quantifier('_none', '_and'), exists },
  countFields: [(name, count) => ({ [`${name}_func`]: { count } })],
  countSorts: (name) => [`count(${name})`],
  rowExists,
  sharesJoins: true,
  // It takes a query of 5,000 tokens, and the field that counts repeats the filter.
  limits: [fewValues(2400), sharedJoin],
  sort: (keys) => ({ sort: keys.map(signedSort) }),
  page: (limit, offset) => ({ limit, offset }),
}))();
