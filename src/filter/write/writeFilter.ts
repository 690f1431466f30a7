import { isEveryRow, isNoRow, type Condition } from '../meaning/condition';
import type { Args } from '../server/Dialect';
import type { Server } from '../server/Server';
import type { Table } from '../server/Table';
import { noRows } from './noRows';
import { isRefusal, type Refusal } from './Refusal';
import { withinServer } from './withinServer';
import type { LimitedWrite, Write } from './Write';
import { writeCondition } from './writeCondition';

/**
 * Writes a whole filter as the value of the server's argument. One that every row meets gives nothing. `given` is the
 * filter as the user wrote it, if there is one.
 */
export function writeFilter(table: Table, meaning: Condition, given?: unknown): Args | undefined | Refusal {
  const condition = withinServer(table, meaning);
  if (isRefusal(condition)) return condition;
  if (isEveryRow(condition)) return undefined;
  if (isNoRow(condition)) return noRows(table, given);
  const limits = (table.server.dialect.limits ?? []) as readonly LimitedWrite[];
  return limits.reduceRight((inner: Write, limit) => limit(inner), writeCondition)(table, condition);
}

export function filterArgs({ filterArgument }: Server, where: Args | undefined): Args {
  if (!where) return {};
  return filterArgument === undefined ? where : { [filterArgument]: where };
}
