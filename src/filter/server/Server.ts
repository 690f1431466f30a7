import { describe } from '../../walk/describe';
import { isObject, isRecord, ownValue } from '../../walk/objects';
import { QueryError } from '../../walk/QueryError';
import { conformArgs } from './conform';
import type { Args, Database, Dialect, Variant } from './Dialect';
import { firstOf } from './firstOf';
import { pathOf, type Source } from './Source';

export interface ServerOptions {
  readonly dialect: Dialect;
  readonly source?: Source;
}

/** What a dialect and a schema say together about one field that gives rows. */
export interface Server {
  readonly dialect: Dialect;
  readonly source: Source | undefined;
  /** How a message starts that is about it. */
  readonly name: string;
  /** The ways to spell a thing, best first. Only a schema can choose among them, so without one there is just the dialect. */
  readonly variants: readonly Variant[];
  readonly database: Database;
  /** The argument that takes the filter, if one does. */
  readonly filterArgument: string | undefined;
  /** The least and the greatest `limit` that it honours. */
  readonly pageSizes: readonly [least: number, most: number];
}

/** One way to spell a thing, or `undefined` if a variant has none. */
export type Say = (variant: Variant) => Args | undefined;

/** Postgres keeps 16,383 digits after the point, and an exponent may add 999 to those that are written. */
const POSTGRES: Database = { forbidsNul: true, maxDigits: 15_000 };

export function serverOf({ dialect, source: given }: ServerOptions): Server {
  checkDialect(dialect);
  const source = given ?? dialect.source;
  const [least, most] = dialect.pageSizes ?? [0, Infinity];
  if (!source)
    return {
      dialect,
      source,
      name: dialect.name,
      variants: [dialect],
      database: {},
      filterArgument: dialect.argument,
      pageSizes: [least, most],
    };

  checkSource(source);
  const first = ownValue(dialect.variants, source.variant ?? '') as Variant | undefined;
  return {
    dialect,
    source,
    name: `The ${String(dialect.name).replace(/^The /, '')} list ${pathOf(source)}`,
    variants: [...(first ? [first] : []), dialect, ...Object.values(dialect.variants ?? {})],
    database: dialect.database ?? POSTGRES,
    filterArgument: source.filter,
    pageSizes: source.paging?.sizes ?? [least, Math.min(most, source.maxPageSize ?? Infinity)],
  };
}

/** The first spelling of a sort or a page that the server takes. */
export function spellArgs({ variants, source }: Server, say: Say): Args | undefined {
  return firstOf(variants, (variant) => {
    const args = say(variant);
    return args && source ? conformArgs(source.args, args) : args;
  });
}

export function checkDialect(dialect: Partial<Dialect> | undefined): void {
  const advice = 'Pass a list, or a dialect such as hasura, or spread one.';
  if (!isObject(dialect))
    throw new QueryError('INVALID_OPTION', `${describe(dialect)} is not a dialect. ${advice}`);
  const isNameOrAbsent = (part: unknown): boolean => part === undefined || typeof part === 'string';
  const isValid = {
    argument: isNameOrAbsent(dialect.argument),
    and: isNameOrAbsent(dialect.and),
    or: isNameOrAbsent(dialect.or),
    sort: typeof dialect.sort === 'function',
    page: typeof dialect.page === 'function',
    operators: isRecord(dialect.operators),
    pageSizes: Array.isArray(dialect.pageSizes ?? []),
  };
  const [invalid] = Object.entries(isValid).find(([, valid]) => !valid) ?? [];
  if (invalid) throw new QueryError('INVALID_OPTION', `The dialect has no valid "${invalid}". ${advice}`);
}

function checkSource(source: Source): void {
  if (isRecord(source.table) && isRecord(source.args)) return;
  throw new QueryError(
    'INVALID_OPTION',
    `${describe(source)} is not the source of a list. Leave a list's source as it is.`,
  );
}
