import { isoOf, startOfDay, type Zone } from './time';

/** The first instant of the year 1 and the last of 9999. No year beyond them can be written. */
export const FIRST_INSTANT = -62_135_596_800_000;
export const LAST_INSTANT = 253_402_300_799_999;

export type Bound = 'lt' | 'lte' | 'gt' | 'gte';

/** A comparison with a whole day, as one with an instant: `lte` a day is `lt` the start of the next. */
export function dayBound(op: Bound, day: string, zone: Zone): { op: Bound; value: string } {
  const isBefore = op === 'lt' || op === 'lte';
  const bound = startOfDay(day, zone, op === 'lte' || op === 'gt' ? 1 : 0);
  // 9999-12-31 often stands for "never", and 0001-01-01 for "always".
  if (bound > LAST_INSTANT) return { op: isBefore ? 'lte' : 'gt', value: isoOf(LAST_INSTANT) };
  return { op: isBefore ? 'lt' : 'gte', value: isoOf(Math.max(bound, FIRST_INSTANT)) };
}
