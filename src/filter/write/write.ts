import type { Condition } from '../meaning/condition';
import type { Args } from '../server/Dialect';
import type { Server } from '../server/Server';
import { writeGroup } from './writeGroup';
import { writeRelated } from './writeRelated';
import { writeTest } from './writeTest';

/** Writes a part of a filter. The writers of each kind take it as an argument, for the parts inside theirs. */
export type Write = (server: Server, condition: Condition) => Args;

/** Writes a condition that is neither always true nor always false. */
export function write(server: Server, condition: Condition): Args {
  const node = condition as Exclude<Condition, boolean>;
  if (node.kind === 'test') return writeTest(server, node, write);
  return node.kind === 'related' ? writeRelated(server, node, write) : writeGroup(server, node, write);
}
