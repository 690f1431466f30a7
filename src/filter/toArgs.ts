import type { Cursor } from '../walk/Cursor';
import { describe } from '../walk/describe';
import { readLimit } from '../walk/limits';
import { isObject, isRecord, type RawObject } from '../walk/objects';
import type { CheckedView } from './checked';
import type { Condition } from './condition';
import type { Args, Dialect } from './dialect';
import { findField, isRelation, listOf, readField, type Fields } from './fields';
import type { Sort, View } from './format';
import { at, readList, readObject, reading, type Context, type FilterOptions } from './input';
import { normalize } from './normalize';
import { readCount } from './values';
import { unsupported, write } from './write';

interface ToArgsOptions<F extends Fields = Fields> extends FilterOptions<F> {
  dialect: Dialect;
  /** The greatest `page.limit`. The default is 1,000. */
  maxPageSize?: number;
}

/**
 * Turns a filter, a sort order and a page into the `__args` of a list field.
 *
 * @throws {QueryError} for a bad rule, and for one that the dialect cannot express exactly.
 * @example
 * toArgs(
 *   { filter: { field: 'title', op: 'contains', value: '50%' }, page: { limit: 10 } },
 *   { dialect: hasura, fields: { title: 'String' } },
 * );
 * // { where: { title: { _like: '%50\\%%' } }, limit: 10 }
 */
export function toArgs<const F extends Fields, const V extends View>(
  view: CheckedView<V, F>,
  options: ToArgsOptions<F>,
  // A spread drops an index signature, so `~runtime`, which exists only in types, tells `typed` that there is more.
): { [key: string]: unknown; '~runtime'?: unknown } {
  return reading(options, (context) => {
    const { cursor } = context;
    checkDialect(cursor, options.dialect);
    return readObject(cursor, view, ['filter', 'sort', 'page'], (object) => ({
      ...filterArgs(context, at(cursor, object, 'filter')),
      ...sortArgs(context, at(cursor, object, 'sort') ?? []),
      ...pageArgs(context, at(cursor, object, 'page') ?? {}),
    }));
  });
}

function checkDialect(cursor: Cursor, dialect: Partial<Dialect> | undefined): void {
  const lacks = (part: string): never =>
    cursor.fail(
      'INVALID_OPTION',
      `The dialect has no valid "${part}". Import a dialect, such as hasura, or spread one.`,
    );
  if (!isObject(dialect))
    cursor.fail(
      'INVALID_OPTION',
      `${describe(dialect)} is not a dialect. Import one, such as hasura, or spread one.`,
    );
  for (const part of ['argument', 'and', 'or'] as const) if (typeof dialect[part] !== 'string') lacks(part);
  for (const part of ['sort', 'page'] as const) if (typeof dialect[part] !== 'function') lacks(part);
  if (!isRecord(dialect.operators)) lacks('operators');
  if (!Array.isArray(dialect.pageSizes ?? [])) lacks('pageSizes');
}

function filterArgs(context: Context<ToArgsOptions>, filter: unknown): Args | undefined {
  const { cursor, options } = context;
  const { dialect, fields } = options;
  const condition = normalize(context, filter);
  if (condition === true) return undefined;
  return {
    [dialect.argument]: condition
      ? write(condition, dialect)
      : (dialect.never?.() ?? write(contradiction(cursor, fields, dialect), dialect)),
  };
}

/** An empty `or` or `in` would say it more simply, but many servers take those for every row. */
function contradiction(cursor: Cursor, fields: Fields, dialect: Dialect): Condition {
  for (const name of Object.keys(fields)) {
    const column = readField(cursor, fields, name);
    if (isRelation(column)) continue;
    return {
      kind: 'and',
      parts: [false, true].map((negated) => ({
        kind: 'test',
        column,
        op: 'isNull',
        negated,
        path: ['filter'],
      })),
    };
  }
  unsupported(dialect, '"no rows" without a scalar in fields', ['filter']);
}

function sortArgs({ cursor, options }: Context<ToArgsOptions>, sort: unknown): Args | undefined {
  const { dialect, fields } = options;
  const keys = readList(cursor, sort, (key) =>
    readObject(cursor, key, ['field', 'direction'], (object): Sort => {
      const path = at(cursor, object, 'field');
      const { through, field } = findField(cursor, fields, path);
      if (isRelation(field) || through.some(({ type }) => type === 'many')) {
        cursor.fail(
          'INVALID_FILTER',
          `${describe(path)} is not one value for each row. Sort by a column of the row, or of a to-one.`,
        );
      }
      const direction = at(cursor, object, 'direction');
      if (direction !== 'asc' && direction !== 'desc')
        return cursor.fail('INVALID_FILTER', `${describe(direction)} is not a direction. Use asc or desc.`);
      return { field: path as string, direction };
    }),
  );
  if (!keys.length) return undefined;
  return (
    dialect.sort(keys) ??
    unsupported(dialect, `a sort by ${listOf(keys.map(({ field }) => field))}`, ['sort'])
  );
}

function pageArgs({ cursor, options }: Context<ToArgsOptions>, page: unknown): Args | undefined {
  const { dialect, maxPageSize } = options;
  return readObject(cursor, page, ['limit', 'offset'], (object) => {
    const offset = readOptionalCount(cursor, object, 'offset');
    const limit = readOptionalCount(cursor, object, 'limit');
    if (limit === undefined) return offset === undefined ? undefined : defined(dialect.page(limit, offset));
    if (limit > readLimit('maxPageSize', maxPageSize, 1000))
      cursor.fail(
        'TOO_LARGE',
        `${limit} rows are more than maxPageSize allows. Ask for fewer, or raise maxPageSize.`,
      );
    const [least, most] = dialect.pageSizes ?? [0, limit];
    if (limit < least || limit > most)
      unsupported(dialect, `a page of ${limit} rows, which is outside its pageSizes`, ['page', 'limit']);
    return defined(dialect.page(limit, offset));
  });
}

function readOptionalCount(cursor: Cursor, page: RawObject, name: string): number | undefined {
  const value = at(cursor, page, name);
  return value === undefined || value === null ? undefined : readCount(cursor, value, name);
}

/** Mutations refuse `undefined`, and these arguments may end up in one. */
function defined(args: Args): Args {
  return Object.fromEntries(
    Object.entries(args).flatMap(([key, value]) =>
      value === undefined
        ? []
        : [[key, isRecord(value) && value.constructor === Object ? defined(value) : value]],
    ),
  );
}
