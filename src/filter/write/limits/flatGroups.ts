import type { Args, Dialect } from '../../server/Dialect';
import { inOneObject } from '../inOneObject';
import { cannotExpress, isRefusal } from '../Refusal';
import type { LimitedWrite } from '../Write';

/**
 * For a schema that has `and` and `or` only at the top of its filter. An inner `and` becomes the keys of one object, and
 * an inner `or` moves to the top, beside the other keys.
 *
 * Before: `{ AND: [{ paid }, { OR: [{ note }, { AND: [{ title }, { total }] }] }] }`
 * After: `{ paid, OR: [{ note }, { title, total }] }`
 */
export const flatGroups: LimitedWrite = (write) => (table, condition) => {
  const { server } = table;
  const where = write(table, condition);
  if (isRefusal(where) || !server.source?.hasFlatGroups) return where;
  return (
    flatten(server.dialect, where) ?? cannotExpress(server, 'these groups inside each other', ['filter'])
  );
};

function flatten({ and = '', or = '' }: Dialect, where: Args): Args | undefined {
  const isGroup = (part: Args): boolean => and in part || or in part;
  const partsOf = (group: Args, key: string): Args[] => (group[key] as Args[] | undefined) ?? [group];

  if (and in where && !partsOf(where, and).some(isGroup)) return where;
  const top = inOneObject(partsOf(where, and));
  if (!top || !(or in top)) return top;
  const branches = partsOf(top, or).map((branch) => inOneObject(partsOf(branch, and)));
  return branches.every((branch) => branch && !isGroup(branch)) ? { ...top, [or]: branches } : undefined;
}
