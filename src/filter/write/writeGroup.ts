import { isRecord } from '../../walk/objects';
import type { Path } from '../../walk/QueryError';
import { EVERY_ROW, group, pathOf, type Condition, type Group, type Related } from '../meaning/condition';
import type { Args } from '../server/Dialect';
import type { Table } from '../server/Table';
import { inOneObject } from './inOneObject';
import { allOf, andThen, cannotExpress, type Refusal } from './Refusal';
import type { Write } from './Write';

/** Where the server has `and`, each object gets one key, which every server reads alike. */
export function writeGroup(table: Table, condition: Group, write: Write): Args | Refusal {
  const { kind } = condition;
  const isOneObject = kind === 'and' && table.groupKey(kind) === undefined;
  const parts = isOneObject ? uniteToOnes(condition.parts) : condition.parts;
  return andThen(
    allOf(parts, (part) => write(table, part)),
    (written) => joinWritten(table, kind, written, pathOf(condition), modifiedColumns(parts, written)),
  );
}

/** Joins filters that are written already. The operators of a column in `lone` cannot share an object. */
export function joinWritten(
  table: Table,
  kind: Group['kind'],
  parts: readonly Args[],
  path: Path,
  lone: readonly string[] = [],
): Args | Refusal {
  const { server } = table;
  const key = table.groupKey(kind);
  if (key !== undefined) return { [key]: parts.flatMap((part) => spliced(part, key)) };
  const takesSeveral = (name: string): boolean =>
    !server.dialect.hasLoneOperators && table.isColumnKey(name) && !lone.includes(name);
  return (
    (kind === 'and' ? inOneObject(parts, takesSeveral) : undefined) ??
    cannotExpress(server, `this rule, since its filter has no "${server.dialect[kind] ?? kind}"`, path)
  );
}

/** The items of a group inside a group of the same kind stand in its place. */
function spliced(part: Args, key: string): Args[] {
  return Array.isArray(part[key]) && Object.keys(part).length === 1 ? (part[key] as Args[]) : [part];
}

/** A server may ignore case by a second key beside the operator, which would hold for the column's other operators too. */
function modifiedColumns(parts: readonly Condition[], written: readonly Args[]): string[] {
  return parts.flatMap((part, index) => {
    if (part.kind !== 'test' || !part.ignoreCase) return [];
    const operators = written[index]?.[part.column.name];
    return isRecord(operators) && Object.keys(operators).length > 1 ? [part.column.name] : [];
  });
}

/** Rules on one to-one are about the same row, so they can stand under one key. */
function uniteToOnes(parts: readonly Condition[]): Condition[] {
  const toOnes = new Map<string, Related>();
  const others: Condition[] = [];
  for (const part of parts) {
    if (part.kind === 'related' && part.relation.type === 'one' && !part.negated) {
      const earlier = toOnes.get(part.relation.name)?.where ?? EVERY_ROW;
      toOnes.set(part.relation.name, { ...part, where: group('and', [earlier, part.where]) });
    } else others.push(part);
  }
  return [...others, ...toOnes.values()];
}
