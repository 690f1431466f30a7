import type { Condition } from '../../../meaning/condition';
import type { ViewMeaning } from '../../../meaning/readView';
import type { Args, Dialect } from '../../../server/Dialect';
import type { Table } from '../../../server/Table';
import { joinArgs } from '../../../write/joinArgs';
import type { Placing } from '../../../write/Placing';
import { andThen, cannotExpress, isRefusal, type Refusal } from '../../../write/Refusal';
import { isGiven, joinGiven } from '../layout/givenArgs';
import { neededArguments } from './neededArguments';
import { argsOf, inputAt, rootPlace, slotsOf } from './Place';
import { placeFilter, simplify } from './placeFilter';
import { readBeside } from './readBeside';
import { inWordsOf } from './refusals';
import { takesTrial } from './takesTrial';

const placing: Placing = { simplify, place, takes: takesTrial, tests, readBeside, finish };

/** The part of the dialect `declared` that is about filters. All that it knows of a server is in `Source.filters`. */
export const declaredFilters: Pick<Dialect, 'operators' | 'database' | 'placing'> = {
  operators: {},
  database: {},
  placing,
};

function place(table: Table, condition: Condition): Args | Refusal {
  return andThen(placeFilter(rootPlace(table), condition), argsOf);
}

function tests(table: Table, path: string, start = 0): boolean {
  const groups = new Set([start]);
  // A Set's iterator also gives the items that are added on the way.
  for (const index of groups) {
    const { fields, nested } = inputAt(table, index);
    if (fields.some(({ field }) => field === path)) return true;
    for (const { field, input } of nested) {
      if (field === undefined) groups.add(input);
      else if (path.startsWith(`${field}.`) && tests(table, path.slice(field.length + 1), input)) return true;
    }
  }
  return false;
}

function finish(
  table: Table,
  where: Args | Refusal,
  { filter, beside = {} }: ViewMeaning,
  given: Args,
): Args | Refusal {
  if (isRefusal(where)) return inWordsOf(filter, where);
  const root = rootPlace(table);
  const slots = slotsOf(root.input);
  const alone = slots.find((slot) => slot.alone && isGiven(where, slot.at));
  const hasOthers = Object.keys(beside).length > 0 || slots.some(({ at }) => isGiven(given, at));
  if (alone && hasOthers) {
    const what = `a rule on ${alone.field} beside a search, a param or args, since "${alone.at.join('.')}" works only alone`;
    return cannotExpress(table.server, what, ['filter'], () => 'Remove one of them.');
  }
  const args = joinArgs(where, beside);
  return andThen(neededArguments(root, joinGiven(given, args, ['args'])), (needed) =>
    joinArgs(args, argsOf(needed)),
  );
}
