import { isArray, isMany, pathsOf, targetOf, typeOf, type Tables } from './tables';

// The rows that a server should give, worked out without the library.

/** Servers spell one value in several ways: a decimal as 1.1 or '1.1000', a day with or without a time. */
function inOneSpelling(type: string, value: any) {
  switch (type) {
    case 'Int':
    case 'Decimal':
      return Number(value);
    case 'BigInt':
      return String(value);
    case 'Date':
    case 'DateTime':
      return Date.parse(value);
    case 'JSON':
      return typeof value === 'string' ? JSON.parse(value) : value;
    default:
      return value;
  }
}

/** Just the paths of a row, as `unpack` should give them. */
export function project(tables: Tables, table: string, row: any, paths: string[]) {
  const names = [...new Set(paths.map((path) => path.split('.')[0]))];
  const cell = (name: string) => {
    const entry = tables[table][name];
    if (typeof entry === 'string' || row[name] === null) return row[name];
    const inner = paths
      .filter((path) => path.startsWith(`${name}.`))
      .map((path) => path.slice(name.length + 1));
    const ofRelated = (related: object) => project(tables, targetOf(entry)!, related, inner);
    return isMany(entry) ? row[name].map(ofRelated) : ofRelated(row[name]);
  };
  return Object.fromEntries(names.map((name) => [name, cell(name)]));
}

/** A row with each value in one spelling, and with its related rows, which have no order, in one order. */
export function comparable(tables: Tables, table: string, row: any, nullArray: null | []) {
  const cell = (name: string, value: any) => {
    const entry = tables[table][name];
    if (entry === undefined || value === undefined) return value;
    if (isArray(entry)) return value ?? nullArray;
    if (value === null) return null;
    if (typeof entry === 'string') return inOneSpelling(typeOf(entry)!, value);
    const ofRelated = (related: object) => comparable(tables, targetOf(entry)!, related, nullArray);
    if (!isMany(entry)) return ofRelated(value);
    return value.map(ofRelated).sort((a, b) => order(JSON.stringify(a), JSON.stringify(b)));
  };
  const names = Object.keys(row).sort();
  return Object.fromEntries(names.map((name) => [name, cell(name, row[name])]));
}

/** What a row is sorted by: for each key null, or a value that `<` orders as Postgres does in the C locale. */
export function sortValues(tables: Tables, table: string, row: any, sort: { field: string }[]) {
  const entries = new Map(pathsOf(tables, table, 1));
  return sort.map(({ field }) => {
    const value = field.split('.').reduce((owner, name) => owner?.[name] ?? null, row);
    const type = typeOf(entries.get(field)!)!;
    if (value === null) return null;
    if (type === 'BigInt') return (BigInt(value) + 2n ** 63n).toString().padStart(20, '0');
    return type === 'Citext' ? value.toLowerCase() : inOneSpelling(type, value);
  });
}

/** Compares the `sortValues` of two rows. Unless a key says otherwise, Postgres takes null for the greatest. */
export function bySort(sort: { direction: string; nulls?: string }[]) {
  return (a: unknown[], b: unknown[]) => {
    for (const [index, { direction, nulls }] of sort.entries()) {
      if (a[index] === b[index]) continue;
      const nullsFirst = nulls ? nulls === 'first' : direction === 'desc';
      if (a[index] === null) return nullsFirst ? -1 : 1;
      if (b[index] === null) return nullsFirst ? 1 : -1;
      return direction === 'asc' ? order(a[index], b[index]) : order(b[index], a[index]);
    }
    return 0;
  };
}

const order = (a: any, b: any) => Number(a > b) - Number(a < b);
