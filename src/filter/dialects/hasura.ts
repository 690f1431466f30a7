import type { FamilyDialect, RelationSpellings, Spelling } from '../server/Dialect';
import { directionOf, isLocalTime, like, nestedSort, textByLike } from './spellings';
import { unroundedBigInts } from './unroundedBigInts';

// A nested condition is an EXISTS, for either kind of relation.
const relation: RelationSpellings = {
  some: (name, where) => ({ [name]: where }),
  none: (name, where) => ({ _not: { [name]: where } }),
  exists: (name) => ({ [name]: {} }),
  missing: (name) => ({ _not: { [name]: {} } }),
};

/** What follows a to-many's name in that of its aggregates, in each naming convention. */
const AGGREGATES = ['_aggregate', 'Aggregate'];

/** The server makes an array literal of JSON strings. Postgres does not know their escapes, and reads `\n` as `n`. */
function list(key: string): Spelling {
  // U+0000 is left to the rules for Postgres, whose text cannot hold it.
  const hasControlCharacter = (item: unknown): boolean =>
    typeof item === 'string' && /[^\0 -\uffff]/.test(item);
  return (items) => ((items as unknown[]).some(hasControlCharacter) ? undefined : { [key]: items });
}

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
    in: list('_in'),
    notIn: list('_nin'),
    lt: '_lt',
    lte: '_lte',
    gt: '_gt',
    gte: '_gte',
    isNull: '_is_null',
    notNull: () => ({ _is_null: false }),
    ...textByLike('_like', '_nlike'),
    hasAll: list('_contains'),
  },
  caseless: { eq: like('_ilike'), ne: like('_nilike'), ...textByLike('_ilike', '_nilike') },
  needsKnownType: isLocalTime,
  toOne: relation,
  toMany: relation,
  countFields: AGGREGATES.map((suffix) => (name, predicate) => ({
    [name + suffix]: { count: { predicate } },
  })),
  countSorts: (name) => AGGREGATES.map((suffix) => `${name}${suffix}.count`),
  sort: (keys) => ({ order_by: keys.map((key) => nestedSort(key, directionOf(key))) }),
  distinctArguments: ['distinct_on', 'distinctOn'],
  page: (limit, offset) => ({ limit, offset }),
  cursorsSkipNulls: true,
  checkRows: unroundedBigInts,
  variants: {
    graphqlDefault: {
      operators: { isNull: '_isNull', notNull: () => ({ _isNull: false }) },
      sort: (keys) => ({ orderBy: keys.map((key) => nestedSort(key, directionOf(key))) }),
    },
    relay: { page: (first, offset) => ({ first, offset }), after: (after) => ({ after }) },
  },
}))();
