import { isRecord } from '../../walk/objects';
import { QueryError } from '../../walk/QueryError';
import type { Args } from '../server/Dialect';
import { columnIn, relationIn, type TableSource } from '../server/Source';

/** Hasura sends a `bigint` as a JSON number by default, and beyond the safe integers `JSON.parse` rounds it to another. */
export function unroundedBigInts(rows: readonly Args[], table: TableSource): void {
  for (const row of rows) {
    for (const [name, value] of Object.entries(row)) {
      const related = relationIn(table, name)?.table;
      if (related) unroundedBigInts([value].flat().filter(isRecord), related);
      else if (columnIn(table, name)?.bits === 64 && [value].flat().some(isRounded))
        throw new QueryError(
          'UNSUPPORTED',
          `${table.name}.${name} came as a JSON number that is too large to keep its digits. Set HASURA_GRAPHQL_STRINGIFY_NUMERIC_TYPES on the server, or take the column out of paths.`,
          ['paths'],
        );
    }
  }
}

function isRounded(value: unknown): boolean {
  return typeof value === 'number' && !Number.isSafeInteger(value);
}
