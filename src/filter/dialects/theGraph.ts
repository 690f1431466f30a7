import { EnumType } from '../../notation/markers';
import type { Column } from '../meaning/fields';
import type { Sort } from '../meaning/format';
import type { Value } from '../meaning/values';
import type { Args, FamilyDialect, Spelling } from '../server/Dialect';
import { fewValues } from '../write/limits/fewValues';
import { withinForm } from '../write/limits/withinForm';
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

/** The endings by which the server finds the operator in a key. It takes the longest, and cuts it off as often as it can. */
const OPERATOR = /(_not)?(_in|_(contains|starts_with|ends_with)(_nocase)?)$|_(not|[gl]te?)?$/;

/** The keys for a field's operators, unless the server would misread one, as it takes `amount_in` for `in` on `amount`. */
function keysOf(name: string, test: Args): Args | undefined {
  const operatorIn = (key: string): string => OPERATOR.exec(key)?.[0] ?? '';
  const isReadRightly = (suffix: string): boolean =>
    operatorIn(name + suffix) === operatorIn(suffix) && !(suffix && name.endsWith(suffix));
  return Object.keys(test).every(isReadRightly) ? asSuffix(name, test) : undefined;
}

/** Before a filter could enter a relation, it could compare a to-one's id: `{ id_in }` inside is `{ owner_in }`. */
function onForeignKey(name: string, where: Args): Args | undefined {
  const entries = Object.entries(where).map(
    ([key, value]) => [key.replace(/^id(?=_|$)/, ''), value] as const,
  );
  return keysOf(name, Object.fromEntries(entries));
}

/** A `BigDecimal` keeps 34 digits between its first and last zeros. The server rounds what it is compared with too. */
export const BIG_DECIMAL = /^-?[0.]*([1-9](\.?\d){0,33}[0.]*)?(e.*)?$/;

function unlessRounded(decimal: Value): Value | undefined {
  return BIG_DECIMAL.test(String(decimal)) ? decimal : undefined;
}

function sort([key, ...others]: readonly Sort[], columns?: readonly Column[]): Args | undefined {
  if (!key || others.length) return undefined;
  // The schema offers a sort by an enum or a list, on which the server fails.
  const [column] = columns ?? [];
  if (column?.type === 'Enum' || column?.isArray) return undefined;
  // The server breaks ties by the row's id, except in a sort by `owner__id`, which so loses rows between pages.
  const path = key.field.split('.');
  if (path.length > 2 || path[1] === 'id') return undefined;
  return { orderBy: new EnumType(path.join('__')), orderDirection: new EnumType(key.direction) };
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
  field: keysOf,
  values: { Decimal: unlessRounded },
  limits: [fewValues(), withinForm],
  toOne: {
    some: (name, where) => keysOf(name, { _: where }),
    exists: (name) => keysOf(name, { _not: null }),
    missing: (name) => keysOf(name, { '': null }),
  },
  toMany: {
    some: (name, where) => keysOf(name, { _: where }),
    exists: (name) => keysOf(name, { _: { id_not: null } }),
  },
  maxRelations: 1,
  sort,
  page: (first, skip) => ({ first, skip }),
  pageSizes: [1, 1000],
  variants: {
    withoutOr: { never: () => ({ id_in: [] }) },
    foreignKey: { toOne: { some: onForeignKey } },
    // A derived to-one has `owner_`, but no `owner`.
    derived: { toOne: { exists: (name) => keysOf(name, { _: { id_not: null } }) } },
    // These serve a column such as `amount_in`, whose bare name cannot be a key.
    withoutEq: {
      operators: {
        eq: (value, type) => (type === 'Boolean' ? { _not: !value } : { _gte: value, _lte: value }),
      },
    },
  },
}))();
