import { EnumType } from '../../notation/markers';
import type { Sort } from '../meaning/format';
import type { Args, FamilyDialect } from '../server/Dialect';
import { fewValues } from '../write/limits/fewValues';
import { sharedJoin } from '../write/limits/sharedJoin';
import { toManyFirst } from '../write/limits/toManyFirst';
import { sharedPage } from './sharedPage';
import { inMilliseconds, isFlat, like, textByLike, withoutRepeats } from './spellings';

/** The server fails on a larger page, unless a resolver raises its `maxResultsSize`. */
export const MAX_RESULTS_SIZE = 50;

const rowExists = (key = 'id'): Args => ({ [key]: { isNot: null } });

function sortKey({ field, direction, nulls }: Sort): Args {
  return {
    field: new EnumType(field),
    direction: new EnumType(direction.toUpperCase()),
    ...(nulls && { nulls: new EnumType(`NULLS_${nulls.toUpperCase()}`) }),
  };
}

/** A cursor holds an offset, unless the type has a `@KeySet`. It is then JSON in Base64, and `{"` makes its start. */
function isKeySet(cursor: string): boolean {
  return cursor.startsWith('eyJ');
}

/** nestjs-query on TypeORM, with pages by cursor, which are its default. A list also knows its pages by offset. */
export const nestjsQuery: FamilyDialect = /* @__PURE__ */ ((): FamilyDialect => ({
  name: 'nestjs-query',
  argument: 'filter',
  and: 'and',
  or: 'or',
  operators: {
    eq: (value, type) => (type === 'Boolean' ? { is: value } : { eq: value }),
    ne: (value, type) => (type === 'Boolean' ? { is: !value } : { neq: value }),
    in: 'in',
    notIn: 'notIn',
    lt: 'lt',
    lte: 'lte',
    gt: 'gt',
    gte: 'gte',
    isNull: () => ({ is: null }),
    notNull: () => ({ isNot: null }),
    ...textByLike('like', 'notLike'),
  },
  caseless: { eq: like('iLike'), ne: like('notILike'), ...textByLike('iLike', 'notILike') },
  // Two operators in one object mean "or".
  hasLoneOperators: true,
  // It takes a day as an instant, and reads that in its own time zone. Noon is the same day in nearly all of them.
  values: { DateTime: inMilliseconds, Date: (day) => `${day}T12:00:00.000Z` },
  bigIntBits: 64,
  toOne: {
    some: (name, where) => ({ [name]: where }),
    exists: (name, key) => ({ [name]: rowExists(key) }),
    missing: (name, key = 'id') => ({ [name]: { [key]: { is: null } } }),
  },
  rowExists,
  sharesJoins: true,
  // Express takes a request of 100 KB.
  limits: [fewValues(8000), toManyFirst, sharedJoin],
  sort: (keys) => (isFlat(keys) ? { sorting: withoutRepeats(keys).map(sortKey) } : undefined),
  page: (first, offset) => (offset === undefined ? { paging: { first } } : undefined),
  after: (after) => ({ paging: { after } }),
  cursorsSkipNulls: isKeySet,
  // Its `paging` has a default size, but one that is given without a size has no rows.
  needsLimit: true,
  pageSizes: [1, MAX_RESULTS_SIZE],
  checkRows: sharedPage(MAX_RESULTS_SIZE),
  variants: { byOffset: { page: (limit, offset) => ({ paging: { limit, offset } }) } },
}))();
