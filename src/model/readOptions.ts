import { expectRecord } from '../notation/objects';
import type { RawObject } from '../walk/objects';
import { refuse } from '../notation/walk';

/** Refuses unknown keys, because a misspelt `include` would select a field for everyone. */
export function readOptions<T extends object>(options: T | undefined, keys: (keyof T & string)[]): T {
  const record: RawObject = expectRecord(options ?? {});
  for (const key of Object.keys(record)) {
    if (!(keys as string[]).includes(key)) refuse('INVALID_OPTION', key, 'an option. Use ' + keys.join(', '));
  }
  return record as T;
}
