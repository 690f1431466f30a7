import { columnsOf, type Fields, type List } from 'plainql/filter';

// A large schema has far too many paths to list, so the page looks at one type of row at a time.

const MAX_OFFERED = 24;
const MAX_SHOWN = 6;

/** The fields behind a relation, or nothing if the name is that of a column. */
export function fieldsBehind(fields: Fields, name: string): Fields | undefined {
  const field = fields[name];
  if (typeof field !== 'object') return undefined;
  if ('one' in field) return field.one;
  return 'many' in field ? field.many : undefined;
}

export function namesIn(fields: Fields): { columns: string[]; relations: string[] } {
  const names = Object.keys(fields);
  return {
    columns: names.filter((name) => !fieldsBehind(fields, name)),
    relations: names.filter((name) => fieldsBehind(fields, name)),
  };
}

/** The columns to start with. Those that cannot be filtered go last, since they are often computed or opaque. */
export function firstPaths(list: List): { offered: string[]; shown: string[] } {
  const columns = columnsOf({ ...list, paths: namesIn(list.fields).columns });
  const offered = [
    ...columns.filter(({ operators }) => operators.length),
    ...columns.filter(({ operators }) => !operators.length),
  ]
    .slice(0, MAX_OFFERED)
    .map(({ path }) => path);
  return { offered, shown: offered.slice(0, MAX_SHOWN) };
}
