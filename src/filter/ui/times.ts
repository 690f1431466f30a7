import { isDate } from '../../walk/objects';
import { join } from '../meaning/combine';
import type { Filter, Operator } from '../meaning/format';
import { instantsAt, isoOf, startOfDay, UTC } from '../meaning/time';
import { isDay, readValue, type Value } from '../meaning/values';
import type { Target } from './target';

// Times as a UI means them: on the clock of the user's browser.

const DAY = 86_400_000;
export const FIRST_INSTANT = -62_135_596_800_000;
export const LAST_INSTANT = 253_402_300_799_999;

const CLOCK_TIME = /^\s*\d{4}-\d\d-\d\d[T ][\d:.]+\s*$/i;

/**
 * Reads an instant, or a whole day. No input can add an offset, so a time is read as browsers read it: one that the
 * clocks repeat is the first, and one that they skip counts from before the change.
 */
export function readMoment({ cursor, name, zone }: Target, value: unknown): string {
  const column = { name, type: 'DateTime', required: true } as const;
  if (typeof value === 'string' && CLOCK_TIME.test(value)) {
    const wall = Date.parse(readValue(cursor, value, column, UTC) as string);
    if (instantsAt(wall, zone).length !== 1) return isoOf(wall - zone.offsetAt(wall - DAY));
  }
  return readValue(cursor, value, column, zone) as string;
}

/** One digit too many in a date input makes a year that no row has. This tells on which side of all rows it lies. */
export function sideOfAllRows(value: unknown): 'before' | 'after' | undefined {
  const text = isDate(value) ? (value.toJSON() as string | null) : value;
  if (typeof text !== 'string') return undefined;
  if (/^\+?0*[1-9]\d{4,5}-\d\d-\d\d/.test(text)) return 'after';
  return text.startsWith('0000-12-31T') ? 'before' : undefined;
}

/** Whether a rule has a day whose instants depend on the reader's time zone. */
export function hasLocalDay({ column, zone }: Target, value: unknown): boolean {
  return column.type === 'DateTime' && zone !== UTC && ([value].flat() as Value[]).some(isDay);
}

/** A rule with its days as instants, so that it selects the user's rows even where their zone is not known. */
export function inInstants(target: Target, op: Operator, value: Value | Value[]): Filter {
  const { field, zone } = target;
  const part = (op: Operator, value: Value): Filter => inInstants(target, op, value);
  if (Array.isArray(value)) {
    return op === 'between'
      ? join(
          'and',
          value.map((end, index) => part(index === 0 ? 'gte' : 'lte', end)),
        )
      : join(
          'or',
          value.map((item) => part('eq', item)),
        );
  }
  if (!isDay(value)) return { field, op, value };
  if (op === 'ne') return { not: part('eq', value) };
  if (op === 'eq') return join('and', [part('gte', value), part('lte', value)]);

  const isBefore = op === 'lt' || op === 'lte';
  const bound = startOfDay(value, zone, op === 'lte' || op === 'gt' ? 1 : 0);
  if (bound > LAST_INSTANT) return { field, op: isBefore ? 'lte' : 'gt', value: isoOf(LAST_INSTANT) };
  return { field, op: isBefore ? 'lt' : 'gte', value: isoOf(Math.max(bound, FIRST_INSTANT)) };
}
