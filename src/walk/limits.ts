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
  const isNumeric = typeof given === 'number' || typeof given === 'bigint' || typeof given === 'string';
  if (isNumeric && given !== '' && !Number.isNaN(Number(given))) return Number(given);
  throw new QueryError(
    'INVALID_OPTION',
    `${describe(given)} is not a number. Give ${name} a number, or leave it out.`,
  );
}

/** A caller's limits and nothing else, so that no other option, such as raw text, is passed on. */
export function limitsOf(options: Limits | undefined): Limits {
  return { maxDepth: options?.maxDepth, maxNodes: options?.maxNodes };
}
