import { EnumType } from '../../notation/markers';
import type { Sort } from '../meaning/format';
import type { FamilyDialect } from '../server/Dialect';
import { isFlat, like, nestedSort, textByLike } from './spellings';

const DIRECTIONS = {
  asc: { first: 'AscNullsFirst', last: 'AscNullsLast' },
  desc: { first: 'DescNullsFirst', last: 'DescNullsLast' },
};

/** Unless it is told otherwise, Postgres sorts nulls as the greatest values. */
function orderOf({ direction, nulls = direction === 'asc' ? 'last' : 'first' }: Sort): EnumType {
  return new EnumType(DIRECTIONS[direction][nulls]);
}

/** pg_graphql, which Supabase serves. */
export const pgGraphql: FamilyDialect = /* @__PURE__ */ ((): FamilyDialect => ({
  name: 'pg_graphql',
  argument: 'filter',
  and: 'and',
  or: 'or',
  not: (where) => ({ not: where }),

  operators: {
    eq: 'eq',
    ne: (neq, type) => (type === 'Boolean' ? undefined : { neq }),
    in: 'in',
    lt: 'lt',
    lte: 'lte',
    gt: 'gt',
    gte: 'gte',
    isNull: () => ({ is: new EnumType('NULL') }),
    notNull: () => ({ is: new EnumType('NOT_NULL') }),
    ...textByLike('like'),
    startsWith: 'startsWith',
    hasAny: 'overlaps',
    hasAll: 'contains',
  },
  caseless: { eq: like('ilike'), ...textByLike('ilike') },
  bigIntBits: 64,
  sort: (keys) => (isFlat(keys) ? { orderBy: keys.map((key) => nestedSort(key, orderOf(key))) } : undefined),
  page: (first, offset) => ({ first, offset }),
  after: (after) => ({ after }),
  // A cursor steps from a null to a value, but never from a value to a null.
  cursorsSkipNulls: 'last',
  // It cuts a larger page short without a word, unless the schema raises max_rows.
  pageSizes: [0, 30],
  variants: { byLike: { operators: textByLike('like') } },
}))();
