import type { ColumnAt } from '../../meaning/fields';
import { isOneValue, mayBeNull, type SortKey } from '../../meaning/readSort';
import type { Server } from '../../server/Server';
import type { Table } from '../../server/Table';
import { hasCursors, hasOffsets, spellPage } from '../../write/writePage';
import { spellSort } from '../../write/writeSort';
import { objectSchema, oneOfTexts, type JsonSchema } from './valueSchemas';

/** The sorts that the server takes, if any. Columns that sort alike share one schema. */
export function sortSchema(table: Table, columns: readonly ColumnAt[]): JsonSchema | undefined {
  const kinds = new Map<string, { fields: string[]; directions: string[]; takesNulls: boolean }>();
  const sortable: SortKey[] = [];
  for (const at of columns.filter(isOneValue)) {
    const keys = (['asc', 'desc'] as const)
      .map((direction) => ({ ...at, direction }))
      .filter((key) => spellSort(table, [key]));
    if (!keys[0]) continue;
    sortable.push(keys[0]);
    const directions = keys.map(({ direction }) => direction);
    // Where there are no nulls their place means nothing, and is never refused.
    const takesNulls = !mayBeNull(at) || keys.every((key) => placesNulls(table, key));
    const name = `${directions.join()} ${takesNulls}`;
    const kind = kinds.get(name) ?? { fields: [], directions, takesNulls };
    kinds.set(name, kind);
    kind.fields.push(at.path);
  }
  const choices = [...kinds.values()].map(({ fields, directions, takesNulls }) => {
    const nulls = takesNulls && { nulls: oneOfTexts(['first', 'last']) };
    return objectSchema({ field: oneOfTexts(fields), direction: oneOfTexts(directions), ...nulls }, [
      'field',
      'direction',
    ]);
  });
  if (!choices.length) return undefined;
  const takesSeveral = sortable.some(
    (key, index) => index > 0 && spellSort(table, [sortable[index - 1] as SortKey, key]),
  );
  return {
    type: 'array',
    items: choices.length > 1 ? { anyOf: choices } : choices[0],
    ...(!takesSeveral && { maxItems: 1 }),
  };
}

function placesNulls(table: Table, key: SortKey): boolean {
  return (['first', 'last'] as const).every((nulls) => spellSort(table, [{ ...key, nulls }]));
}

/** The pages that the server takes, if any. */
export function pageSchema(server: Server, maxPageSize: number): JsonSchema | undefined {
  const [minimum, most] = server.pageSizes;
  const maximum = Math.min(most, Math.floor(maxPageSize));
  const keys = {
    ...(spellPage(server, Math.max(minimum, 1)) && {
      limit: { type: 'integer', minimum, ...(Number.isFinite(maximum) && { maximum }) },
    }),
    ...(hasOffsets(server) && { offset: { type: 'integer', minimum: 0 } }),
    ...(hasCursors(server) && {
      after: { type: 'string', minLength: 1, description: 'The cursor that came with the page before.' },
    }),
  };
  return Object.keys(keys).length ? objectSchema(keys) : undefined;
}
