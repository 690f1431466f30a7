import { join, noRow } from '../../meaning/combine';
import type { Filter } from '../../meaning/format';
import { readList } from '../../meaning/reading';
import { isoOf } from '../../meaning/time';
import { isDay, type Value } from '../../meaning/values';
import { expectAllowed, isEmpty, rule, valueFor, type Target } from '../target';
import { readText, textRule } from '../text';
import type { FilterParams } from './options';

/** Reads the ticked keys of a set filter. Null is the key of the blanks. */
export function readSet(input: unknown, target: Target, { caseSensitive }: FilterParams): Filter {
  const { cursor } = target;
  expectAllowed(target, 'equality', 'set');
  const isText = target.column.type === 'String';
  const keys = readList(cursor, input, (key) =>
    key === null ? key : isText ? readText(target, key) : valueFor(target, key),
  );
  const values = keys.filter((key) => key !== null);
  const ticked = isText ? textRule(target, 'in', values as string[], !caseSensitive) : anyOf(target, values);
  return join('or', [ticked, keys.includes(null) ? isEmpty(target) : noRow()]);
}

function anyOf(target: Target, values: Value[]): Filter {
  if (target.column.type !== 'DateTime' || values.every(isDay))
    return values.length ? rule(target, 'in', values) : noRow();
  target.expectRules(values.length);
  // A key has no fraction, so it stands for its whole second.
  const second = (start: Value): Filter =>
    join('and', [rule(target, 'gte', start), rule(target, 'lt', isoOf(Date.parse(start as string) + 1000))]);
  return join(
    'or',
    values.map((value) => (isDay(value) ? rule(target, 'eq', value) : second(value))),
  );
}
