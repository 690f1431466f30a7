import type { Sort } from '../meaning/format';
import type { Args, FamilyDialect, RelationSpellings } from '../server/Dialect';
import { relationIn, type Source, type TableSource } from '../server/Source';
import { fewValues } from '../write/limits/fewValues';
import { flatGroups } from '../write/limits/flatGroups';
import { sharedJoin } from '../write/limits/sharedJoin';
import { withinForm } from '../write/limits/withinForm';
import { groupsOutside } from './groupsOutside';
import {
  asInstant,
  byPageNumber,
  ifCaseIsMoot,
  inMilliseconds,
  isFlat,
  like,
  oneItem,
  signedSort,
  withoutRepeats,
} from './spellings';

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

/** The fields of a group or an array stand among the row's own: `{ title }` inside `meta` is `{ meta__title }`. */
function inGroup(name: string, where: Args): Args | undefined {
  return groupsOutside(where, GROUPS, (test) =>
    // A rule on the id of an array's rows makes each of them count towards the page's limit.
    'id' in test
      ? undefined
      : Object.fromEntries(Object.entries(test).map(([key, value]) => [`${name}__${key}`, value])),
  );
}

function sort(given: readonly Sort[], _: unknown, source?: Source): Args | undefined {
  const keys = withoutRepeats(given);
  // An older server would take `a,b` for one unknown key, and pass over it in silence.
  if (source?.sortsByOneColumn && (keys.length > 1 || !isFlat(keys))) return undefined;
  if (source && reachesColumnTwice(source.table, keys)) return undefined;
  return { sort: keys.map(signedSort).join() };
}

/** It fails on two ways to one column of a collection, such as `title` and `parent.title`. It adds `createdAt` itself. */
function reachesColumnTwice(table: TableSource, keys: readonly Sort[]): boolean {
  const paths = [...new Set([...keys.map(({ field }) => field), 'createdAt'])];
  return new Set(paths.map((path) => columnAt(table, path.split('.')))).size < paths.length;
}

/** The column that a path ends at, as `Type.field`. The id of a related row is kept in the row that points to it. */
function columnAt(table: TableSource, [name = '', ...rest]: readonly string[]): string {
  const related = relationIn(table, name);
  return related && rest.join() !== 'id' ? columnAt(related.table, rest) : `${table.name}.${name}`;
}

/** Payload 3 on Postgres. */
export const payload: FamilyDialect = /* @__PURE__ */ ((): FamilyDialect => ({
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
    // On a list of values it asks for some item. Its `all` fails on Postgres.
    hasAll: oneItem('equals', false),
  },
  // Its `contains` always ignores case, and always has a % at each end.
  caseless: { eq: ifCaseIsMoot('equals'), ne: ifCaseIsMoot('not_equals'), contains: like('contains') },
  values: { DateTime: inMilliseconds, Date: asInstant },
  toOne: byId,
  sharesJoins: true,
  rowExists: () => ({ id: NOT_NULL }),
  limits: [fewValues(), withinForm, flatGroups, sharedJoin],
  sort,
  page: byPageNumber((limit, page) => ({ limit, page })),
  // It takes a limit of 0 for all rows.
  pageSizes: [1, Infinity],
  variants: {
    // Only a schema tells a text and a select, which have these, from a textarea and a radio.
    withIn: { operators: { in: 'in', notIn: 'not_in', hasAny: 'in' } },
    group: { toOne: { some: inGroup } },
  },
}))();
