import type { Condition } from '../../../meaning/condition';
import type { Args, Dialect } from '../../../server/Dialect';
import type { Table } from '../../../server/Table';
import { byPaths } from '../../../write/byPaths';
import { joinArgs } from '../../../write/joinArgs';
import type { Placing } from '../../../write/Placing';
import { andThen, cannotExpress, isRefusal, type Refusal } from '../../../write/Refusal';
import { tighten } from '../../../write/tighten';
import { isGiven } from '../layout/givenArgs';
import { neededArguments, withWholeRanges } from './neededArguments';
import { argsOf, filtersOf, rootPlace, slotsOf, type Place, type Placed } from './Place';
import { placeCondition } from './placeCondition';
import { readBeside } from './readBeside';
import { isEntered } from './rephrase';

const placing: Placing = { simplify, place, takes, tests, readBeside, finish };

/** The part of the dialect `declared` that is about filters. All that it knows of a server is in `Source.filters`. */
export const declaredFilters: Pick<Dialect, 'operators' | 'database' | 'placing'> = {
  operators: {},
  database: {},
  placing,
};

function simplify(table: Table, condition: Condition): Condition {
  return tighten(byPaths(condition, ({ name }) => !isEntered({ table }, name)));
}

function place(table: Table, condition: Condition): Args | Refusal {
  return andThen(placeWhole(rootPlace(table), condition), argsOf);
}

function takes(table: Table, condition: Condition): boolean {
  return !isRefusal(placeWhole({ ...rootPlace(table), isTrial: true }, condition));
}

function tests(table: Table, path: string, start = 0): boolean {
  const groups = new Set([start]);
  // A Set's iterator also gives the items that are added on the way.
  for (const index of groups) {
    const { fields = [], nested = [] } = filtersOf(table).inputs[index] ?? {};
    if (fields.some(({ field }) => field === path)) return true;
    for (const { field, input } of nested) {
      if (field === undefined) groups.add(input);
      else if (path.startsWith(`${field}.`) && tests(table, path.slice(field.length + 1), input)) return true;
    }
  }
  return false;
}

function placeWhole(root: Place, condition: Condition): Placed {
  const usual = placeCondition(root, condition);
  const mayBeAlone = isRefusal(usual) && slotsOf(root.input).some(({ alone }) => alone);
  const alone = mayBeAlone ? placeCondition({ ...root, takesAlone: true }, condition) : usual;
  const placed = !isRefusal(alone) && alone.length === 1 ? alone : usual;
  return andThen(placed, (entries) => withWholeRanges({ ...root, entries }, condition));
}

function finish(table: Table, where: Args, beside: Args, given: Args): Args | Refusal {
  const root = rootPlace(table);
  const slots = slotsOf(root.input);
  const alone = slots.find((slot) => slot.alone && isGiven(where, slot.at));
  const hasOthers = Object.keys(beside).length > 0 || slots.some(({ at }) => isGiven(given, at));
  if (alone && hasOthers) {
    const what = `a rule on ${alone.field} beside a search, a param or args, since "${alone.at.join('.')}" works only alone`;
    return cannotExpress(table.server, what, ['filter'], () => 'Remove one of them.');
  }
  const args = joinArgs(where, beside);
  return andThen(neededArguments(root, joinArgs(given, args)), (needed) => joinArgs(args, argsOf(needed)));
}
