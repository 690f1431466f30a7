import type { Filter, Operator } from './format';

const COMPLEMENTS: Partial<Record<Operator, Operator>> = { eq: 'ne', ne: 'eq', in: 'notIn', notIn: 'in' };

/** Joins filters as flatly as their meaning allows. With no parts, `and` is every row and `or` is none. */
export function join(kind: 'and' | 'or', filters: readonly Filter[]): Filter {
  const decisive = filters.find((filter) => partsOf(kind === 'and' ? 'or' : 'and', filter)?.length === 0);
  if (decisive) return decisive;
  const parts = filters.flatMap((filter) => partsOf(kind, filter) ?? [filter]);
  const [only] = parts;
  if (only && parts.length === 1) return only;
  return kind === 'and' ? { and: parts } : { or: parts };
}

/** Joins the rules that are finished. If there is none, nothing is filtered, even by `or`. */
export function joinFinished(
  kind: 'and' | 'or',
  filters: readonly (Filter | undefined)[],
): Filter | undefined {
  const finished = filters.filter((filter) => filter !== undefined);
  return finished.length ? join(kind, finished) : undefined;
}

export function everyRow(): Filter {
  return { and: [] };
}

export function noRow(): Filter {
  return { or: [] };
}

/** All the other rows, nulls included. No path in the filter may pass through a to-many. */
export function complement(filter: Filter): Filter {
  if ('not' in filter) return filter.not;
  if ('and' in filter) return join('or', filter.and.map(complement));
  if ('or' in filter) return join('and', filter.or.map(complement));
  const { field, op, value } = filter;
  if (op === 'isNull') return value === false ? { field, op } : { field, op, value: false };
  return COMPLEMENTS[op] ? { ...filter, op: COMPLEMENTS[op] } : { not: filter };
}

export function partsOf(kind: 'and' | 'or', filter: Filter): readonly Filter[] | undefined {
  return (filter as { and?: Filter[]; or?: Filter[] })[kind];
}
