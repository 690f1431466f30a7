import type { RawObject } from '../../walk/objects';

// Query objects as JSON. This format falls under the stored-data promise: a new tag would change the meaning of
// stored objects that have such a key, so it needs a migration.

const TAGS = ['__enum', '__variable', '__declare', '__bigint', '__undefined', '__literal'];

/** The tag of an object whose only key is one. */
export function tagOf(object: RawObject): string | undefined {
  const [key, ...others] = Object.keys(object);
  return others.length ? undefined : TAGS.find((tag) => tag === key);
}
