import type { FamilyDialect, RelationSpellings } from '../server/Dialect';
import { directionOf, like, nestedSort, textByLike } from './spellings';

// A nested condition is an EXISTS, for either kind of relation.
const relation: RelationSpellings = {
  some: (name, where) => ({ [name]: where }),
  none: (name, where) => ({ _not: { [name]: where } }),
  exists: (name) => ({ [name]: {} }),
  missing: (name) => ({ _not: { [name]: {} } }),
};

/** What follows a to-many's name in that of its aggregates, in each naming convention. */
const AGGREGATES = ['_aggregate', 'Aggregate'];

/** Hasura v2 on Postgres, with its default names. */
export const hasura: FamilyDialect = /* @__PURE__ */ ((): FamilyDialect => ({
  name: 'Hasura',
  argument: 'where',
  and: '_and',
  or: '_or',
  not: (where) => ({ _not: where }),
  never: () => ({ _or: [] }),
  operators: {
    eq: '_eq',
    ne: '_neq',
    in: '_in',
    notIn: '_nin',
    lt: '_lt',
    lte: '_lte',
    gt: '_gt',
    gte: '_gte',
    isNull: '_is_null',
    notNull: () => ({ _is_null: false }),
    ...textByLike('_like', '_nlike'),
    hasAll: '_contains',
  },
  caseless: { eq: like('_ilike'), ne: like('_nilike'), ...textByLike('_ilike', '_nilike') },
  toOne: relation,
  toMany: relation,
  countFields: AGGREGATES.map((suffix) => (name, predicate) => ({
    [name + suffix]: { count: { predicate } },
  })),
  countSorts: (name) => AGGREGATES.map((suffix) => `${name}${suffix}.count`),
  sort: (keys) => ({ order_by: keys.map((key) => nestedSort(key, directionOf(key))) }),
  page: (limit, offset) => ({ limit, offset }),
  variants: {
    graphqlDefault: {
      operators: { isNull: '_isNull', notNull: () => ({ _isNull: false }) },
      sort: (keys) => ({ orderBy: keys.map((key) => nestedSort(key, directionOf(key))) }),
    },
    relay: { page: (first, offset) => ({ first, offset }), after: (after) => ({ after }) },
  },
}))();
