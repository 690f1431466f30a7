import { isGroup, type Condition } from '../meaning/condition';
import type { Args } from '../server/Dialect';
import type { Table } from '../server/Table';
import { placingOf } from './Placing';
import type { Refusal } from './Refusal';
import { writeGroup } from './writeGroup';
import { writeRelated } from './writeRelated';
import { writeTest } from './writeTest';

/** Writes a condition that is neither every row nor no row. */
export function writeCondition(table: Table, condition: Condition): Args | Refusal {
  const placing = placingOf(table.server);
  if (placing) return placing.place(table, condition);
  if (isGroup(condition)) return writeGroup(table, condition, writeCondition);
  if (condition.kind === 'related') return writeRelated(table, condition, writeCondition);
  return writeTest(table, condition, writeCondition);
}
