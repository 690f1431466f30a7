import { ownValue } from '../../walk/objects';
import type { Args } from '../server/Dialect';
import type { Total } from '../server/Source';
import type { ListSetup } from './ListSetup';
import { nodeAt, selectLeaf, type QueryNode } from './selection';

/** How the list's rows are counted, unless the field that counts lacks an argument that may change which rows there are. */
export function totalFor({ source, layout }: ListSetup, where: Args | undefined): Total | undefined {
  const { total, filter } = source;
  const shared = total?.counter?.otherArgs;
  const given = { ...layout.otherArgs, ...(filter === undefined && where) };
  return !shared || Object.keys(given).every((key) => shared.includes(key)) ? total : undefined;
}

/** Adds the count to an operation, and gives the keys to it from the data. */
export function selectTotal(
  operation: QueryNode,
  { table, layout }: ListSetup,
  { at, counter }: Total,
  where: Args | undefined,
): string[] {
  const field = counter ? [...layout.ownerAt, counter.name] : layout.pageAt;
  if (counter) {
    const filter = where && counter.filter.reduceRight((inner: Args, key) => ({ [key]: inner }), where);
    const args = { ...table.server.dialect.counterArgs, ...layout.placeCounter(operation, filter ?? {}) };
    if (Object.keys(args).length) nodeAt(operation, field).__args = args;
    else if (!at.length) selectLeaf(operation, field);
  }
  if (at.length) selectLeaf(operation, [...field, ...at]);
  return [...field, ...at];
}

/** A count of 64 bits comes as text. One that the server withholds is left out. */
export function readTotal(data: unknown, keys: readonly string[]): number | undefined {
  // A field that can group its counts gives a list of one.
  const count = keys.reduce((value, key) => ownValue([value].flat()[0], key), data);
  if (typeof count === 'string' && /^\d+$/.test(count)) return Number(count);
  return typeof count === 'number' ? count : undefined;
}
