import { EnumType } from '../../notation/markers';
import type { Sort } from '../meaning/format';
import type { Args, FamilyDialect } from '../server/Dialect';
import { fewValues } from '../write/limits/fewValues';
import { groupsOutside } from './groupsOutside';
import { asInstant, asSuffix, directionOf, ifCaseIsMoot, inMilliseconds, oneItem } from './spellings';

/** `placedAt_DESC`, or through one to-one `customer_name_ASC_NULLS_FIRST`. */
function orderBy(keys: readonly Sort[]): Args | undefined {
  const paths = keys.map(({ field }) => field.split('.'));
  const firsts = paths.map(([first]) => first);
  // The server pulls the keys of one relation together, and so would move one past the keys between them.
  const areApart = firsts.some(
    (first, index) => firsts.indexOf(first) < index && firsts[index - 1] !== first,
  );
  if (areApart || paths.some((path) => path.length > 2)) return undefined;
  const nameOf = (key: Sort): string =>
    `${key.field.replace('.', '_')}_${directionOf(key).value.toUpperCase()}`;
  return { orderBy: keys.map((key) => new EnumType(nameOf(key))) };
}

/** Subsquid's OpenReader in its default dialect, OpenCRUD, where an operator is a suffix of the field's name. */
export const subsquid: FamilyDialect = /* @__PURE__ */ ((): FamilyDialect => ({
  name: 'Subsquid',
  argument: 'where',
  and: 'AND',
  or: 'OR',
  // Its first versions fail on an empty `in`.
  never: () => ({ id_eq: '', id_not_eq: '' }),
  // No operator takes a pattern, so nothing is escaped.
  operators: {
    eq: '_eq',
    ne: '_not_eq',
    in: (_in, type) => (type === 'Bytes' ? undefined : { _in }),
    notIn: '_not_in',
    lt: '_lt',
    lte: '_lte',
    gt: '_gt',
    gte: '_gte',
    isNull: '_isNull',
    notNull: () => ({ _isNull: false }),
    contains: '_contains',
    notContains: '_not_contains',
    startsWith: '_startsWith',
    notStartsWith: '_not_startsWith',
    endsWith: '_endsWith',
    notEndsWith: '_not_endsWith',
    hasAny: '_containsAny',
    notHasAny: '_containsNone',
    hasAll: '_containsAll',
    notHasAll: oneItem('_containsNone', true),
  },
  caseless: {
    eq: ifCaseIsMoot('_eq'),
    ne: ifCaseIsMoot('_not_eq'),
    contains: '_containsInsensitive',
    notContains: '_not_containsInsensitive',
    startsWith: ifCaseIsMoot('_startsWith'),
    notStartsWith: ifCaseIsMoot('_not_startsWith'),
    endsWith: ifCaseIsMoot('_endsWith'),
    notEndsWith: ifCaseIsMoot('_not_endsWith'),
  },
  field: asSuffix,
  values: { DateTime: inMilliseconds, Date: asInstant },
  toOne: {
    // An object that is kept as JSON looks like a to-one, but takes no groups.
    some: (name, where) => groupsOutside(where, { AND: 'AND', OR: 'OR' }, (test) => ({ [name]: test })),
    exists: (name) => ({ [`${name}_isNull`]: false }),
    missing: (name) => ({ [`${name}_isNull`]: true }),
  },
  toMany: {
    isSubquery: true,
    some: (name, where) => ({ [`${name}_some`]: where }),
    none: (name, where) => ({ [`${name}_none`]: where }),
    every: (name, where) => ({ [`${name}_every`]: where }),
    exists: (name) => ({ [`${name}_some`]: {} }),
    missing: (name) => ({ [`${name}_none`]: {} }),
  },
  rowExists: () => ({ id_isNull: false }),
  // It takes a request of 256 KB.
  limits: [fewValues(20_000)],
  sort: orderBy,
  page: (limit, offset) => ({ limit, offset }),
  // The field that counts is a connection, which must be given an order.
  counterArgs: { orderBy: [new EnumType('id_ASC')] },
  variants: {
    connection: {
      page: (first, offset) => (offset ? undefined : { first }),
      after: (after) => ({ after }),
    },
  },
}))();
