import { ownValue } from '../walk/objects';
import type { Answer, ServerError } from './ResponseError';

const BUSY_STATUSES = [429, 502, 503, 504];
/** Some servers, such as Shopify, answer with status 200 and say in a code what 429 would. */
const BUSY_CODE = /^(THROTTLED|RATE_?LIMITED|TOO_MANY_REQUESTS)$/i;

/** Whether the same request may succeed later. An answer with data has been run, and is the caller's to judge. */
export function isBusy(answer: Answer): boolean {
  if (BUSY_STATUSES.includes(answer.status)) return true;
  return !answer.data && [answer, ...answer.errors].some((part) => hasCode(part, BUSY_CODE));
}

/** The milliseconds that an answer asks the client to wait, or 0. */
export function waitAskedBy({ retryAfter = 0, extensions }: Answer): number {
  return Math.max(retryAfter, timeToAfford(extensions?.cost));
}

/** The client's own wait before a retry. The jitter keeps clients that failed together from coming back together. */
export function backOff(retried: number): number {
  return Math.min(200 * 2 ** retried, 10_000) * (1 + Math.random() / 2);
}

export function hasCode({ extensions }: Answer | ServerError, pattern: RegExp): boolean {
  const code = extensions?.code;
  return typeof code === 'string' && pattern.test(code);
}

/** Shopify says how many points a query needs, how many are left, and how many come back each second. */
function timeToAfford(cost: unknown): number {
  const bucket = ownValue(cost, 'throttleStatus');
  const needed = ownValue(cost, 'requestedQueryCost');
  const left = ownValue(bucket, 'currentlyAvailable');
  const rate = ownValue(bucket, 'restoreRate');
  if (typeof needed !== 'number' || typeof left !== 'number' || typeof rate !== 'number') return 0;
  return rate > 0 && needed > left ? Math.ceil(((needed - left) / rate) * 1000) : 0;
}
