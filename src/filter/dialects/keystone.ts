import type { FamilyDialect } from '../server/Dialect';
import { prisma } from './prisma';
import { directionOf, isFlat, nestedSort } from './spellings';

/** Keystone 6 on Postgres. */
export const keystone: FamilyDialect = /* @__PURE__ */ ((): FamilyDialect => ({
  ...prisma,
  name: 'Keystone',
  // It takes an empty OR for every row.
  never: () => ({ id: { in: [] } }),
  values: { ...prisma.values, Date: undefined },
  toOne: {
    some: (name, where) => ({ [name]: where }),
    exists: (name) => ({ NOT: [{ [name]: null }] }),
    missing: (name) => ({ [name]: null }),
  },
  sort: (keys) =>
    isFlat(keys) && keys.every(({ nulls }) => !nulls)
      ? { orderBy: keys.map((key) => nestedSort(key, directionOf(key))) }
      : undefined,
  variants: {},
}))();
