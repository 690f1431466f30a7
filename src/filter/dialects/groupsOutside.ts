import type { Args } from '../server/Dialect';

/**
 * For a server that takes no group inside a field or a relation. It wraps each test of `where` by itself, and keeps
 * the groups around them. `groups` has the key that each group takes outside, or `undefined` if it cannot move there.
 *
 * Before: `{ owner: { or: [{ age: 1 }, { age: 2 }] } }`
 * After: `{ or: [{ owner: { age: 1 } }, { owner: { age: 2 } }] }`
 */
export function groupsOutside(
  where: Args,
  groups: Readonly<Record<string, string | undefined>>,
  wrap: (test: Args) => Args | undefined,
): Args | undefined {
  const inside = Object.keys(groups).find((key) => key in where);
  if (inside === undefined) return wrap(where);
  const outside = groups[inside];
  const parts = (where[inside] as Args[]).map((part) => groupsOutside(part, groups, wrap));
  return outside && !parts.includes(undefined) ? { [outside]: parts } : undefined;
}
