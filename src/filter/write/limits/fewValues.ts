import type { Condition } from '../../meaning/condition';
import { unsupported } from '../../server/Server';
import type { Limit } from './Limit';

/**
 * For a server that fails on a filter with more than `most` values. It holds only for a list. The default is for the
 * drivers of Postgres, which count a statement's parameters in 16 bits, of which a server needs a few for itself.
 */
export function fewValues(most = 32_000): Limit {
  return (write) => (server, condition) => {
    if (server.source && countValues(condition) > most)
      unsupported(server, `a filter with more than ${most} values`, ['filter']);
    return write(server, condition);
  };
}

function countValues(condition: Condition): number {
  if (typeof condition === 'boolean') return 0;
  if ('parts' in condition) return condition.parts.reduce((sum, part) => sum + countValues(part), 0);
  if (condition.kind === 'related') return countValues(condition.where);
  return Array.isArray(condition.value) ? condition.value.length : 1;
}
