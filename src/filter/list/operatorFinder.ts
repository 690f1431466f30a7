import type { ColumnAt } from '../meaning/fields';
import type { Operator } from '../meaning/format';
import type { Table } from '../server/Table';
import { Abilities } from './abilities';

/**
 * Gives a function that tells a column's operators. A large schema has a million paths but few kinds of them, so the
 * writer is asked about one path of each kind.
 */
export function operatorFinder(table: Table): (at: ColumnAt) => readonly Operator[] {
  const find = (at: ColumnAt): Operator[] => new Abilities(table, at).operators();
  // A declaration may say something else of each path.
  if (!table.source || table.server.source?.filters) return find;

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
    const { source } = through.at(-1)?.table ?? root;
    const own = column.counts ? source?.relations[column.counts.name] : source?.columns[column.name];
    const types = steps.map(({ type, required }) => `${type} ${required}`);
    return [...inputs, idOf(own), ...types, column.isArray, idOf(column.values)].join();
  };
}
