import { isObject, ownValue } from '../../walk/objects';
import { QueryError, type Path } from '../../walk/QueryError';
import { isEveryRow, isGroup, type Condition, type Related } from '../meaning/condition';
import { countOf, type Column, type ColumnAt, type Relation } from '../meaning/fields';
import { COUNT, TYPENAME } from '../meaning/impliedFields';
import type { Table, TableRelation } from '../server/Table';

/** What it takes to test a condition on the rows of an answer. */
export interface Needs {
  readonly columns: readonly ColumnAt[];
  /** Throws if the condition reads a to-many of this row that the server may have cut short. */
  readonly expectWhole: (row: unknown) => void;
}

/** Every type of row has this, so it can show that a related row is there. */
const ANY_COLUMN: Column = { name: TYPENAME, type: 'String', required: true };

export function needsOf(table: Table, condition: Condition): Needs {
  if (condition.kind === 'test') return { columns: [ownPath(condition.column)], expectWhole() {} };
  if (!isGroup(condition)) return needsOfRelated(table, condition);
  const parts = condition.parts.map((part) => needsOf(table, part));
  return {
    columns: parts.flatMap(({ columns }) => columns),
    expectWhole: (row) => parts.forEach(({ expectWhole }) => expectWhole(row)),
  };
}

function needsOfRelated(table: Table, { relation, where, path }: Related): Needs {
  const joined = table.relation(relation);
  const inside = needsOf(joined.table, where);
  const columns = isEveryRow(where) ? [ownPath(ANY_COLUMN)] : inside.columns;
  // Whether there is any related row shows on the first page of them.
  const needsAll = relation.type === 'many' && !isEveryRow(where);
  // `unpack` itself checks a to-many whose page it knows.
  const isChecked = needsAll && !joined.page;
  const count = isChecked && table.column(countOf(relation)).isKnown ? [ownPath(countOf(relation))] : [];
  return {
    columns: [...columns.map((at) => behind(relation, at)), ...count],
    expectWhole(row) {
      const rows = [ownValue(row, relation.name) ?? []].flat();
      const total = ownValue(ownValue(row, COUNT), relation.name) ?? undefined;
      if (isChecked && (total === undefined ? isFull(joined, rows.length) : rows.length < Number(total)))
        refuse(joined, rows.length, path);
      rows.forEach(inside.expectWhole);
    },
  };
}

/** Whether so many related rows may be a whole page of them, for a to-many that the server does not count. */
function isFull({ args, rows, table }: TableRelation, count: number): boolean {
  const [size] = numbersIn(args);
  if (size !== undefined) return size > 0 && count >= size;
  if (!rows) return false;
  // Rows inside a wrapper come in pages. If the server's greatest is not known, any page but an empty one may be full.
  const [, most] = table.server.pageSizes;
  return count >= (most < Infinity ? most : 1);
}

function numbersIn(value: unknown): number[] {
  if (typeof value === 'number') return [value];
  return isObject(value) ? Object.values(value).flatMap(numbersIn) : [];
}

function ownPath(column: Column): ColumnAt {
  return { path: column.name, through: [], column };
}

function behind(relation: Relation, { path, through, column }: ColumnAt): ColumnAt {
  return { path: `${relation.name}.${path}`, through: [relation, ...through], column };
}

function refuse({ name, table }: TableRelation, count: number, path: Path): never {
  throw new QueryError(
    'UNSUPPORTED',
    `${table.server.name} gave ${count} rows of ${name} and may have more, so this rule cannot be tested here. Use a rule that the server can answer, or read ${name} as a list of its own.`,
    path,
  );
}
