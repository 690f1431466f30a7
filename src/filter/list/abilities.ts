import type { Column, ColumnAt } from '../meaning/fields';
import type { Operator } from '../meaning/format';
import { operatorsFor } from '../meaning/readFilter';
import { reading, type FilterOptions } from '../meaning/reading';
import { ifSupported, type Server } from '../server/Server';
import { isRelationSource, sourcesAlong, type TableSource } from '../server/Source';
import { writeFilter } from '../write/filterArgs';
import { SAMPLES } from '../write/noRows';
import { isOneValue, spellSort } from '../write/sortArgs';

// What a server can do with a column is found by writing rules for it, so it cannot differ from what `toArgs` does.

/** Beside `SAMPLES`, the values that take another way through the writer: a whole day, a keyword, or one that no row can hold. */
const AWKWARD: Partial<Record<Column['type'], readonly unknown[]>> = {
  String: ['\\', '\0', '', 'null'],
  Int: [1.5, 1e30, -1e30],
  BigInt: ['1.5', '1e30', '-1e30'],
  Boolean: [false],
  DateTime: ['2000-01-01'],
  UUID: [''],
  Bytes: ['?'],
};

/** Gives a function that tells the operators with which a column is never refused. */
export function operatorFinder(
  server: Server,
  options: FilterOptions,
): (at: ColumnAt) => readonly Operator[] {
  const find = ({ path, column }: ColumnAt): Operator[] =>
    operatorsFor(column).filter((op) =>
      samplesFor(column, op).every((value) => takes(server, options, { field: path, op, value })),
    );
  const { table } = server;
  if (!table) return find;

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
export function isSearchable(
  server: Server,
  options: FilterOptions,
  { path, through, column }: ColumnAt,
): boolean {
  const value = column.values?.[0] ?? SAMPLES[column.type];
  const rule = { field: path, op: column.type === 'String' ? 'contains' : 'eq', value };
  const rules = column.type === 'String' ? [rule, { ...rule, ignoreCase: true }] : [rule];
  // Each word of a search is a rule of its own.
  const needsTwo = server.dialect.sharesJoins && through.some(({ type }) => type === 'many');
  return (
    value !== undefined &&
    rules.some((word) => takes(server, options, needsTwo ? { and: [word, word] } : word))
  );
}

export function isSortable(server: Server, { path, through, column }: ColumnAt): boolean {
  if (!isOneValue({ through, column })) return false;
  return (['asc', 'desc'] as const).every(
    (direction) =>
      spellSort(server, [{ sort: { field: path, direction }, column, isNullable: true }]) !== undefined,
  );
}

function takes(server: Server, { fields }: FilterOptions, filter: unknown): boolean {
  return reading({ fields }, (context) => !!ifSupported(() => writeFilter(context, server, filter) ?? {}));
}

function samplesFor(column: Column, op: Operator): unknown[] {
  if (op === 'isNull') return [true, false];
  const usual = column.values?.slice(0, 2) ?? [SAMPLES[column.type]];
  const awkward = column.isArray && column.type === 'DateTime' ? [] : (AWKWARD[column.type] ?? []);
  const values = [...usual, ...awkward];
  if (op === 'between') return values.flatMap((low) => values.map((high) => [low, high]));
  if (op !== 'in' && op !== 'notIn' && op !== 'hasAny' && op !== 'hasAll') return values;
  return [[], ...values.map((value) => [value]), [...usual, ...usual], [...usual, ...values]];
}

/** Gives a function that names all that the writer asks about a path. A path that the filter lacks has no kind. */
function kindFinder(root: TableSource): (at: ColumnAt) => string | undefined {
  const ids = new Map<unknown, number>();
  const idOf = (part: unknown): number => {
    const id = ids.get(part) ?? ids.size;
    ids.set(part, id);
    return id;
  };
  return ({ through, column }) => {
    const steps = [...through, column];
    const sources = sourcesAlong(
      root,
      steps.map(({ name }) => name),
    );
    if (sources.length < steps.length || sources.some(({ filter }) => !filter)) return undefined;
    const inputs = sources.map((source) => {
      if (!isRelationSource(source)) return idOf(source);
      const { logic, key, columns } = source.table;
      return [source.filter, source.isEmbedded, logic, key, key && columns[key]].map(idOf);
    });
    const types = steps.map(({ type, required }) => `${type} ${required}`);
    return [...inputs, ...types, column.isArray, idOf(column.values)].join();
  };
}
