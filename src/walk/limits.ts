import { describe } from './describe';
import { QueryError } from './QueryError';

/** Bounds on the work that one call may do. */
export interface Limits {
  /** How many objects and lists may nest. The default is 256. */
  maxDepth?: number;
  /** How many keys and list items may be visited. The default is 5,000,000. */
  maxNodes?: number;
}

/** The number that the option `name` gives as a limit. Digits count too, as from an environment variable. */
export function readLimit(name: string, given: unknown, byDefault: number): number {
  if (given === undefined || given === null) return byDefault;
  // eslint-disable-next-line @typescript-eslint/no-base-to-string -- the text of an object is no number, as it should be
  const limit = Number(String(given));
  return limit >= 0 ? limit : refuseOption(name, given, 'a number');
}

export function refuseOption(name: string, value: unknown, expected: string): never {
  throw new QueryError('INVALID_OPTION', `${describe(value)} is not valid for ${name}. Give ${expected}.`);
}
