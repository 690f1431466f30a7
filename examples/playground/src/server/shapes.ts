import { allOf, anyOf, every, exists, input, joined, none, not, on, orNull, some } from './conditions';
import type { Condition, Members } from './conditions';
import * as list from './listArguments';
import * as op from './operators';

/**
 * How one kind of server takes a list's arguments, and what they mean to it. It has the operators that
 * react-querybuilder can lead to, and uses nothing of the plainql dialect that writes for it.
 */
export interface Shape {
  /** The root field for boats. */
  readonly root: string;
  /** The fields between any list and its rows. */
  readonly connection?: readonly string[];
  /** The argument that takes the filter. */
  readonly filter: string;
  /** What a filter calls a row's `id`. */
  readonly id?: string;
  readonly logic: (where: Condition) => Members;
  readonly operators: Record<string, op.Operator>;
  /** Whether an operator is a suffix of its field's name, rather than a key inside the field. */
  readonly hasSuffixes?: boolean;
  /** Whether an enum is filtered with strings. */
  readonly hasTextEnums?: boolean;
  readonly one?: (name: string, where: Condition) => Members;
  readonly many?: (name: string, where: Condition) => Members;
  readonly sort: list.Arguments<list.SortKey[]>;
  readonly page: list.Arguments<list.Page>;
}

const { eq, ne, lt, lte, gt, gte, like, negated } = op;

const logic: Shape['logic'] = (where) => ({ and: allOf(where), or: anyOf(where), not: not(where) });
const subquery: Shape['one'] = (name, where) => ({ [name]: on(name, some(where)) });
const leftJoin: Shape['one'] = (name, where) => ({ [name]: on(name, joined(where)) });
const quantified: Shape['many'] = (name, where) => ({
  [name]: on(
    name,
    input(`Many${where.type}`, () => ({ some: some(where), none: none(where), every: every(where) })),
  ),
});

export const hasura: Shape = {
  root: 'boats',
  filter: 'where',
  logic: (where) => ({ _and: allOf(where), _or: anyOf(where), _not: not(where) }),
  operators: {
    ...{ _eq: eq, _neq: ne, _in: op.oneOf, _nin: op.notOneOf, _is_null: op.isNull },
    ...{ _lt: lt, _lte: lte, _gt: gt, _gte: gte, _like: like(), _nlike: negated(like()) },
  },
  one: subquery,
  many: subquery,
  sort: list.sortByObjects('order_by', { throughRelations: true }),
  page: list.paging('limit', 'offset'),
};

export const postgraphile: Shape = {
  root: 'allBoats',
  connection: ['nodes'],
  filter: 'filter',
  logic,
  operators: {
    ...{ equalTo: eq, notEqualTo: ne, in: op.oneOf, notIn: op.notOneOf, isNull: op.isNull },
    ...{ lessThan: lt, lessThanOrEqualTo: lte, greaterThan: gt, greaterThanOrEqualTo: gte },
    ...{ like: like(), notLike: negated(like()) },
  },
  one: (name, where) => ({ ...subquery(name, where), [`${name}Exists`]: on(name, exists) }),
  many: (name, where) => ({ ...quantified(name, where), [`${name}Exist`]: on(name, exists) }),
  sort: list.sortByConstants(),
  page: list.paging('first', 'offset'),
};

export const prisma: Shape = {
  root: 'boats',
  filter: 'where',
  logic: (where) => ({ AND: allOf(where), OR: anyOf(where), NOT: not(anyOf(where)) }),
  operators: {
    ...{ equals: op.eqOrNull, not: op.notEquals, in: op.oneOf, notIn: op.notOneOf, lt, lte, gt, gte },
    ...{ contains: like('%', '%'), startsWith: like('', '%'), endsWith: like('%') },
  },
  one(name, where) {
    const is = orNull(some(where));
    return {
      [name]: on(
        name,
        input(`One${where.type}`, () => ({ is, isNot: not(is) })),
      ),
    };
  },
  many: quantified,
  sort: list.sortByObjects('orderBy', { throughRelations: true, wrapsNullable: true }),
  page: list.paging('take', 'skip'),
};

export const keystone: Shape = {
  ...prisma,
  one: (name, where) => ({ [name]: on(name, orNull(some(where))) }),
  sort: list.sortByObjects('orderBy', {}),
};

export const strapi: Shape = {
  root: 'boats',
  filter: 'filters',
  id: 'documentId',
  logic,
  operators: {
    ...{ eq, ne, in: op.oneOf, notIn: op.notOneOf, null: op.isNull, notNull: negated(op.isNull) },
    ...{ lt, lte, gt, gte, startsWith: op.startsWith, endsWith: op.endsWith },
    ...{ contains: op.contains, notContains: negated(op.contains) },
  },
  hasTextEnums: true,
  one: leftJoin,
  many: leftJoin,
  sort: list.sortByStrings(),
  page: list.pagingIn('pagination', list.paging('limit', 'start', 10)),
};

export const theGraph: Shape = {
  root: 'boats',
  filter: 'where',
  logic: (where) => ({ and: allOf(where), or: anyOf(where) }),
  operators: {
    ...{ '': op.eqOrNull, _not: negated(op.eqOrNull), _in: op.oneOf, _not_in: op.notOneOf },
    ...{ _lt: lt, _lte: lte, _gt: gt, _gte: gte },
    ...{ _contains: like('%', '%'), _not_contains: negated(like('%', '%')) },
    ...{ _starts_with: like('', '%'), _not_starts_with: negated(like('', '%')) },
    ...{ _ends_with: like('%'), _not_ends_with: negated(like('%')) },
  },
  hasSuffixes: true,
  one: (name, where) => ({
    [`${name}_`]: on(name, some(where)),
    [name]: on(name, op.refersTo),
    [`${name}_not`]: on(name, not(op.refersTo)),
  }),
  many: (name, where) => ({ [`${name}_`]: on(name, some(where)) }),
  sort: list.sortByOneKey(),
  page: list.paging('first', 'skip', 100),
};

export const pgGraphql: Shape = {
  root: 'boatsCollection',
  connection: ['edges', 'node'],
  filter: 'filter',
  logic,
  operators: {
    eq,
    neq: ne,
    in: op.oneOf,
    is: op.is,
    lt,
    lte,
    gt,
    gte,
    like: like(),
    startsWith: op.startsWith,
  },
  sort: list.sortByObjects('orderBy', { asc: 'AscNullsLast', desc: 'DescNullsFirst' }),
  page: list.paging('first', 'offset', 30),
};
