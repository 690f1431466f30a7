import { isGroup, type Condition } from '../../meaning/condition';
import type { Table } from '../../server/Table';
import { cannotExpress, type Refusal } from '../Refusal';
import type { LimitedWrite } from '../Write';

/**
 * For a server that fails on a filter with more than `most` values. It holds only for a list. The default is for
 * database drivers that count a statement's parameters in 16 bits, of which a server needs a few for itself.
 */
export function fewValues(most = 32_000): LimitedWrite {
  const refuseCount = ({ server }: Table, count: number): Refusal | undefined =>
    server.source && count > most
      ? cannotExpress(server, `a filter with more than ${most} values`, ['filter'])
      : undefined;
  const limit: LimitedWrite = (write) => (table, condition) =>
    refuseCount(table, countValues(condition)) ?? write(table, condition);
  return Object.assign(limit, { refuseCount });
}

function countValues(condition: Condition): number {
  if (isGroup(condition)) return condition.parts.reduce((sum, part) => sum + countValues(part), 0);
  if (condition.kind === 'related') return countValues(condition.where);
  return Array.isArray(condition.value) ? condition.value.length : 1;
}
