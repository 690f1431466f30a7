import type { Args, Dialect, RelationSpellings } from '../dialect';
import type { Sort } from '../format';
import { fewValues } from '../limits/fewValues';
import { flatGroups } from '../limits/flatGroups';
import type { Source } from '../source';
import { groupsOutside } from './groupsOutside';
import { asInstant, byPageNumber, ifCaseIsMoot, inMilliseconds, isFlat, like, signedSort } from './spellings';

const GROUPS = { AND: 'AND', OR: 'OR' };

// `equals: null` works on every column, while a required one has no `exists`, though a draft may leave it null.
const IS_NULL = { equals: null };
const NOT_NULL = { not_equals: null };

/** A relationship is filtered by its id alone: `{ id: test }` inside is `{ customer: test }`. */
const byId: RelationSpellings = {
  some: (name, where) => groupsOutside(where, GROUPS, ({ id }) => (id ? { [name]: id } : undefined)),
  exists: (name) => ({ [name]: NOT_NULL }),
  missing: (name) => ({ [name]: IS_NULL }),
};

/** The fields of a group stand among the row's own: `{ title }` inside `meta` is `{ meta__title }`. */
function inGroup(name: string, where: Args): Args | undefined {
  return groupsOutside(where, GROUPS, (test) =>
    Object.fromEntries(Object.entries(test).map(([key, value]) => [`${name}__${key}`, value])),
  );
}

/** An older server would take `a,b` for one unknown key, and pass over it in silence. */
function sort(keys: readonly Sort[], _: unknown, source?: Source): Args | undefined {
  if (source?.sortsByOneColumn && (keys.length > 1 || !isFlat(keys))) return undefined;
  return { sort: keys.map(signedSort).join() };
}

/** Payload 3 on Postgres. */
export const payload: Dialect = /* @__PURE__ */ ((): Dialect => ({
  name: 'Payload',
  argument: 'where',
  and: 'AND',
  or: 'OR',
  never: () => ({ id: IS_NULL }),
  operators: {
    eq: 'equals',
    ne: 'not_equals',
    lt: 'less_than',
    lte: 'less_than_equal',
    gt: 'greater_than',
    gte: 'greater_than_equal',
    isNull: () => IS_NULL,
    notNull: () => NOT_NULL,
    contains: ifCaseIsMoot(like('contains')),
  },
  // Its `contains` always ignores case, and always has a % at each end.
  caseless: { eq: ifCaseIsMoot('equals'), ne: ifCaseIsMoot('not_equals'), contains: like('contains') },
  values: { DateTime: inMilliseconds, Date: asInstant },
  toOne: byId,
  limits: [fewValues(), flatGroups],
  sort,
  page: byPageNumber((limit, page) => ({ limit, page })),
  // It takes a limit of 0 for all rows.
  pageSizes: [1, Infinity],
  variants: {
    // Only a schema tells a text and a select, which have these, from a textarea and a radio.
    withIn: { operators: { in: 'in', notIn: 'not_in' } },
    group: { toOne: { some: inGroup } },
  },
}))();
