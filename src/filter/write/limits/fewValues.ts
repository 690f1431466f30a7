import { isGroup, type Condition } from '../../meaning/condition';
import { cannotExpress } from '../Refusal';
import type { LimitedWrite } from '../Write';

/**
 * For a server that fails on a filter with more than `most` values. It holds only for a list. The default is for
 * database drivers that count a statement's parameters in 16 bits, of which a server needs a few for itself.
 */
export function fewValues(most = 32_000): LimitedWrite {
  return (write) => (table, condition) =>
    table.server.source && countValues(condition) > most
      ? cannotExpress(table.server, `a filter with more than ${most} values`, ['filter'])
      : write(table, condition);
}

function countValues(condition: Condition): number {
  if (isGroup(condition)) return condition.parts.reduce((sum, part) => sum + countValues(part), 0);
  if (condition.kind === 'related') return countValues(condition.where);
  return Array.isArray(condition.value) ? condition.value.length : 1;
}
