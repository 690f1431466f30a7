import { ownValue, setKey } from '../../walk/objects';
import type { Args } from '../server/Dialect';
import type { Source, Total } from '../server/Source';
import type { ListSetup } from './ListSetup';
import { nodeAt, selectLeaf, type QueryNode } from './selection';

/** How the list's rows are counted, unless the field that counts lacks an argument that may change which rows there are. */
export function totalFor({ total }: Source, otherArgs: Args): Total | undefined {
  const shared = total?.counter?.otherArgs;
  return !shared || Object.keys(otherArgs).every((key) => shared.includes(key)) ? total : undefined;
}

/** Adds the count to an operation, and gives the keys to it from the data. */
export function selectTotal(
  operation: QueryNode,
  { table, source, otherArgs }: ListSetup,
  { at, counter }: Total,
  where: Args | undefined,
): string[] {
  const name = counter?.name ?? source.name;
  if (counter) {
    const filter = where && counter.filter.reduceRight((inner: Args, key) => ({ [key]: inner }), where);
    const args = { ...table.server.dialect.counterArgs, ...otherArgs, ...filter };
    if (Object.keys(args).length) nodeAt(operation, [name]).__args = args;
    else if (!at.length) setKey(operation, name, true);
  }
  if (at.length) selectLeaf(operation, [name, ...at]);
  return [name, ...at];
}

/** A count of 64 bits comes as text. One that the server withholds is left out. */
export function readTotal(data: unknown, keys: readonly string[]): number | undefined {
  // A field that can group its counts gives a list of one.
  const count = keys.reduce((value, key) => ownValue([value].flat()[0], key), data);
  if (typeof count === 'string' && /^\d+$/.test(count)) return Number(count);
  return typeof count === 'number' ? count : undefined;
}
