import { EnumType } from '../../notation/markers';
import type { Args, FamilyDialect, Spelling } from '../server/Dialect';
import { asSuffix, like, oneItem } from './spellings';

function text(suffix: string): Record<string, Spelling> {
  return {
    // The server adds no % to a value that starts or ends with one, even an escaped one.
    contains: like(`_contains${suffix}`, '%', '%'),
    notContains: like(`_not_contains${suffix}`, '%', '%'),
    startsWith: like(`_starts_with${suffix}`),
    notStartsWith: like(`_not_starts_with${suffix}`),
    endsWith: like(`_ends_with${suffix}`),
    notEndsWith: like(`_not_ends_with${suffix}`),
  };
}

/** Before a filter could enter a relation, it could compare a to-one's id: `{ id_in }` inside is `{ owner_in }`. */
function onForeignKey(name: string, where: Args): Args {
  return Object.fromEntries(
    Object.entries(where).map(([key, value]) => [name + key.replace(/^id(?=_|$)/, ''), value]),
  );
}

/** Subgraphs of The Graph, where an operator is a suffix of the field's name. */
export const theGraph: FamilyDialect = /* @__PURE__ */ ((): FamilyDialect => ({
  name: 'The Graph',
  argument: 'where',
  and: 'and',
  or: 'or',
  never: () => ({ or: [] }),
  operators: {
    eq: '',
    ne: '_not',
    in: '_in',
    notIn: '_not_in',
    lt: '_lt',
    lte: '_lte',
    gt: '_gt',
    gte: '_gte',
    isNull: () => ({ '': null }),
    notNull: () => ({ _not: null }),
    ...text(''),
    hasAll: '_contains',
    // On an array `_not_contains` means "has none of", which is the opposite of `_contains` for one item only.
    notHasAny: '_not_contains',
    notHasAll: oneItem('_not_contains', true),
  },
  caseless: text('_nocase'),
  field: asSuffix,
  toOne: {
    some: (name, where) => ({ [`${name}_`]: where }),
    exists: (name) => ({ [`${name}_not`]: null }),
    missing: (name) => ({ [name]: null }),
  },
  toMany: {
    some: (name, where) => ({ [`${name}_`]: where }),
    exists: (name) => ({ [`${name}_`]: { id_not: null } }),
  },
  maxRelations: 1,
  sort: ([key, ...others]) =>
    !key || others.length || key.field.split('.').length > 2
      ? undefined
      : {
          orderBy: new EnumType(key.field.replace('.', '__')),
          orderDirection: new EnumType(key.direction),
        },
  page: (first, skip) => ({ first, skip }),
  pageSizes: [1, 1000],
  variants: {
    withoutOr: { never: () => ({ id_in: [] }) },
    foreignKey: { toOne: { some: onForeignKey } },
    // A derived to-one has `owner_`, but no `owner`.
    derived: { toOne: { exists: (name) => ({ [`${name}_`]: { id_not: null } }) } },
  },
}))();
