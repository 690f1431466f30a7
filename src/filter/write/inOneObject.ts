import { hasOwn, isRecord } from '../../walk/objects';
import type { Args } from '../server/Dialect';

/**
 * Joins filters as the keys of one object, which must all hold. No key can stand twice, so that gives nothing, unless
 * the key `takesSeveral` operators and these differ.
 */
export function inOneObject(
  parts: readonly Args[],
  takesSeveral: (key: string) => boolean = () => false,
): Args | undefined {
  const entries = new Map<string, unknown>();
  for (const [key, value] of parts.flatMap(Object.entries<unknown>)) {
    const earlier = entries.get(key);
    const joined = earlier === undefined ? value : takesSeveral(key) ? together(earlier, value) : undefined;
    if (joined === undefined) return undefined;
    entries.set(key, joined);
  }
  return Object.fromEntries(entries);
}

function together(earlier: unknown, later: unknown): Args | undefined {
  if (!isRecord(earlier) || !isRecord(later)) return undefined;
  return Object.keys(later).some((key) => hasOwn(earlier, key)) ? undefined : { ...earlier, ...later };
}
