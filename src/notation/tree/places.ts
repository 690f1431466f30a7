import type { Path } from '../../walk/QueryError';
import { currentPath } from '../walk';

/** For each definition, selection and directive of a tree, the keys that lead to it in its query object. */
export type Places = Map<object, Path>;

let places: Places | undefined;

/** Runs a read that also notes its places, which is too slow for every read to do. */
export function withPlaces<T>(run: () => T): [T, Places] {
  const outer = places;
  places = new Map();
  try {
    return [run(), places];
  } finally {
    places = outer;
  }
}

/** Notes that a part stands at the current key. */
export function placed<T extends object>(part: T): T {
  if (!places) return part;
  // Leaves are shared, and each needs a place of its own.
  const own = { ...part };
  places.set(own, currentPath());
  return own;
}
