import { isGroup, type Condition } from '../../../meaning/condition';
import { hasField } from '../../../meaning/fields';
import { readFilter } from '../../../meaning/readFilter';
import { reading } from '../../../meaning/reading';
import { firstOf } from '../../../server/firstOf';
import { byPaths } from '../../../write/byPaths';
import { equivalents, valuesOf } from '../../../write/equivalents';
import { tighten } from '../../../write/tighten';
import { operandOf } from './operand';
import type { Entry, Place, Slot } from './Place';
import { fill, usableSlots } from './placeTest';

// A flag is an argument that stands for a whole rule, value and all. It is sent as true, since false may filter nothing.

/** Sets the flag that means just what a condition does, if there is one. */
export function placeFlag(place: Place, condition: Condition): readonly Entry[] | undefined {
  const flags = flagsOf(place);
  if (!flags.length) return undefined;
  const wanted = (condition.kind === 'test' ? equivalents(condition) : [condition]).map(textOf);
  return firstOf(flags, (flag) =>
    wanted.includes(textOf(meaningOf(place, flag))) ? fill(place, flag, operandOf(flag, [true])) : undefined,
  );
}

export function flagsOf(place: Place): Slot[] {
  const hasFlags = place.input.fields.some(({ rules }) => rules.some(({ value }) => value !== undefined));
  if (!hasFlags || place.isOnOneRow) return [];
  // A caller may have trimmed `fields` of what a flag is about.
  return usableSlots(place).filter(
    ({ field, value }) => value !== undefined && hasField(place.fields, field),
  );
}

function meaningOf({ fields }: Place, { field, op, value, ignoreCase }: Slot): Condition {
  const meaning = reading({ fields }, (context) => readFilter(context, { field, op, value, ignoreCase }));
  return tighten(byPaths(meaning));
}

/** A text that two conditions share only if they mean the same. */
export function textOf(condition: Condition): string {
  if (isGroup(condition)) return `${condition.kind}(${condition.parts.map(textOf).sort().join()})`;
  const sign = condition.negated ? 'not' : '';
  if (condition.kind === 'related') return `${sign} ${condition.relation.name}(${textOf(condition.where)})`;
  const { column, op, ignoreCase } = condition;
  return JSON.stringify([sign, column.name, op, !!ignoreCase, valuesOf(condition).sort()]);
}
