/** Rules are read, and times are shown, in the visitor's zone. */
export const TIME_ZONE = Intl.DateTimeFormat().resolvedOptions().timeZone;

const ISO_TIME = /^(\d{4}-\d\d-\d\d)[T ](\d\d:\d\d(?::\d\d)?)(\.\d+)?(Z|[+-]\d\d:?\d\d)?$/;

/** Sweden writes times as ISO does, with a space for the T. */
const CLOCK = new Intl.DateTimeFormat('sv-SE', {
  timeZone: TIME_ZONE,
  dateStyle: 'short',
  timeStyle: 'medium',
});

/** A server's time as the visitor's clock shows it, and as a rule takes it. Any other value stays as it is. */
export function inTimeZone(value: unknown): unknown {
  // As for plainql, a row's time without an offset is UTC.
  const [, day, time, fraction = '', offset = 'Z'] = ISO_TIME.exec(String(value)) ?? [];
  const instant = Date.parse(`${day}T${time}${offset}`);
  // A Date would drop the microseconds, without which "=" finds nothing.
  return day && !Number.isNaN(instant) ? CLOCK.format(instant) + fraction.replace(/\.?0*$/, '') : value;
}
