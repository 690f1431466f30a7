import { join } from '../../meaning/combine';
import { LAST_INSTANT } from '../../meaning/days';
import type { Filter } from '../../meaning/format';
import { instantsAt, isoOf } from '../../meaning/time';
import { beyondAllRows, failing, misfit, rule, type Target } from '../target';
import { readMoment, sideOfAllRows } from '../times';

export type DateTest = 'eq' | 'ne' | 'lt' | 'lte' | 'gt' | 'gte';

const MINUTE = 60_000;

/** A `date` column compares days, and a `dateTime` column compares with the start of a minute. */
export function readDate(target: Target, op: DateTest, value: unknown, type: string | undefined): Filter {
  const { zone, column } = target;
  if (type === 'dateTime' && column.type === 'Date') misfit(target, type);
  const side = sideOfAllRows(value);
  if (side) return beyondAllRows(target, op, side);
  const time = readMoment(target, value);
  // The grid stores a chosen day as its midnight in UTC, wherever the user is.
  const day = time.slice(0, 10);
  const instant = Date.parse(time);
  if (column.type === 'Date' || type === 'date' || (type !== 'dateTime' && instant === Date.parse(day))) {
    return op === 'ne' ? failing(target, rule(target, 'eq', day)) : rule(target, op, day);
  }
  const start = Math.floor(instant / MINUTE) * MINUTE;
  if (op !== 'eq' && op !== 'ne') return rule(target, op, isoOf(start));
  // The grid compares what the clock shows, and when clocks go back they show a minute twice.
  const minutes = instantsAt(start + zone.offsetAt(start), zone).map((first) => {
    const [from, to] = [isoOf(first), isoOf(Math.min(first + MINUTE, LAST_INSTANT))];
    return op === 'eq'
      ? join('and', [rule(target, 'gte', from), rule(target, 'lt', to)])
      : join('or', [rule(target, 'lt', from), rule(target, 'gte', to)]);
  });
  return join(op === 'eq' ? 'or' : 'and', minutes);
}
