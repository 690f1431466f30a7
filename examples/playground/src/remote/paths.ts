import type { Fields } from 'plainql/filter';

// A large schema has far too many paths to list, so the page looks at one type of row at a time.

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

export function isColumn(fields: Fields, path: string): boolean {
  const [name = '', ...rest] = path.split('.');
  const behind = fieldsBehind(fields, name);
  return behind ? isColumn(behind, rest.join('.')) : Object.hasOwn(fields, name) && !rest.length;
}
