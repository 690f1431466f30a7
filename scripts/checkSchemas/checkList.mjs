import { QueryError } from 'plainql';
import { columnsOf, toListQuery } from 'plainql/filter';
import { listAttempts, relationRules, rulesFor, sortsFor } from './attempts.mjs';
import { findInvalid, findMisread } from './judge.mjs';

const PATHS_PER_QUERY = 100;

const relationOf = (path) => path.split('.').slice(0, -1).join('.');

export function emptyTally() {
  const columns = () => ({ all: 0, filtered: 0, sorted: 0 });
  const can = { filtered: 0, sorted: 0, counted: 0, paged: 0 };
  return { lists: 0, can, own: columns(), related: columns(), valid: 0, refused: 0, faults: [] };
}

/** Tries everything on one list against the schema in `bound`, and adds what it finds to `tally`. */
export function checkList(bound, name, list, tally) {
  const columns = columnsOf(list);
  // Rows that are nothing but relations have no column at a small depth.
  if (columns.length === 0) return;
  const byRelation = new Map();
  for (const column of columns) {
    const relation = relationOf(column.path);
    byRelation.set(relation, [...(byRelation.get(relation) ?? []), column]);
  }
  // Selecting one column keeps the many queries short.
  const narrow = { ...list, paths: [columns[0].path] };

  function fault({ view, options }, message) {
    tally.faults.push(`${name} ${JSON.stringify({ ...view, ...options }).slice(0, 200)}: ${message}`);
  }

  /** The query of an attempt, or undefined if it is refused. */
  function make(attempt) {
    try {
      return toListQuery(attempt.view, { ...narrow, ...attempt.options });
    } catch (error) {
      // An argument that the list needs may be the very one that a rule stands for.
      const isPromised = attempt.promised && error.code !== 'CONFLICT';
      if (isPromised || !(error instanceof QueryError)) fault(attempt, error);
      else tally.refused++;
    }
  }

  function check(attempt) {
    const made = make(attempt);
    if (!made) return;
    const paths = attempt.options?.paths;
    const message =
      findInvalid(bound, made.query) ?? (paths?.length && findMisread(bound.schema, made, paths));
    if (message) fault(attempt, message);
    else tally.valid++;
  }

  /** A large schema has millions of rules on related columns, so those of one column share a query. */
  function checkTogether(attempts) {
    const filters = attempts.filter(make).map(({ view }) => view.filter);
    if (filters.length === 0) return;
    const together = { view: { filter: { or: filters } } };
    if (isValid(together)) tally.valid += filters.length;
    else filters.forEach((filter) => check({ view: { filter } }));
  }

  function isValid({ view }) {
    try {
      return !findInvalid(bound, toListQuery(view, narrow).query);
    } catch {
      return false;
    }
  }

  const second = [{ offset: 10 }, { after: 'YQ==' }];
  const can = {
    filtered: columns.some(isFiltered),
    sorted: columns.some(({ sortable }) => sortable),
    counted: list.source.total !== undefined,
    paged: second.some((start) => isValid({ view: { page: { limit: 10, ...start } } })),
  };
  tally.lists++;
  for (const [ability, has] of Object.entries(can)) if (has) tally.can[ability]++;
  listAttempts(list, byRelation.get('') ?? []).forEach(check);
  for (let start = 0; start < columns.length; start += PATHS_PER_QUERY) {
    const paths = columns.slice(start, start + PATHS_PER_QUERY).map(({ path }) => path);
    check({ view: {}, options: { paths }, promised: true });
  }
  for (const [relation, related] of byRelation) {
    if (relation && (!list.source.signs || related.some(({ operators }) => operators.length)))
      relationRules(relation, related).forEach(check);
    for (const column of related) {
      count(relation ? tally.related : tally.own, column);
      // A list that no family made has thousands of columns that it can only select.
      if (list.source.signs && !column.operators.length && !column.sortable) continue;
      const rules = rulesFor(column).map(({ filter, promised }) => ({ view: { filter }, promised }));
      if (relation) checkTogether(rules);
      else rules.forEach(check);
      sortsFor(column).forEach(check);
    }
  }
}

function count(counts, column) {
  counts.all++;
  if (isFiltered(column)) counts.filtered++;
  if (column.sortable) counts.sorted++;
}

/** A column that can only be tested for null does not count as one that can be filtered. */
function isFiltered({ operators }) {
  return operators.some((op) => op !== 'isNull');
}
