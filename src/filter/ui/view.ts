import type { Cursor } from '../../walk/Cursor';
import { describe } from '../../walk/describe';
import { isRecord, type RawObject } from '../../walk/objects';
import { partsOf } from '../meaning/combine';
import { isRelation } from '../meaning/fields';
import type { Filter, Sort, View } from '../meaning/format';
import { at, expectWithinMaxRules, readObject, type Context } from '../meaning/reading';
import { choose } from './choose';
import { findTarget } from './target';

export interface Parts {
  filter: Filter | undefined;
  /** The text of a search box, for a list with a search of its own. */
  search?: string;
  sort?: readonly Sort[];
  limit?: number;
  offset?: number;
}

/** What a search box asks for: rules on the columns, or the server's own search. */
export type Searched = Partial<Pick<Parts, 'filter' | 'search'>>;

/** A view with only the parts that ask for something. */
export function toView(context: Context, { filter, search, sort, limit, offset }: Parts): View {
  const view: View = {};
  if (filter && partsOf('and', filter)?.length !== 0) {
    expectWithinMaxRules(context, countRules(filter));
    view.filter = filter;
  }
  if (search?.trim()) view.search = search;
  if (sort?.length) view.sort = sort;
  if (limit !== undefined) view.page = { limit };
  if (offset) view.page = { ...view.page, offset };
  return view;
}

/** Refuses a state in which one of `keys` asks for groups, a pivot or the like. */
export function expectPlainRows(cursor: Cursor, state: RawObject, keys: readonly string[]): void {
  for (const key of keys) {
    if (asksForSomething(at(cursor, state, key)))
      cursor.fail(
        'UNSUPPORTED',
        'A view neither groups nor pivots rows. Handle that yourself, and pass the rest.',
      );
  }
}

function asksForSomething(value: unknown): boolean {
  const parts = isRecord(value) ? Object.values(value) : [value];
  return parts.some((part) => (Array.isArray(part) ? part.length > 0 : Boolean(part)));
}

/** Reads a part of a component's state that stands one key further down, such as `sorting.sortModel`. */
export function readInside<T>(
  cursor: Cursor,
  state: RawObject,
  [outer, inner]: readonly [string, string],
  read: (value: unknown) => T,
): T {
  return readObject(cursor, at(cursor, state, outer) ?? {}, undefined, (part) =>
    read(at(cursor, part, inner)),
  );
}

export function readSortField(context: Context, name: unknown): string {
  const { toMany, column, field } = findTarget(context, name);
  if (toMany || isRelation(column))
    context.cursor.fail(
      'UNSUPPORTED',
      `${describe(name)} is not one value for each row. Sort by a column of the row, or of a to-one.`,
    );
  return field;
}

export function readDirection(cursor: Cursor, direction: unknown): Sort['direction'] {
  return choose(cursor, { asc: 'asc', desc: 'desc' } as const, direction, 'a direction');
}

function countRules(filter: Filter): number {
  if ('field' in filter) return filter.op === 'some' ? 1 + countRules(filter.value as Filter) : 1;
  const parts = 'not' in filter ? [filter.not] : 'and' in filter ? filter.and : filter.or;
  return parts.reduce((sum, part) => sum + countRules(part), 0);
}
