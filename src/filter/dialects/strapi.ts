import { compareDigits } from '../compare';
import type { Args, Dialect, RelationSpellings } from '../dialect';
import { inMilliseconds } from './spellings';

const rowExists = (): Args => ({ documentId: { notNull: true } });

// A nested condition is a LEFT JOIN, and `not` moves inside it, so "no related row does" cannot be said.
const relation: RelationSpellings = {
  some: (name, where) => ({ [name]: where }),
  exists: (name) => ({ [name]: rowExists() }),
  missing: (name) => ({ [name]: { documentId: { null: true } } }),
};

/** Strapi 5.54 and later. Versions up to 5.30 leave the escaping of `%` and `_` to the caller. */
export const strapi: Dialect = {
  name: 'Strapi',
  argument: 'filters',
  and: 'and',
  or: 'or',
  not: (where) => ({ not: where }),
  operators: {
    eq: 'eq',
    ne: 'ne',
    // With a list of instants, it lets every row through.
    in: (list, type) => (type === 'DateTime' ? undefined : { in: list }),
    notIn: 'notIn',
    lt: 'lt',
    lte: 'lte',
    gt: 'gt',
    gte: 'gte',
    isNull: 'null',
    notNull: 'notNull',
    contains: 'contains',
    notContains: 'notContains',
    startsWith: 'startsWith',
    endsWith: 'endsWith',
  },
  caseless: { eq: 'eqi', ne: 'nei', contains: 'containsi', notContains: 'notContainsi' },
  values: {
    Enum: (name) => name,
    DateTime: inMilliseconds,
    // Its decimals are Floats in GraphQL.
    Decimal: (digits) =>
      Number.isFinite(+digits) && compareDigits(`${+digits}`, `${digits}`) === 0 ? +digits : undefined,
  },
  toOne: relation,
  toMany: relation,
  rowExists,
  sort: (keys) => ({ sort: keys.map(({ field, direction }) => `${field}:${direction}`) }),
  page: (limit, start) => ({ pagination: { start, limit } }),
  pageSizes: [1, Infinity],
};
