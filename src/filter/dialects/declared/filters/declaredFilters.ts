import { under } from '../../../../walk/Cursor';
import { ownValue } from '../../../../walk/objects';
import type { Condition } from '../../../meaning/condition';
import type { Context } from '../../../meaning/reading';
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
import { readParam } from './readParam';
import { isEntered } from './rephrase';

const placing: Placing = { simplify, place, takes, readBeside, finish };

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

function placeWhole(root: Place, condition: Condition): Placed {
  const usual = placeCondition(root, condition);
  const mayBeAlone = isRefusal(usual) && slotsOf(root.input).some(({ alone }) => alone);
  const alone = mayBeAlone ? placeCondition({ ...root, takesAlone: true }, condition) : usual;
  const placed = !isRefusal(alone) && alone.length === 1 ? alone : usual;
  return andThen(placed, (entries) => withWholeRanges({ ...root, entries }, condition));
}

function readBeside(context: Context, table: Table, text: string | undefined, given: Args): Args {
  const { cursor } = context;
  const { search, params = {} } = filtersOf(table);
  const entries = Object.entries(params).map(([key, { at, takes }]) => {
    const read = (): unknown => readParam(context, key, takes, ownValue(given, key));
    return { at, value: under(cursor, 'params', () => under(cursor, key, read)) };
  });
  return argsOf(
    [...entries, ...(search ? [{ at: search.at, value: text }] : [])].filter(
      ({ value }) => value !== undefined,
    ),
  );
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
