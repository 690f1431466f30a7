import { QueryError } from '../../walk/QueryError';
import { refuse } from '../../notation/walk';
import { isRelation } from '../fields';
import type { Filter, Sort, View } from '../format';
import type { FilterOptions } from '../input';
import { readValue } from '../values';
import { choose } from './choose';
import { partsOf } from './combine';
import { findTarget } from './target';

interface Parts {
  filter: Filter | undefined;
  sort?: readonly Sort[];
  limit?: number;
  offset?: number;
}

/** A view with only the parts that ask for something. */
export function toView({ filter, sort, limit, offset }: Parts, { maxRules = 5000 }: FilterOptions): View {
  const view: View = {};
  if (filter && partsOf('and', filter)?.length !== 0) {
    if (!(countRules(filter) <= maxRules))
      throw new QueryError('TOO_LARGE', 'The filter exceeds maxRules. Split it, or raise the limit.');
    view.filter = filter;
  }
  if (sort?.length) view.sort = sort;
  if (limit !== undefined) view.page = { limit };
  if (offset) view.page = { ...view.page, offset };
  return view;
}

export function readSortField(name: unknown, options: FilterOptions): string {
  const { list, column, field } = findTarget(name, options);
  if (list || isRelation(column)) refuse('UNSUPPORTED', name, 'one value for each row. Sort by a scalar');
  return field;
}

export function readDirection(direction: unknown): Sort['direction'] {
  return choose({ asc: 'asc', desc: 'desc' } as const, direction, 'a direction');
}

export function readCount(value: unknown, name: string, least = 0): number {
  const count = readValue(value, { name, type: 'Int', required: true }) as number;
  return count < least
    ? refuse('INVALID_VALUE', value, `valid for ${name}, which takes ${least} or more`)
    : count;
}

function countRules(filter: Filter): number {
  if ('field' in filter) return filter.op === 'some' ? 1 + countRules(filter.value as Filter) : 1;
  const parts = 'not' in filter ? [filter.not] : 'and' in filter ? filter.and : filter.or;
  return parts.reduce((sum, part) => sum + countRules(part), 0);
}
