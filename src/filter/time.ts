// Calendar arithmetic. A "wall" time is what a zone's clocks show, written as if it were UTC.

const DAY = 86_400_000;

/** Making a formatter takes far longer than using one, and an application has one zone at a time. */
let last: { zone: string; format: Intl.DateTimeFormat } | undefined;

/** How many milliseconds a zone is ahead of UTC at an instant. It throws if there is no such zone. */
export function offsetAt(instant: number, zone = 'UTC'): number {
  if (zone === 'UTC') return 0;
  if (last?.zone !== zone) {
    last = { zone, format: new Intl.DateTimeFormat('en-US', { timeZone: zone, timeZoneName: 'longOffset' }) };
  }
  return readOffset(last.format.format(instant).split('GMT')[1]!);
}

/** Reads an offset such as `+02:00` or `-0330`. `Z` and nothing are 0. */
export function readOffset(text: string): number {
  const [hours = 0, minutes = 0, seconds = 0] = (text.match(/\d\d/g) ?? []).map(Number);
  return (/^[-−]/.test(text) ? -1000 : 1000) * (hours * 3600 + minutes * 60 + seconds);
}

/** The instants at which a zone's clocks show a time: none if they skip it, two if they repeat it. */
export function instantsAt(wall: number, zone?: string): number[] {
  return [...new Set([wall - offsetAt(wall - DAY, zone), wall - offsetAt(wall + DAY, zone)])].filter(
    (instant) => instant + offsetAt(instant, zone) === wall,
  );
}

/** The first instant of a day (`YYYY-MM-DD`), or of one that many days later. */
export function startOfDay(day: string, zone?: string, later = 0): number {
  const wall = Date.parse(day) + later * DAY;
  // Where clocks skip midnight, the day starts as they jump.
  return instantsAt(wall, zone)[0] ?? wall - offsetAt(wall - DAY, zone);
}

export function dayOf(instant: number, zone?: string): string {
  return isoOf(instant + offsetAt(instant, zone)).slice(0, -14);
}

export function isoOf(instant: number): string {
  return new Date(instant).toISOString();
}
