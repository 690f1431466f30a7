import type { Filter } from '../../format';
import { isoOf } from '../../time';
import { readValue } from '../../values';
import { join } from '../combine';
import { failing, misfit, rule, type Target } from '../target';

export type DateTest = 'eq' | 'ne' | 'lt' | 'lte' | 'gt' | 'gte';

const MINUTE = 60_000;

/** A `date` column compares days, and a `dateTime` column compares with the start of a minute. */
export function readDate(target: Target, op: DateTest, value: unknown, type: string | undefined): Filter {
  const { cursor, name, zone, column } = target;
  if (type === 'dateTime' && column.type === 'Date') misfit(target, type);
  const time = readValue(cursor, value, { name, type: 'DateTime', required: true }, zone) as string;
  // The grid stores a chosen day as its midnight in UTC, wherever the user is.
  const day = time.slice(0, 10);
  const instant = Date.parse(time);
  if (column.type === 'Date' || type === 'date' || (type !== 'dateTime' && instant === Date.parse(day))) {
    return op === 'ne' ? failing(target, rule(target, 'eq', day)) : rule(target, op, day);
  }
  const start = Math.floor(instant / MINUTE) * MINUTE;
  const [from, to] = [isoOf(start), isoOf(start + MINUTE)];
  if (op === 'eq') return join('and', [rule(target, 'gte', from), rule(target, 'lt', to)]);
  if (op === 'ne') return join('or', [rule(target, 'lt', from), rule(target, 'gte', to)]);
  return rule(target, op, from);
}
