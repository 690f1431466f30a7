import { mapItems } from '../../walk/copy';
import { walk, type Cursor } from '../../walk/Cursor';
import { describe } from '../../walk/describe';
import { readLimit } from '../../walk/limits';
import { isDate, isRecord, type RawObject } from '../../walk/objects';
import { QueryError } from '../../walk/QueryError';
import { joinNames, type Fields } from './fields';
import { hasTimeZones, zoneNamed, type Zone } from './time';

// Filters come from outside, so every function here reads them as a walk: within limits, and knowing its path.

export interface FilterOptions<F extends Fields = Fields> {
  /** The fields that may be named, and their types. */
  fields: F;
  /** The IANA zone of days, and of times without an offset. The default is UTC. */
  timeZone?: string;
  /** The moment that `today`, `now-24h` and the like count from. The default is the present. */
  now?: Date;
  /** How many objects and lists may nest. The default is 64, which is about 30 groups. */
  maxDepth?: number;
  /** How many keys and list items may be read. The default is 100,000. */
  maxNodes?: number;
  /** How many rules a filter may have. The default is 5,000. */
  maxRules?: number;
}

/** What one call works with. */
export interface Context<Options extends FilterOptions = FilterOptions> {
  readonly cursor: Cursor;
  readonly options: Options;
  readonly zone: Zone;
  /** When the call began, so that all its rules count from one moment. */
  readonly start: number;
  /** Throws if a filter with so many values would be refused in the end. */
  readonly expectFewValues?: (count: number) => void;
}

/** Checks the options, and runs `read` within their limits. */
export function reading<Options extends FilterOptions, T>(
  options: Options,
  read: (context: Context<Options>) => T,
): T {
  const { fields, timeZone, maxDepth, maxNodes } = (options as FilterOptions | undefined) ?? {};
  if (!isRecord(fields))
    throw new QueryError(
      'INVALID_OPTION',
      `${describe(fields)} is not an object of fields. Pass { fields }.`,
    );
  const zone = readZone(timeZone);
  return walk({ maxDepth: maxDepth ?? 64, maxNodes: maxNodes ?? 100_000 }, (cursor) =>
    read({ cursor, options, zone, start: Date.now() }),
  );
}

export function readZone(name: string | undefined): Zone {
  try {
    return zoneNamed(name);
  } catch {
    if (!hasTimeZones())
      throw new QueryError(
        'INVALID_OPTION',
        `This JavaScript engine cannot look up the time zone ${describe(name)}. Add a polyfill of Intl.DateTimeFormat with time zones, or leave timeZone out for UTC.`,
      );
    throw new QueryError(
      'INVALID_OPTION',
      `${describe(name)} is not a time zone. Use an IANA name such as "Europe/Helsinki".`,
    );
  }
}

export function nowOf({ cursor, options: { now }, start }: Context): number {
  if (now === undefined) return start;
  if (!isDate(now) || Number.isNaN(now.getTime()))
    cursor.fail(
      'INVALID_OPTION',
      `${describe(now)} is not valid for now. Give a valid Date, or leave it out.`,
    );
  return now.getTime();
}

export function expectWithinMaxRules({ cursor, options }: Context, count: number): void {
  if (count > readLimit('maxRules', options.maxRules, 5000))
    cursor.fail('TOO_LARGE', 'The filter has more rules than maxRules allows. Split it, or raise maxRules.');
}

/** Opens an object for `read`, which reaches its values through `at`. With `keys`, any other key is refused. */
export function readObject<T>(
  cursor: Cursor,
  value: unknown,
  keys: readonly string[] | undefined,
  read: (object: RawObject) => T,
): T {
  if (!isRecord(value))
    cursor.fail('INVALID_FILTER', `${describe(value)} cannot stand here. Give a plain object.`);
  if (keys) expectKeys(cursor, value, keys);
  cursor.enter(value);
  const result = read(value);
  cursor.leave();
  return result;
}

/** A misspelt key would otherwise drop its condition. */
function expectKeys(cursor: Cursor, object: RawObject, keys: readonly string[]): void {
  const stray = Object.keys(object).find((key) => !keys.includes(key) && object[key] !== undefined);
  if (stray !== undefined)
    cursor.fail('INVALID_FILTER', `${describe(stray)} is not a key that fits here. Use ${joinNames(keys)}.`);
}

/** Moves to a key of the open object, and gives its value. */
export function at(cursor: Cursor, object: RawObject, key: string): unknown {
  cursor.visit(key);
  return object[key];
}

export function readList<T>(cursor: Cursor, value: unknown, read: (item: unknown, index: number) => T): T[] {
  if (!Array.isArray(value))
    cursor.fail('INVALID_FILTER', `${describe(value)} is not a list. Give an array.`);
  return mapItems(cursor, value as unknown[], read);
}
