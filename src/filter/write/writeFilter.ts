import { isEveryRow, isNoRow, type Condition } from '../meaning/condition';
import type { ColumnAt } from '../meaning/fields';
import type { ViewMeaning } from '../meaning/readView';
import type { Args } from '../server/Dialect';
import type { Server } from '../server/Server';
import type { Table } from '../server/Table';
import { noRows } from './noRows';
import { placingOf } from './Placing';
import { isRefusal, type Refusal } from './Refusal';
import { withinServer } from './withinServer';
import { limitsOf, type Write } from './Write';
import { writeCondition } from './writeCondition';

/**
 * Writes a whole filter as the value of the server's argument. One that every row meets gives nothing. `given` is the
 * filter as the user wrote it, if there is one.
 */
export function writeFilter(table: Table, meaning: Condition, given?: unknown): Args | undefined | Refusal {
  const condition = simplified(table, meaning);
  if (isRefusal(condition)) return condition;
  if (isEveryRow(condition)) return undefined;
  if (isNoRow(condition)) return noRows(table, given);
  return limitsOf(table).reduceRight((inner: Write, limit) => limit(inner), writeCondition)(table, condition);
}

/** Whether the filter has any test for a path. */
export function isInFilter(table: Table, at: ColumnAt): boolean {
  const { through, column } = table.along(at);
  return (
    placingOf(table.server)?.tests(table, at.path) ??
    [...through, column].every(({ isFilterable }) => isFilterable)
  );
}

/** Whether a list can be asked for the rows of a condition. */
export function takesFilter(table: Table, meaning: Condition): boolean {
  const placing = placingOf(table.server);
  return placing ? placing.takes(table, meaning) : !isRefusal(writeFilter(table, meaning));
}

/** Whether no row meets a condition, on a server for which no way to say so is known to be safe. It need not be asked. */
export function needsNoRequest(table: Table, meaning: Condition): boolean {
  const condition = placingOf(table.server)?.simplify(table, meaning);
  return !!condition && isNoRow(condition);
}

/** Writes a view's filter with its search and params. `given` are the arguments that the program gives by itself. */
export function writeView(table: Table, view: ViewMeaning, given: Args = {}): Args | undefined | Refusal {
  const where = writeFilter(table, view.condition, view.filter);
  return placingOf(table.server)?.finish(table, where ?? {}, view, given) ?? where;
}

export function filterArgs({ filterArgument }: Server, where: Args | undefined): Args {
  if (!where) return {};
  return filterArgument === undefined ? where : { [filterArgument]: where };
}

function simplified(table: Table, meaning: Condition): Condition | Refusal {
  return placingOf(table.server)?.simplify(table, meaning) ?? withinServer(table, meaning);
}
