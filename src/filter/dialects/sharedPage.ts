import { QueryError } from '../../walk/QueryError';
import type { Dialect } from '../server/Dialect';
import { relationIn, type TableSource } from '../server/Source';

type Row = Readonly<Record<string, unknown>>;

/**
 * For a server that fetches one page of `size` related rows for all rows together, and then deals them out. Nothing in
 * its answer says that some are missing, but none can be while there are fewer than `size` in all.
 */
export function sharedPage(size: number): NonNullable<Dialect['checkRows']> {
  return (rows, table) => {
    const counts = new Map<string, number>();
    for (const row of rows) countRelated(row, table, counts);
    for (const [relation, count] of counts) {
      if (count < size) continue;
      throw new QueryError(
        'UNSUPPORTED',
        `The server gives at most ${size} rows of ${relation} for a whole page, so some may be missing. Ask for a smaller page, or take the relation out of paths.`,
        ['paths'],
      );
    }
  };
}

function countRelated(row: Row, table: TableSource, counts: Map<string, number>): void {
  for (const [name, value] of Object.entries(row)) {
    const relation = relationIn(table, name);
    if (!relation || value === null) continue;
    const related = [value].flat() as Row[];
    const id = `${table.name}.${name}`;
    // Only a relation that has pages is given arguments.
    if (relation.args) counts.set(id, (counts.get(id) ?? 0) + related.length);
    for (const inner of related) countRelated(inner, relation.table, counts);
  }
}
