import { EnumType } from '../../notation/markers';
import type { Sort } from '../meaning/format';
import { isNumeral } from '../meaning/values';
import type { Args, FamilyDialect, RelationSpellings, Spelling } from '../server/Dialect';
import { fewValues } from '../write/limits/fewValues';
import { directionOf, isFlat, isLocalTime, like, textByLike } from './spellings';

/** `PLACED_AT_DESC`, or through a relation `CUSTOMER__NAME_ASC`. */
function orderBy(keys: readonly Sort[]): Args {
  const nameOf = ({ field }: Sort): string => field.replace(/\B[A-Z]+/g, '_$&').replaceAll('.', '__');
  return {
    orderBy: keys.map((key) => new EnumType(`${nameOf(key)}_${directionOf(key).value}`.toUpperCase())),
  };
}

/** The plugin's own text operators escape `%` and `_`, but not the backslash. */
function ownText(suffix: string): Record<string, Spelling> {
  const unlessBackslash =
    (key: string): Spelling =>
    (value) =>
      String(value).includes('\\') ? undefined : { [key + suffix]: value };
  return {
    contains: unlessBackslash('includes'),
    startsWith: unlessBackslash('startsWith'),
    endsWith: unlessBackslash('endsWith'),
  };
}

/** A relation whose foreign key is `NOT NULL` has no `…Exists`, though row-level security may hide its row. */
const byKey: Partial<RelationSpellings> = {
  exists: (name, key = 'id') => ({ [name]: { [key]: { isNull: false } } }),
  missing: (name, key = 'id') => ({ not: { [name]: { [key]: { isNull: false } } } }),
};

/** A cursor of version 4 is JSON in Base64: the names of the sort keys, and then a list of the row's values for them. */
function itemsOf(cursor: string): unknown[] {
  try {
    return [JSON.parse(atob(cursor)) as unknown].flat();
  } catch {
    // The server is the one to refuse a cursor that is not its own.
    return [];
  }
}

function doublesInCursor(cursor: string): unknown[] {
  const values = itemsOf(cursor).at(-1);
  return Array.isArray(values) ? values : [];
}

/** It knows an order to be unique only by a primary key or one unique column. Any other gets the row's number for values. */
function refusesOwnCursor(cursor: string): boolean {
  const items = itemsOf(cursor);
  return /_(asc|desc)/.test(String(items[0])) && typeof items.at(-1) === 'number';
}

/** PostGraphile 4 with postgraphile-plugin-connection-filter. Relations need its `connectionFilterRelations`. */
export const postgraphile: FamilyDialect = /* @__PURE__ */ ((): FamilyDialect => ({
  name: 'PostGraphile',
  argument: 'filter',
  and: 'and',
  or: 'or',
  not: (where) => ({ not: where }),

  operators: {
    eq: 'equalTo',
    ne: 'notEqualTo',
    in: 'in',
    notIn: 'notIn',
    lt: 'lessThan',
    lte: 'lessThanOrEqualTo',
    gt: 'greaterThan',
    gte: 'greaterThanOrEqualTo',
    isNull: 'isNull',
    notNull: () => ({ isNull: false }),
    ...textByLike('like', 'notLike'),
    hasAny: 'overlaps',
    hasAll: 'contains',
  },
  caseless: {
    eq: like('likeInsensitive'),
    ne: like('notLikeInsensitive'),
    ...textByLike('likeInsensitive', 'notLikeInsensitive'),
  },
  // A domain takes the literals of the type beneath it, and so may fail on a number or a Boolean in quotes.
  needsKnownType: (text) => isNumeral(text) || /^(true|false)$/.test(text) || isLocalTime(text),
  bigIntBits: 64,
  limits: [fewValues()],
  hidesNullRows: true,
  toOne: {
    some: (name, where) => ({ [name]: where }),
    none: (name, where) => ({ not: { [name]: where } }),
    exists: (name) => ({ [`${name}Exists`]: true }),
    missing: (name) => ({ [`${name}Exists`]: false }),
  },
  toMany: {
    some: (name, some) => ({ [name]: { some } }),
    none: (name, none) => ({ [name]: { none } }),
    every: (name, every) => ({ [name]: { every } }),
    exists: (name) => ({ [`${name}Exist`]: true }),
    missing: (name) => ({ [`${name}Exist`]: false }),
  },
  // A plugin adds this sort.
  countSorts: (name) => [`${name}.count`],
  sort: (keys) => (isFlat(keys) && keys.every(({ nulls }) => !nulls) ? orderBy(keys) : undefined),
  page: (first, offset) => ({ first, offset }),
  after: (after) => ({ after }),
  cursorsSkipNulls: true,
  doublesInCursor,
  refusesOwnCursor,
  variants: {
    // The filter plugin's options can rename operators and leave them out.
    otherOperators: {
      operators: { eq: 'eq', ne: 'ne', ...ownText('') },
      caseless: { eq: 'equalToInsensitive', ...ownText('Insensitive') },
    },
    notNullKey: { toOne: byKey },
    // Plugins add sorts through relations, and places for nulls.
    sortPlugins: { sort: orderBy },
  },
}))();
