import { EVERY_ROW, negatedIf, related, type Condition, type Test } from '../meaning/condition';

/**
 * Few servers can filter by a count, but most can tell whether there is any related row. So `_count.items gt 0` becomes
 * "some item", and `eq 0` "no item". It gives nothing for any other test. A negation is left to the caller.
 */
export function countAsPresence({ column: { counts }, op, value, path }: Test): Condition | undefined {
  if (!counts || typeof value !== 'number' || (op === 'eq' && value > 0)) return undefined;
  // Each of these tests is "at least so many", or its opposite.
  const least = op === 'gte' || op === 'lt' ? value : value + 1;
  if (least > 1) return undefined;
  return negatedIf(op !== 'gt' && op !== 'gte', least === 1 ? related(counts, EVERY_ROW, path) : EVERY_ROW);
}
