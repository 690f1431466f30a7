import { ownValue } from '../../../../walk/objects';
import { QueryError } from '../../../../walk/QueryError';
import { nodeAt, selectLeaf, valueAt, type QueryNode, type Selection } from '../../../list/selection';
import type { Keys, RelatedPage } from '../../../server/Structure';

// A to-many that has pages gives only its first. A row with part of it would look whole, so that is an error.

/** Selects whatever shows that a to-many has more rows. */
export function selectRelatedSigns(row: QueryNode, selection: Selection): void {
  for (const [name, { keys, page, related }] of selection) {
    const sign = page?.hasNextPage ?? page?.next ?? page?.total;
    if (sign) selectLeaf(row, [name, ...sign]);
    if (related) selectRelatedSigns(nodeAt(row, keys), related);
  }
}

export function expectWholeRelations(data: unknown, rowsAt: Keys, selection: Selection): void {
  for (const row of allAt(data, rowsAt)) expectWhole(row, selection, '');
}

function expectWhole(row: unknown, selection: Selection, prefix: string): void {
  for (const [name, { keys, page, related }] of selection) {
    if (!related) continue;
    const rows = allAt(row, keys);
    if (page && mayBeCutShort(ownValue(row, name), rows.length, page))
      throw new QueryError(
        'UNSUPPORTED',
        `The server gave ${rows.length} rows of ${prefix}${name} for one row, and may have more. Take it out of paths and rules, and read it as a list of its own.`,
        ['paths'],
      );
    for (const inner of rows) expectWhole(inner, related, `${prefix}${name}.`);
  }
}

/** Without a sign, a full page may be one of many. */
function mayBeCutShort(
  value: unknown,
  count: number,
  { hasNextPage, next, total, size }: RelatedPage,
): boolean {
  if (next) return !!valueAt(value, next);
  const said = valueAt(value, hasNextPage ?? total) ?? undefined;
  if (said !== undefined) return hasNextPage ? said === true : count < Number(said);
  return size === undefined ? count > 0 : count === size;
}

/** All that some keys lead to, through any lists on the way. */
function allAt(value: unknown, keys: Keys): unknown[] {
  return keys.reduce(
    (values: unknown[], key) => values.flatMap((outer) => ownValue(outer, key) ?? []),
    [value],
  );
}
