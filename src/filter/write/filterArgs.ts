import { readFilter } from '../meaning/readFilter';
import type { Context } from '../meaning/reading';
import type { Args } from '../server/Dialect';
import type { Server } from '../server/Server';
import type { Limit } from './limits/Limit';
import { noRows } from './noRows';
import { withinServer } from './withinServer';
import { write, type Write } from './write';

/** Checks a filter, and writes it as the value of the server's argument. A filter that every row meets gives nothing. */
export function writeFilter(context: Context, server: Server, filter: unknown): Args | undefined {
  const condition = withinServer(server, readFilter(context, filter));
  if (condition === true) return undefined;
  if (condition === false) return noRows(context, server, filter);
  const limits = (server.dialect.limits ?? []) as readonly Limit[];
  return limits.reduceRight((inner: Write, limit) => limit(inner), write)(server, condition);
}

export function filterArgs({ dialect, source }: Server, where: Args | undefined): Args {
  return where ? { [source?.filter ?? dialect.argument]: where } : {};
}
