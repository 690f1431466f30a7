import { EnumType } from '../../notation/markers';
import type { Dialect } from '../dialect';
import { isFlat, like, nestedSort, textByLike } from './spellings';

// Where Postgres puts nulls unless it is told otherwise.
const DIRECTIONS = { asc: 'AscNullsLast', desc: 'DescNullsFirst' };

/** pg_graphql, which Supabase serves. */
export const pgGraphql: Dialect = /* @__PURE__ */ ((): Dialect => ({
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
  },
  caseless: { eq: like('ilike'), ...textByLike('ilike') },
  sort: (keys) =>
    isFlat(keys) ? { orderBy: keys.map((key) => nestedSort(key, DIRECTIONS[key.direction])) } : undefined,
  page: (first, offset) => ({ first, offset }),
  // It cuts a larger page short without a word, unless the schema raises max_rows.
  pageSizes: [0, 30],
}))();
