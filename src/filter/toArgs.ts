import { isRecord } from '../walk/objects';
import { fail, refuse } from '../notation/walk';
import type { CheckedView } from './checked';
import type { Condition } from './condition';
import type { Args, Dialect } from './dialect';
import { findField, isRelation, listOf, readField, type Fields } from './fields';
import type { Sort, View } from './format';
import { at, readList, readObject, reading, type FilterOptions } from './input';
import { normalize } from './normalize';
import { readValue } from './values';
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
  return reading(options, () => {
    if (!isDialect(options.dialect))
      refuse('INVALID_OPTION', options.dialect, 'a whole dialect. Import one, such as hasura, or spread one');
    return readObject(view, ['filter', 'sort', 'page'], (object) => ({
      ...filterArgs(at(object, 'filter'), options),
      ...sortArgs(at(object, 'sort') ?? [], options),
      ...pageArgs(at(object, 'page') ?? {}, options),
    }));
  });
}

function isDialect(dialect: Partial<Dialect> | undefined): boolean {
  const { argument, and, or, sort, page, operators, pageSizes } = dialect ?? {};
  const types = [argument, and, or, sort, page].map((part) => typeof part).join();
  return (
    types === 'string,string,string,function,function' &&
    isRecord(operators) &&
    Array.isArray(pageSizes ?? [])
  );
}

function filterArgs(filter: unknown, options: ToArgsOptions): Args | undefined {
  const { dialect, fields } = options;
  const condition = normalize(filter, options);
  if (condition === true) return undefined;
  return {
    [dialect.argument]: condition
      ? write(condition, dialect)
      : (dialect.never?.() ?? write(contradiction(fields, dialect), dialect)),
  };
}

/** An empty `or` or `in` would say it more simply, but many servers take those for every row. */
function contradiction(fields: Fields, dialect: Dialect): Condition {
  for (const name of Object.keys(fields)) {
    const column = readField(fields, name);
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

function sortArgs(sort: unknown, { dialect, fields }: ToArgsOptions): Args | undefined {
  const keys = readList(sort, (key) =>
    readObject(key, ['field', 'direction'], (object): Sort => {
      const path = at(object, 'field');
      const { through, field } = findField(fields, path);
      if (isRelation(field) || through.some(({ type }) => type === 'many')) {
        refuse('INVALID_FILTER', path, 'one value for each row. Sort by a scalar');
      }
      const direction = at(object, 'direction');
      if (direction !== 'asc' && direction !== 'desc')
        refuse('INVALID_FILTER', direction, 'a direction. Use asc or desc');
      return { field: path as string, direction };
    }),
  );
  if (!keys.length) return undefined;
  return (
    dialect.sort(keys) ??
    unsupported(dialect, `a sort by ${listOf(keys.map(({ field }) => field))}`, ['sort'])
  );
}

function pageArgs(page: unknown, { dialect, maxPageSize }: ToArgsOptions): Args | undefined {
  return readObject(page, ['limit', 'offset'], (object) => {
    const offset = readCount(at(object, 'offset'), 'offset');
    const limit = readCount(at(object, 'limit'), 'limit');
    if (limit === undefined) return offset === undefined ? undefined : defined(dialect.page(limit, offset));
    if (!(limit <= (maxPageSize ?? 1000)))
      fail('TOO_LARGE', `${limit} exceeds maxPageSize. Ask for fewer rows, or raise the limit.`);
    const [least, most] = dialect.pageSizes ?? [0, limit];
    if (limit < least || limit > most)
      unsupported(dialect, `a page of ${limit} rows, which is outside its pageSizes`, ['page', 'limit']);
    return defined(dialect.page(limit, offset));
  });
}

function readCount(value: unknown, name: string): number | undefined {
  if (value === undefined || value === null) return undefined;
  const count = readValue(value, { name, type: 'Int', required: true }) as number;
  return count < 0 ? refuse('INVALID_VALUE', value, `valid for ${name}, which takes 0 or more`) : count;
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
