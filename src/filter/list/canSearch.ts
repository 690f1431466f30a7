import type { ColumnAt } from '../meaning/fields';
import { readFilter } from '../meaning/readFilter';
import { reading } from '../meaning/reading';
import type { Table } from '../server/Table';
import { samplesOf } from '../write/samples';
import { isInFilter, takesFilter } from '../write/writeFilter';

/** Whether the server can look for words in a column: within text, and otherwise as the whole value. */
export function canSearch(table: Table, at: ColumnAt, ignoreCase = true): boolean {
  const { path: field, through, column } = at;
  const { usual: value } = samplesOf(column);
  if (value === undefined || column.isArray || !isInFilter(table, at)) return false;
  const word =
    column.type === 'String' ? { field, op: 'contains', value, ignoreCase } : { field, op: 'eq', value };
  // Each word is a rule of its own, and where rules share a join the server may take one and refuse two.
  const needsTwo = table.server.dialect.sharesJoins && through.some(({ type }) => type === 'many');
  const filter = needsTwo ? { and: [word, word] } : word;
  return takesFilter(
    table,
    reading({ fields: table.fields }, (context) => readFilter(context, filter)),
  );
}
