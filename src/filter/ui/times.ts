import type { Cursor } from '../../walk/Cursor';
import { isDate } from '../../walk/objects';
import { join } from '../meaning/combine';
import { dayBound, type Bound } from '../meaning/days';
import type { Column, RowField } from '../meaning/fields';
import type { Filter, Operator } from '../meaning/format';
import { instantsAt, isoOf, UTC, type Zone } from '../meaning/time';
import { asValue, isDay, readValue, type Value } from '../meaning/values';

// Times as a UI means them: on the clock of the user's browser.

const DAY = 86_400_000;

const CLOCK_TIME = /^\s*\d{4}-\d\d-\d\d[T ][\d:.]+\s*$/i;

/** What the functions here need of a rule's field. */
interface TimeTarget {
  readonly name: string;
  readonly field: string;
  readonly column: RowField;
  readonly zone: Zone;
  readonly cursor: Cursor;
}

/**
 * Reads an instant, or a whole day. No input can add an offset, so a time is read as browsers read it: one that the
 * clocks repeat is the first, and one that they skip counts from before the change.
 */
export function readMoment(target: TimeTarget, value: unknown): string {
  return (
    asMoment(target, value) ?? (readValue(target.cursor, value, momentColumn(target), target.zone) as string)
  );
}

/** The same, but `undefined` for a value that is no time. */
export function asMoment(target: TimeTarget, value: unknown): string | undefined {
  const { cursor, zone } = target;
  const column = momentColumn(target);
  if (typeof value === 'string' && CLOCK_TIME.test(value)) {
    const clock = asValue(cursor, value, column, UTC) as string | undefined;
    if (clock === undefined) return undefined;
    const wall = Date.parse(clock);
    if (instantsAt(wall, zone).length !== 1) return isoOf(wall - zone.offsetAt(wall - DAY));
  }
  return asValue(cursor, value, column, zone) as string | undefined;
}

function momentColumn({ name }: TimeTarget): Column {
  return { name, type: 'DateTime', required: true };
}

/** One digit too many in a date input makes a year that no row has. This tells on which side of all rows it lies. */
export function sideOfAllRows(value: unknown): 'before' | 'after' | undefined {
  const text = isDate(value) ? (value.toJSON() as string | null) : value;
  if (typeof text !== 'string') return undefined;
  if (/^\+?0*[1-9]\d{4,5}-\d\d-\d\d/.test(text)) return 'after';
  return text.startsWith('0000-12-31T') ? 'before' : undefined;
}

/** Whether a rule has a day whose instants depend on the reader's time zone. */
export function hasLocalDay({ column, zone }: TimeTarget, value: unknown): boolean {
  return column.type === 'DateTime' && zone !== UTC && ([value].flat() as Value[]).some(isDay);
}

/** A rule with its days as instants, so that it selects the user's rows even where their zone is not known. */
export function inInstants(target: TimeTarget, op: Operator, value: Value | Value[]): Filter {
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
  return { field, ...dayBound(op as Bound, value, zone) };
}
