// Calendar arithmetic. A "wall" time is what a zone's clocks show, written as if it were UTC.

const DAY = 86_400_000;

/** A time zone, ready for use. */
export interface Zone {
  readonly name: string;
  /** How many milliseconds the zone is ahead of UTC at an instant. */
  offsetAt(instant: number): number;
}

export const UTC: Zone = { name: 'UTC', offsetAt: () => 0 };

// Making a formatter takes far longer than using one, and `matches` is called for every row. An application has one
// zone at a time, so the last is kept. No result depends on it.
// eslint-disable-next-line no-restricted-syntax -- a memo of one entry, for the reason above
let lastZone = UTC;

/** The zone with an IANA name. It throws if there is no such zone. */
export function zoneNamed(name = 'UTC'): Zone {
  if (name === 'UTC') return UTC;
  if (lastZone.name !== name) lastZone = lookUpZone(name);
  return lastZone;
}

function lookUpZone(name: string): Zone {
  const format = new Intl.DateTimeFormat('en-US', { timeZone: name, timeZoneName: 'longOffset' });
  return { name, offsetAt: (instant) => readOffset(format.format(instant).split('GMT')[1] ?? '') };
}

/** Some engines have no `Intl`, and some have one without offsets or without the table of zones. */
export function hasTimeZones(): boolean {
  try {
    lookUpZone('Europe/London');
    return true;
  } catch {
    return false;
  }
}

/** Reads an offset such as `+02:00` or `-0330`. `Z` and nothing are 0. */
export function readOffset(text: string): number {
  const [hours = 0, minutes = 0, seconds = 0] = (text.match(/\d\d/g) ?? []).map(Number);
  return (/^[-−]/.test(text) ? -1000 : 1000) * (hours * 3600 + minutes * 60 + seconds);
}

/** The instants at which a zone's clocks show a time: none if they skip it, two if they repeat it. */
export function instantsAt(wall: number, zone = UTC): number[] {
  return [...new Set([wall - zone.offsetAt(wall - DAY), wall - zone.offsetAt(wall + DAY)])].filter(
    (instant) => instant + zone.offsetAt(instant) === wall,
  );
}

/** The first instant of a day (`YYYY-MM-DD`), or of one that many days later. */
export function startOfDay(day: string, zone = UTC, later = 0): number {
  const wall = Date.parse(day) + later * DAY;
  // Where clocks skip midnight, the day starts as they jump.
  return instantsAt(wall, zone)[0] ?? wall - zone.offsetAt(wall - DAY);
}

export function dayOf(instant: number, zone = UTC): string {
  return isoOf(instant + zone.offsetAt(instant)).slice(0, -14);
}

export function isoOf(instant: number): string {
  return new Date(instant).toISOString();
}
