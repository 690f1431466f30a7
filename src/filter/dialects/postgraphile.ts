import { EnumType } from '../../notation/markers';
import type { Dialect } from '../dialect';
import { isFlat, like, textByLike } from './spellings';

/** PostGraphile 4 with postgraphile-plugin-connection-filter. Relations need its `connectionFilterRelations`. */
export const postgraphile: Dialect = /* @__PURE__ */ ((): Dialect => ({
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
    // Its `includes`, `startsWith` and `endsWith` escape % and _ but not the backslash.
    ...textByLike('like', 'notLike'),
  },
  caseless: {
    eq: like('likeInsensitive'),
    ne: like('notLikeInsensitive'),
    ...textByLike('likeInsensitive', 'notLikeInsensitive'),
  },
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
  sort: (keys) =>
    isFlat(keys)
      ? {
          orderBy: keys.map(
            ({ field, direction }) =>
              new EnumType(`${field.replace(/\B[A-Z]+/g, '_$&')}_${direction}`.toUpperCase()),
          ),
        }
      : undefined,
  page: (first, offset) => ({ first, offset }),
}))();
