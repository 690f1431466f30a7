import { expectRecord } from '../notation/nodes';
import type { Cursor } from '../walk/Cursor';
import type { RawObject } from '../walk/objects';

/** Refuses unknown keys, because a misspelt `include` would select a field for everyone. */
export function readOptions<T extends object>(
  cursor: Cursor,
  options: T | undefined,
  keys: (keyof T & string)[],
): T {
  const record: RawObject = expectRecord(cursor, options ?? {});
  for (const key of Object.keys(record)) {
    if (!(keys as string[]).includes(key))
      cursor.refuse('INVALID_OPTION', key, `is not an option. Use ${keys.join(', ')}.`);
  }
  return record as T;
}
