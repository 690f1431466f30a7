import type { Column } from './fields';
import { nowOf, type Context } from './reading';
import { dayOf, instantsAt, isoOf, type Zone } from './time';

export const RELATIVE = /^(?:(today)(?:([+-]\d{1,5})([dwmy]))?|now(?:([+-]\d{1,5})(min|[hdwmy]))?)$/;

const MINUTE = 60_000;
const MINUTES: Record<string, number> = { min: 1, h: 60, d: 24 * 60, w: 7 * 24 * 60 };

/** Turns `today-7d` into a day and `now-24h` into an instant, for a column of dates. Any other value stays. */
export function resolveRelative(context: Context, { type }: Column, value: unknown): unknown {
  const isDated = type === 'Date' || type === 'DateTime';
  const match = isDated && typeof value === 'string' && RELATIVE.exec(value.trim());
  if (!match) return value;
  const [, today, dayCount, dayUnit, timeCount, timeUnit] = match;
  const [count, unit] = [Number(dayCount ?? timeCount ?? 0), dayUnit ?? timeUnit ?? 'd'];
  const { zone } = context;
  const now = nowOf(context);

  if (today) return dayOf(shift(Date.parse(dayOf(now, zone)), count, unit));
  return isoOf(unit in MINUTES ? shift(now, count, unit) : shiftClock(now, count, unit, zone));
}

function shift(time: number, count: number, unit: string): number {
  const minutes = MINUTES[unit];
  return minutes ? time + count * minutes * MINUTE : addMonths(time, unit === 'y' ? 12 * count : count);
}

/** Months have no fixed length, so they are counted on the user's calendar, and the time of day stays. */
function shiftClock(instant: number, count: number, unit: string, zone: Zone): number {
  const wall = shift(instant + zone.offsetAt(instant), count, unit);
  return instantsAt(wall, zone)[0] ?? wall - zone.offsetAt(wall);
}

function addMonths(time: number, count: number): number {
  const date = new Date(time);
  const day = date.getUTCDate();
  date.setUTCMonth(date.getUTCMonth() + count);
  // A month after the 31st of January is the last day of February.
  if (date.getUTCDate() !== day) date.setUTCDate(0);
  return date.getTime();
}
