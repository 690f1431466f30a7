import { EVERY_ROW, pathOf, type Condition } from '../../../meaning/condition';
import { ORDER } from '../../../meaning/operators';
import { isWithin, type NeededArgument } from '../../../server/DeclaredFilters';
import type { Args } from '../../../server/Dialect';
import type { Keys } from '../../../server/Structure';
import { joinArgs } from '../../../write/joinArgs';
import { allOf, andThen, Refusal } from '../../../write/Refusal';
import { isGiven } from '../layout/givenArgs';
import { operandOf } from './operand';
import { argsOf, slotsOf, type Entry, type Place, type Placed, type Slot } from './Place';

// An argument that is left out may still filter, by its default, and one that is required cannot be left out. Each gets
// a value that every row meets, if there is one.

/** Completes an object inside a group or a relation. */
export function withNeededArguments(place: Place, condition: Condition): Placed {
  const { input, entries } = place;
  if (!input.needed && !input.defaultObjects) return entries;
  return andThen(neededArguments(place, argsOf(entries), condition), (more) => [...entries, ...more]);
}

/** What must be added to the `given` arguments of a place. */
export function neededArguments(
  place: Place,
  given: Args,
  condition: Condition = EVERY_ROW,
): Entry[] | Refusal {
  const { needed = [], defaultObjects = [] } = place.input;
  const objects = defaultObjects
    .filter((at) => !isGiven(given, at))
    .map((at) => ({ at, fills: at, value: {} }));
  const entries = fillLacking(place, needed, joinArgs(given, argsOf(objects)), condition);
  return andThen(entries, (more) => [...objects, ...more]);
}

/** Adds the other end to a range among the field's own arguments. What else they need may yet come from `args`. */
export function withWholeRanges(place: Place, condition: Condition): Placed {
  const { input, entries } = place;
  const given = argsOf(entries);
  // A trial has no `args`, and must not offer half of a range that is an argument by itself.
  const isOwnEnd = ({ at }: NeededArgument): boolean =>
    at.length > 2 || (!!place.isTrial && hasOtherEnd(place, at, given));
  const ends = input.needed?.filter((needed) => !needed.hasDefault && isOwnEnd(needed)) ?? [];
  return andThen(fillLacking(place, ends, given, condition), (more) => [...entries, ...more]);
}

function fillLacking(
  place: Place,
  needed: readonly NeededArgument[],
  given: Args,
  condition: Condition,
): Entry[] | Refusal {
  const lacking = needed.filter(({ at }) => isGiven(given, at.slice(0, -1)) && !isGiven(given, at));
  return allOf(lacking, ({ at, hasDefault, forEveryRow, forEveryValue }) => {
    const name = at.join('.');
    const slot = slotAt(place, at);
    // The other end of a range has left out the nulls already.
    const values = forEveryRow ?? (hasOtherEnd(place, at, given) ? forEveryValue : undefined);
    const value = slot && values && operandOf(slot, values);
    if (value !== undefined) return { at, fills: at, value };
    const fault = hasDefault ? `would filter by the default of "${name}"` : `needs "${name}"`;
    const advice = `Add a rule with ${slot?.op} on ${slot?.field}, or declare "${name}" as "param" or null.`;
    const { server } = place.table;
    return new Refusal(
      pathOf(condition),
      () => `${server.name} ${fault}, and no value of that stands for every row. ${advice}`,
    );
  });
}

/** Whether an argument is a bound in an input object, and another bound on its field is given beside it. */
function hasOtherEnd(place: Place, at: Keys, given: Args): boolean {
  const end = slotAt(place, at);
  if (!end || !isEnd(end) || at.length < 2) return false;
  return slotsOf(place.input, end.field).some(
    (other) => isEnd(other) && isWithin(other.at, at.slice(0, -1)) && isGiven(given, other.at),
  );
}

function isEnd({ op, value }: Slot): boolean {
  return value === undefined && ORDER.includes(op);
}

function slotAt({ input }: Place, at: Keys): Slot | undefined {
  return slotsOf(input).find((slot) => String(slot.at) === String(at));
}
