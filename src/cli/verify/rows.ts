import type { Fields, Filter, Rule } from '../../filter';

export type Row = Readonly<Record<string, unknown>>;

/** A value that a rule can take. */
export type Value = string | number | boolean;

/** What `fields` says of the field at a path. */
export interface FieldFacts {
  /** A scalar's name, `Enum`, `one` or `many`. */
  readonly type: string;
  readonly isArray: boolean;
  readonly mayBeNull: boolean;
  readonly values?: readonly string[];
  /** The fields of a relation. */
  readonly fields?: Fields;
}

/** All that some keys lead to, through any lists on the way. A null on the way is a null at the end. */
export function valuesAt(value: unknown, keys: readonly string[]): unknown[] {
  if (Array.isArray(value)) return value.flatMap((item) => valuesAt(item, keys));
  const [key, ...rest] = keys;
  if (value === undefined) return [];
  return key === undefined || value === null ? [value] : valuesAt((value as Row)[key], rest);
}

export function isValue(value: unknown): value is Value {
  return ['string', 'number', 'boolean'].includes(typeof value);
}

export function factsOf(fields: Fields, path: string): FieldFacts {
  let facts: FieldFacts = { type: 'one', isArray: false, mayBeNull: false, fields };
  for (const name of path.split('.')) {
    const own = factsOfEntry(facts.fields?.[name] ?? 'Opaque');
    facts = { ...own, mayBeNull: own.mayBeNull || facts.mayBeNull };
  }
  return facts;
}

function factsOfEntry(entry: Fields[string]): FieldFacts {
  if (typeof entry === 'string')
    return { type: entry.replace('!', ''), isArray: false, mayBeNull: !entry.endsWith('!') };
  if ('many' in entry) return { type: 'many', isArray: false, mayBeNull: false, fields: entry.many };
  const mayBeNull = !entry.required;
  if ('array' in entry) return { ...factsOfEntry(entry.array), isArray: true, mayBeNull };
  if ('one' in entry) return { type: 'one', isArray: false, mayBeNull, fields: entry.one };
  return { type: 'Enum', isArray: false, mayBeNull, values: entry.enum };
}

/** The names of the row's own columns that hold one plain value. */
export function plainColumnsOf(fields: Fields): string[] {
  return Object.keys(fields).filter((name) => {
    const facts = factsOf(fields, name);
    return !facts.fields && !facts.isArray && facts.type !== 'Opaque';
  });
}

/** The columns that `matches` needs for a filter. Any column of a relation shows whether it has rows. */
export function pathsOf(filter: Filter, fields: Fields): string[] {
  if ('not' in filter) return pathsOf(filter.not, fields);
  if ('field' in filter) return pathsOfRule(filter, fields);
  const parts = 'and' in filter ? filter.and : filter.or;
  return [...new Set(parts.flatMap((part) => pathsOf(part, fields)))];
}

function pathsOfRule({ field, op, value }: Rule, fields: Fields): string[] {
  const related = factsOf(fields, field).fields;
  if (!related) return [field];
  const inner = op === 'isNull' ? [] : pathsOf(value as Filter, related);
  const names = plainColumnsOf(related);
  const any = names.includes('id') ? ['id'] : names.slice(0, 1);
  return (inner.length ? inner : any).map((path) => `${field}.${path}`);
}
