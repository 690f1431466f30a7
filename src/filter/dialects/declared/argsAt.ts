import type { Args } from '../../server/Dialect';
import type { Keys } from '../../server/Structure';

/** The arguments that hold one value, inside the inputs that some keys lead through. */
export function argsAt(keys: Keys, value: unknown): Args {
  return keys.reduceRight((inner, key) => ({ [key]: inner }), value) as Args;
}
