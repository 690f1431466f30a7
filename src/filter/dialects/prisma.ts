import { EnumType } from '../../notation/markers';
import type { Args, Dialect } from '../dialect';
import { inMilliseconds, like, nestedSort } from './spellings';

// Prisma makes a LIKE pattern of these values without escaping them, and of a caseless `equals` too.
function caseless(key: string): (value: unknown) => Args {
  return (value) => ({ ...like(key)(value), mode: new EnumType('insensitive') });
}

/** Schemas that pass Prisma Client's `where`, `orderBy`, `take` and `skip` through, such as TypeGraphQL-Prisma's. */
export const prisma: Dialect = /* @__PURE__ */ ((): Dialect => ({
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
    isNull: () => ({ equals: null }),
    notNull: () => ({ not: { equals: null } }),
    contains: like('contains'),
    startsWith: like('startsWith'),
    endsWith: like('endsWith'),
  },
  caseless: {
    eq: caseless('equals'),
    contains: caseless('contains'),
    startsWith: caseless('startsWith'),
    endsWith: caseless('endsWith'),
  },
  // Prisma has no type for a day.
  values: { Date: (day) => `${day}T00:00:00.000Z`, DateTime: inMilliseconds },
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
  sort: (keys) => ({ orderBy: keys.map((key) => nestedSort(key)) }),
  page: (take, skip) => ({ take, skip }),
}))();
