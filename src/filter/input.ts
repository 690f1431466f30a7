import { isRecord, type RawObject } from '../walk/objects';
import { mapItems } from '../notation/objects';
import { enter, leave, refuse, startWalk, visit } from '../notation/walk';
import { listOf, type Fields } from './fields';
import { offsetAt } from './time';

// Filters come from outside, so every function here reads them as a walk: within limits, and knowing its path.

export interface FilterOptions<F extends Fields = Fields> {
  /** The fields that may be named, and their types. */
  fields: F;
  /** The IANA zone of days, and of times without an offset. The default is UTC. */
  timeZone?: string;
  /** How many objects and lists may nest. The default is 64, which is about 30 groups. */
  maxDepth?: number;
  /** How many keys and list items may be read. The default is 100,000. */
  maxNodes?: number;
  /** How many rules a filter may have. The default is 5,000. */
  maxRules?: number;
}

/** Checks the options, and runs `read` within their limits. */
export function reading<T>(options: FilterOptions, read: () => T): T {
  const { fields, timeZone, maxDepth, maxNodes } = (options as FilterOptions | undefined) ?? {};
  return startWalk(
    { maxDepth: maxDepth ?? 64, maxNodes: maxNodes ?? 1e5 },
    () => {
      if (!isRecord(fields)) refuse('INVALID_OPTION', fields, 'an object of fields. Pass { fields }');
      try {
        offsetAt(0, timeZone);
      } catch {
        refuse('INVALID_OPTION', timeZone, 'a time zone. Use an IANA name such as "Europe/Helsinki"');
      }
      return read();
    },
    undefined,
  );
}

/** Opens an object for `read`, which reaches its values through `at`. With `keys`, any other key is refused. */
export function readObject<T>(
  value: unknown,
  keys: readonly string[] | undefined,
  read: (object: RawObject) => T,
): T {
  if (!isRecord(value)) refuse('INVALID_FILTER', value, 'an object');
  // A misspelt key would otherwise drop its condition.
  const stray = keys && Object.keys(value).find((key) => !keys.includes(key) && value[key] !== undefined);
  if (stray !== undefined) refuse('INVALID_FILTER', stray, `a key that fits here. Use ${listOf(keys!)}`);
  enter(value);
  const result = read(value);
  leave();
  return result;
}

/** Moves to a key of the open object, and gives its value. */
export function at(object: RawObject, key: string): unknown {
  visit(key);
  return object[key];
}

export function readList<T>(value: unknown, read: (item: unknown, index: number) => T): T[] {
  return Array.isArray(value) ? mapItems(value, read) : refuse('INVALID_FILTER', value, 'a list');
}
