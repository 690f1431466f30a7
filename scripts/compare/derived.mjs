// The ways in which users derive a dialect. Each is given the dialect to spread and its library, and gives what changes.

const without = (object, ...keys) =>
  Object.fromEntries(Object.entries(object).filter(([key]) => !keys.includes(key)));

const withoutOperators =
  (...keys) =>
  ({ operators }) => ({ operators: without(operators, ...keys) });

export const DERIVATIONS = {
  startsWithByLike: ({ operators }, { like }) => ({
    operators: { ...operators, startsWith: like('like', '', '%') },
  }),
  eqByType: ({ operators }) => ({
    operators: { ...operators, eq: (value, type) => (type === 'Float' ? undefined : { is: value }) },
  }),
  noEq: withoutOperators('eq'),
  noNe: withoutOperators('ne', 'notIn'),
  noIn: withoutOperators('in', 'notIn'),
  noStrictOrder: withoutOperators('lt', 'gt'),
  onlyStrictOrder: withoutOperators('lte', 'gte'),
  noNullTest: withoutOperators('isNull', 'notNull'),
  noNotNull: withoutOperators('notNull'),
  noNegatedText: withoutOperators('notContains', 'notStartsWith', 'notEndsWith'),
  noHasAny: withoutOperators('hasAny', 'notHasAny'),
  noCaseless: () => ({ caseless: undefined }),
  noNot: () => ({ not: undefined }),
  noNever: () => ({ never: undefined }),
  noVariants: () => ({ variants: undefined }),
  otherNames: () => ({ name: 'Mine', argument: 'having', and: 'all', or: 'any' }),
  loneOperators: () => ({ hasLoneOperators: true }),
  suffixes: () => ({
    field: (name, test) =>
      Object.fromEntries(Object.entries(test).map(([key, value]) => [`${name}_${key}`, value])),
  }),
  ownValues: ({ values }) => ({
    values: {
      ...values,
      Enum: (value) => value.toLowerCase(),
      Float: (value) => (value > 4 ? undefined : value),
    },
  }),
  bigIntOf32Bits: () => ({ bigIntBits: 32 }),

  noToOne: () => ({ toOne: undefined }),
  noToMany: () => ({ toMany: undefined }),
  onlySome: ({ toMany }) => ({ toMany: toMany && without(toMany, 'none', 'every', 'missing') }),
  ownToMany: () => ({
    toMany: {
      some: (name, any) => ({ [name]: { any } }),
      every: (name, all) => ({ [name]: { all } }),
      exists: (name) => ({ [name]: { isEmpty: false } }),
    },
  }),
  oneRelation: () => ({ maxRelations: 1 }),

  noSort: () => ({ sort: () => undefined }),
  sortWithoutColumns: ({ sort }) => ({ sort: (keys) => sort(keys) }),
  sortByOneKey: ({ sort }) => ({
    sort: (keys, ...rest) => (keys.length > 1 ? undefined : sort(keys, ...rest)),
  }),
  sortThatIgnoresNulls: ({ sort }) => ({
    sort: (keys, ...rest) =>
      sort(
        keys.map((key) => without(key, 'nulls')),
        ...rest,
      ),
  }),
  sortAsText: () => ({
    sort: (keys) => ({ sort: keys.map(({ field, direction }) => `${field}:${direction}`) }),
  }),

  noPage: () => ({ page: () => undefined }),
  noOffset: ({ page }) => ({ page: (limit, offset) => (offset ? undefined : page(limit, offset)) }),
  numberedPages: () => ({
    page: (perPage, offset) => numbered(perPage, offset, (page) => ({ page, perPage })),
  }),
  wholePages: ({ page }) => ({ page: (limit, offset) => numbered(limit, offset, () => page(limit, offset)) }),
  pageInsideFilter: ({ argument }) => ({ page: (limit, offset) => ({ [argument]: { limit, offset } }) }),
  largerPages: () => ({ pageSizes: [0, 500] }),
  smallPages: () => ({ pageSizes: [1, 3] }),
  needsLimit: () => ({ needsLimit: true }),
  noCursors: () => ({ after: undefined }),
  ownCursors: () => ({ after: (after) => ({ after }), cursorsSkipNulls: true }),
};

export function derive(dialect, names, library) {
  return names.reduce((base, name) => ({ ...base, ...DERIVATIONS[name](base, library) }), dialect);
}

function numbered(limit, offset, write) {
  if (!offset) return write(1);
  return offset % limit === 0 ? write(offset / limit + 1) : undefined;
}
