import type { Cursor } from '../../walk/Cursor';
import { describe } from '../../walk/describe';
import { isObject, isRecord, ownValue } from '../../walk/objects';
import { QueryError, type Path } from '../../walk/QueryError';
import { conformArgs, conformFilter } from './conform';
import type { Args, Dialect, Variant } from './Dialect';
import type { Source, TableSource } from './Source';

/** What is known of a server while arguments are written for it. */
export interface Server {
  readonly dialect: Dialect;
  /** The ways to spell a thing, best first. Only a schema can choose among them, so without one there is just the dialect. */
  readonly variants: readonly Variant[];
  readonly source: Source | undefined;
  /** The table whose filter is being written, if there is a schema. */
  readonly table: TableSource | undefined;
  /** How many relations lead to that table. */
  readonly depth: number;
}

export function serverOf(cursor: Cursor, options: { dialect: Dialect; source?: Source }): Server {
  const { dialect } = options;
  checkDialect(cursor, dialect);
  const source = options.source ?? dialect.source;
  if (source && (!isRecord(source.table) || !isRecord(source.args)))
    cursor.fail(
      'INVALID_OPTION',
      `${describe(source)} is not the source of a list. Leave a list's source as it is.`,
    );
  return serverFor(dialect, source);
}

export function serverFor(dialect: Dialect, source: Source | undefined): Server {
  if (!source) return { dialect, variants: [dialect], source, table: undefined, depth: 0 };
  const first = ownValue(dialect.variants, source.variant ?? '') as Variant | undefined;
  const variants = [...(first ? [first] : []), dialect, ...Object.values(dialect.variants ?? {})];
  return { dialect, variants, source, table: source.table, depth: 0 };
}

export function checkDialect(cursor: Cursor, dialect: Partial<Dialect> | undefined): void {
  const advice = 'Pass a list, or a dialect such as hasura, or spread one.';
  if (!isObject(dialect)) cursor.fail('INVALID_OPTION', `${describe(dialect)} is not a dialect. ${advice}`);
  const lacks = (part: string): never =>
    cursor.fail('INVALID_OPTION', `The dialect has no valid "${part}". ${advice}`);
  for (const part of ['argument', 'and', 'or'] as const) if (typeof dialect[part] !== 'string') lacks(part);
  for (const part of ['sort', 'page'] as const) if (typeof dialect[part] !== 'function') lacks(part);
  if (!isRecord(dialect.operators)) lacks('operators');
  if (!Array.isArray(dialect.pageSizes ?? [])) lacks('pageSizes');
}

type Say = (variant: Variant) => Args | undefined;

/** The first spelling of a filter that the server takes. */
export function spellFilter({ variants, table }: Server, say: Say): Args | undefined {
  return firstOf(variants, (variant) => {
    const where = say(variant);
    return where && table ? conformFilter(table, where) : where;
  });
}

/** The first spelling of a sort or a page that the server takes. */
export function spellArgs({ variants, source }: Server, say: Say): Args | undefined {
  return firstOf(variants, (variant) => {
    const args = say(variant);
    return args && source ? conformArgs(source.args, args) : args;
  });
}

export function firstOf<Item, T>(items: readonly Item[], make: (item: Item) => T | undefined): T | undefined {
  for (const item of items) {
    const result = make(item);
    if (result !== undefined) return result;
  }
  return undefined;
}

export function unsupported({ dialect, source }: Server, what: string, path: Path): never {
  const message = source
    ? `The ${dialect.name} list ${source.name} cannot express ${what}. Change it: columnsOf tells what each column allows.`
    : `${dialect.name} cannot express ${what}. Change it, or derive a dialect that can.`;
  throw new QueryError('UNSUPPORTED', message, path);
}

/** What `write` gives, or `undefined` if the server cannot express it. */
export function ifSupported<T>(write: () => T): T | undefined {
  try {
    return write();
  } catch (error) {
    if (error instanceof QueryError && error.code === 'UNSUPPORTED') return undefined;
    throw error;
  }
}
