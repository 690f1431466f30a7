import type { Condition } from '../condition';
import type { Args } from '../dialect';
import type { Context } from '../input';
import { normalize } from '../normalize';
import { noRows } from './noRows';
import { unsupported, type Server } from './Server';
import { withinServer } from './withinServer';
import { write } from './write';

/** Checks a filter, and writes it as the value of the server's argument. A filter that every row meets gives nothing. */
export function writeFilter(context: Context, server: Server, filter: unknown): Args | undefined {
  const condition = withinServer(server, normalize(context, filter));
  if (condition === true) return undefined;
  if (condition === false) return noRows(context, server, filter);
  const { maxValues = Infinity } = server.dialect;
  if (server.source && countValues(condition) > maxValues)
    unsupported(server, `a filter with more than ${maxValues} values`, ['filter']);
  return write(server, condition);
}

export function filterArgs({ dialect, source }: Server, where: Args | undefined): Args {
  return where ? { [source?.filter ?? dialect.argument]: where } : {};
}

function countValues(condition: Condition): number {
  if (typeof condition === 'boolean') return 0;
  if ('parts' in condition) return condition.parts.reduce((sum, part) => sum + countValues(part), 0);
  if (condition.kind === 'related') return countValues(condition.where);
  return Array.isArray(condition.value) ? condition.value.length : 1;
}
