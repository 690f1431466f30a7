import { asDouble } from '../meaning/compare';
import type { Args, FamilyDialect, RelationSpellings } from '../server/Dialect';
import { fewValues } from '../write/limits/fewValues';
import { inMilliseconds, like } from './spellings';

const rowExists = (key = 'documentId'): Args => ({ [key]: { notNull: true } });

// A nested condition is a LEFT JOIN, and `not` moves inside it, so "no related row does" cannot be said.
const relation: RelationSpellings = {
  some: (name, where) => ({ [name]: where }),
  exists: (name, key) => ({ [name]: rowExists(key) }),
  missing: (name, key = 'documentId') => ({ [name]: { [key]: { null: true } } }),
};

/** Strapi 5.54 and later. Versions up to 5.30 leave the escaping of `%` and `_` to the caller. */
export const strapi: FamilyDialect = /* @__PURE__ */ ((): FamilyDialect => ({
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
    Decimal: (digits) => asDouble(String(digits)),
  },
  bigIntBits: 64,
  limits: [fewValues()],
  toOne: relation,
  toMany: relation,
  rowExists,
  sort: (keys) => ({ sort: keys.map(({ field, direction }) => `${field}:${direction}`) }),
  page: (limit, start) => ({ pagination: { start, limit } }),
  pageSizes: [1, Infinity],
  variants: {
    version4: {
      operators: {
        contains: like('contains'),
        notContains: like('notContains'),
        startsWith: like('startsWith'),
        endsWith: like('endsWith'),
      },
      caseless: {
        eq: like('eqi'),
        ne: like('nei'),
        contains: like('containsi'),
        notContains: like('notContainsi'),
      },
    },
  },
}))();
