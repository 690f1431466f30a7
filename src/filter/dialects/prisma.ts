import { EnumType } from '../../notation/markers';
import type { Sort } from '../meaning/format';
import type { Value } from '../meaning/values';
import type { Args, FamilyDialect } from '../server/Dialect';
import { fewValues } from '../write/limits/fewValues';
import { asInstant, asSuffix, inMilliseconds, like, nestedSort, oneItem } from './spellings';

// Prisma makes a LIKE pattern of these values without escaping them, and of a caseless `equals` too.
function caseless(key: string): (value: unknown) => Args {
  return (value) => ({ ...like(key)(value), mode: new EnumType('insensitive') });
}

/** Since Prisma 5 a nullable column sorts only as `{ sort: asc }`, and a required one only as `asc`. */
function sortKey(key: Sort, isWrapped: boolean): unknown {
  const sort = new EnumType(key.direction);
  if (key.nulls) return nestedSort(key, { sort, nulls: new EnumType(key.nulls) });
  return nestedSort(key, isWrapped ? { sort } : sort);
}

/** Prisma rounds a Float to 16 digits, which takes the very greatest ones out of range. */
function unlessItOverflows(value: Value): Value | undefined {
  return Number.isFinite(Number(Number(value).toPrecision(16))) ? value : undefined;
}

/** Prisma fails on a test for null of a required column, so this is how to ask for any row. */
function anyRow(key = 'id'): Args {
  return { [key]: { notIn: [] } };
}

/** Schemas that pass Prisma Client's `where`, `orderBy`, `take` and `skip` through, such as TypeGraphQL-Prisma's. */
export const prisma: FamilyDialect = /* @__PURE__ */ ((): FamilyDialect => ({
  name: 'Prisma',
  argument: 'where',
  and: 'AND',
  or: 'OR',
  not: (where) => ({ NOT: [where] }),
  never: () => ({ OR: [] }),
  operators: {
    eq: 'equals',
    ne: (equals) => ({ not: { equals } }),
    in: 'in',
    notIn: 'notIn',
    lt: 'lt',
    lte: 'lte',
    gt: 'gt',
    gte: 'gte',
    // On JSON, Prisma wants to be told which of two kinds of null is meant.
    isNull: (_, type) => (type === 'Opaque' ? undefined : { equals: null }),
    notNull: (_, type) => (type === 'Opaque' ? undefined : { not: { equals: null } }),
    contains: like('contains'),
    startsWith: like('startsWith'),
    endsWith: like('endsWith'),
    hasAny: 'hasSome',
    hasAll: 'hasEvery',
  },
  caseless: {
    eq: caseless('equals'),
    contains: caseless('contains'),
    startsWith: caseless('startsWith'),
    endsWith: caseless('endsWith'),
  },
  // Prisma has no type for a day.
  values: { Date: asInstant, DateTime: inMilliseconds, Float: unlessItOverflows },
  bigIntBits: 64,
  limits: [fewValues()],
  hidesNullArrays: true,
  // No `none`: `isNot` is a NOT over a join, which loses the rows whose column is null.
  toOne: {
    some: (name, is) => ({ [name]: { is } }),
    exists: (name) => ({ [name]: { isNot: null } }),
    missing: (name) => ({ [name]: { is: null } }),
  },
  toMany: {
    some: (name, some) => ({ [name]: { some } }),
    none: (name, none) => ({ [name]: { none } }),
    every: (name, every) => ({ [name]: { every } }),
    exists: (name) => ({ [name]: { some: {} } }),
    missing: (name) => ({ [name]: { none: {} } }),
  },
  countSorts: (name) => [`${name}._count`],
  sort: (keys, columns) => ({
    orderBy: keys.map((key, index) => sortKey(key, columns?.[index]?.required === false)),
  }),
  page: (take, skip) => ({ take, skip }),
  cursorsSkipNulls: true,
  variants: {
    bareSort: { sort: (keys) => ({ orderBy: keys.map((key) => sortKey(key, false)) }) },
    wrappedSort: { sort: (keys) => ({ orderBy: keys.map((key) => sortKey(key, true)) }) },
    withoutOr: { never: (key = 'id') => ({ [key]: { in: [] } }) },
    withoutIs: {
      toOne: {
        some: (name, where) => ({ [name]: where }),
        exists: (name, key) => ({ [name]: anyRow(key) }),
        missing: (name, key) => ({ NOT: [{ [name]: anyRow(key) }] }),
      },
    },
    bareNot: {
      operators: {
        ne: 'not',
        notNull: (_, type) => (type === 'Opaque' ? undefined : { not: null }),
        hasAll: oneItem('has', false),
      },
    },
    bareValue: { operators: { eq: '' }, field: asSuffix },
    connection: { page: (first, skip) => ({ first, skip }), after: (after) => ({ after }) },
    limitAndOffset: { page: (limit, offset) => ({ limit, offset }) },
  },
}))();
