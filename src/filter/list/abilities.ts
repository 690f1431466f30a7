import type { Column, ColumnAt } from '../meaning/fields';
import type { Operator } from '../meaning/format';
import { operatorsFor } from '../meaning/operators';
import { readFilter } from '../meaning/readFilter';
import { reading } from '../meaning/reading';
import { isOneValue } from '../meaning/readSort';
import type { Table } from '../server/Table';
import { isRefusal } from '../write/Refusal';
import { samplesOf } from '../write/samples';
import { writeFilter } from '../write/writeFilter';
import { spellSort } from '../write/writeSort';

// What a server can do with a column is found by writing rules for it, so it cannot differ from what `toArgs` does.

/** Gives a function that tells the operators with which a column is never refused. */
export function operatorFinder(table: Table): (at: ColumnAt) => readonly Operator[] {
  const find = ({ path, column }: ColumnAt): Operator[] =>
    operatorsFor(column).filter((op) =>
      samplesFor(column, op).every((value) => takes(table, { field: path, op, value })),
    );
  if (!table.source) return find;

  // A large schema has many thousands of paths, but few kinds of them.
  const known = new Map<string, readonly Operator[]>();
  const kindOf = kindFinder(table);
  return (at) => {
    const kind = kindOf(at);
    if (kind === undefined) return [];
    const operators = known.get(kind) ?? find(at);
    known.set(kind, operators);
    return operators;
  };
}

/** Whether a search can look into a column. Some servers have `contains` only without case. */
export function isSearchable(table: Table, { path, through, column }: ColumnAt): boolean {
  const value = samplesOf(column).usual;
  const rule = { field: path, op: column.type === 'String' ? 'contains' : 'eq', value };
  const rules = column.type === 'String' ? [rule, { ...rule, ignoreCase: true }] : [rule];
  // Each word of a search is a rule of its own.
  const needsTwo = table.server.dialect.sharesJoins && through.some(({ type }) => type === 'many');
  return value !== undefined && rules.some((word) => takes(table, needsTwo ? { and: [word, word] } : word));
}

export function isSortable(table: Table, at: ColumnAt): boolean {
  return (
    isOneValue(at) &&
    (['asc', 'desc'] as const).every((direction) => spellSort(table, [{ ...at, direction }]))
  );
}

export function takes(table: Table, filter: unknown): boolean {
  const condition = reading({ fields: table.fields }, (context) => readFilter(context, filter));
  return !isRefusal(writeFilter(table, condition, filter));
}

function samplesFor(column: Column, op: Operator): unknown[] {
  if (op === 'isNull') return [true, false];
  const { usual, entered, odd = [] } = samplesOf(column);
  const values = [...entered, ...odd];
  if (op === 'between') return values.flatMap((low) => values.map((high) => [low, high]));
  if (op !== 'in' && op !== 'notIn' && op !== 'hasAny' && op !== 'hasAll') return values;
  return [
    [],
    ...values.map((value) => [value]),
    ...(usual === undefined
      ? []
      : [
          [usual, usual],
          [usual, ...values],
        ]),
  ];
}

/** Gives a function that names all that the writer asks about a path. A path that the filter lacks has no kind. */
function kindFinder(root: Table): (at: ColumnAt) => string | undefined {
  const ids = new Map<unknown, number>();
  const idOf = (part: unknown): number => {
    const id = ids.get(part) ?? ids.size;
    ids.set(part, id);
    return id;
  };
  return (at) => {
    const { through, column } = root.along(at);
    const steps = [...through, column];
    if (!steps.every(({ isFilterable }) => isFilterable)) return undefined;
    const inputs = through.map(({ filter, isEmbedded, table: { source, key } }) =>
      [filter, isEmbedded, source?.logic, key, key && source?.columns[key]].map(idOf),
    );
    const own = (through.at(-1)?.table ?? root).source?.columns[column.name];
    const types = steps.map(({ type, required }) => `${type} ${required}`);
    return [...inputs, idOf(own), ...types, column.isArray, idOf(column.values)].join();
  };
}
