import fc from 'fast-check';
import type { Operator } from 'plainql/filter';
import { isArray, isMany, keyOf, pathsOf, STORED, targetOf, typeOf, type Entry, type Tables } from './tables';
import { EXACT } from './values';

// Random views of a table. They are drawn from the tests' own description of it and never from the list, so a list
// that leaves out a column or an operator is found out.

const ORDERED = ['String', 'Int', 'Float', 'BigInt', 'Decimal', 'Date', 'DateTime', 'Citext'];
const TEXT = ['String', 'Citext'];
const WORDS = [
  'a',
  'B',
  'TERN',
  'brest',
  '50%',
  '_',
  '\\',
  '10',
  '2',
  '4.5',
  '-1',
  '9999999999',
  'open',
  '日',
];

/** The operators that the saved format has for a column. */
export function operatorsFor(entry: string): Operator[] {
  const type = typeOf(entry)!;
  if (type === 'JSON') return [];
  if (isArray(entry)) return ['hasAny', 'hasAll'];
  const operators: Operator[] = ['eq', 'ne', 'in', 'notIn', 'isNull'];
  if (ORDERED.includes(type)) operators.push('lt', 'lte', 'gt', 'gte', 'between');
  if (TEXT.includes(type)) operators.push('contains', 'startsWith', 'endsWith');
  return operators;
}

export const takesList = (op: string) => ['in', 'notIn', 'hasAny', 'hasAll'].includes(op);

export const mayIgnoreCase = (entry: string, op: string) =>
  TEXT.includes(typeOf(entry)!) && !isArray(entry) && /^(eq|ne|in|notIn|contains|\w+With)$/.test(op);

function columnRule(field: string, entry: string) {
  const type = typeOf(entry)!;
  const stored = fc.constantFrom(...STORED[type]);
  const one = fc.oneof(stored, fc.constantFrom(...STORED[type], ...EXACT[type]));
  const valueFor = (op: string): fc.Arbitrary<unknown> => {
    if (op === 'isNull') return fc.boolean();
    if (op === 'between') return fc.tuple(one, one);
    return takesList(op) ? fc.array(one, { maxLength: 3 }) : one;
  };
  return fc.constantFrom(...operatorsFor(entry)).chain((op) =>
    fc.record({
      field: fc.constant(field),
      op: fc.constant(op),
      value: valueFor(op),
      ...(mayIgnoreCase(entry, op) && { ignoreCase: fc.boolean() }),
    }),
  );
}

function rule(tables: Tables, table: string, depth: number, prefix = ''): fc.Arbitrary<any> {
  const shape = tables[table];
  const columns = Object.keys(shape).filter((name) => typeOf(shape[name]) && shape[name] !== 'JSON');
  const relations = Object.keys(shape).filter((name) => depth > 0 && targetOf(shape[name]));
  return fc.constantFrom(...columns, ...relations, ...relations).chain((name) => {
    const entry = shape[name];
    const field = prefix + name;
    return typeof entry === 'string' ? columnRule(field, entry) : relationRule(tables, field, entry, depth);
  });
}

function relationRule(tables: Tables, field: string, entry: Entry, depth: number) {
  const target = targetOf(entry)!;
  const through = rule(tables, target, depth - 1, `${field}.`);
  const own = (op: fc.Arbitrary<string>, value: fc.Arbitrary<unknown>) =>
    fc.record({ field: fc.constant(field), op, value });
  if (!isMany(entry)) return fc.oneof(through, through, through, own(fc.constant('isNull'), fc.boolean()));

  // Two rules on one to-many may be met by different rows, and two in one `some` only by the same row. A server
  // that shares a join between them confuses the two.
  const quantifier = fc.constantFrom('some', 'some', 'every', 'none');
  const inner = rule(tables, target, 0);
  const both = (part: fc.Arbitrary<unknown>) => fc.record({ and: fc.tuple(part, part) });
  return fc.oneof(
    through,
    both(rule(tables, target, 0, `${field}.`)),
    own(quantifier, both(inner)),
    own(quantifier, filterOn(tables, target, depth - 1)),
  );
}

export function filterOn(tables: Tables, table: string, depth: number): fc.Arbitrary<any> {
  const leaf = rule(tables, table, depth);
  if (depth === 0) return leaf;
  const part = fc.constant(0).chain(() => fc.oneof(leaf, filterOn(tables, table, depth - 1)));
  const parts = fc.oneof(
    { weight: 8, arbitrary: fc.array(part, { minLength: 1, maxLength: 3 }) },
    fc.constant([]),
  );
  return fc.oneof(leaf, fc.record({ and: parts }), fc.record({ or: parts }), fc.record({ not: part }));
}

/** Most columns have few values, so most sorts have ties. */
function sortOf(tables: Tables, table: string, preferred: (entry: string) => boolean) {
  const among = (depth: number, fits: typeof preferred = () => true) =>
    fc.constantFrom(
      ...pathsOf(tables, table, depth, (entry) => !isMany(entry))
        .filter(([, entry]) => !isArray(entry) && entry !== 'JSON' && fits(entry))
        .map(([path]) => path),
    );
  const key = fc
    .tuple(
      fc.oneof({ weight: 8, arbitrary: among(0, preferred) }, among(1)),
      fc.constantFrom('asc', 'desc'),
      fc.oneof({ weight: 6, arbitrary: fc.constant(undefined) }, fc.constantFrom('first', 'last')),
    )
    .map(([field, direction, nulls]) => ({ field, direction, ...(nulls && { nulls }) }));
  return fc.uniqueArray(key, { maxLength: 3, selector: ({ field }) => field });
}

const sometimes = <T>(value: fc.Arbitrary<T>, oneIn: number) =>
  fc.oneof({ weight: oneIn - 1, arbitrary: fc.constant(undefined) }, value);

const page = fc.record({
  limit: fc.constantFrom(5, 7, 14, 25, 31, 100, 100, 100, undefined),
  offset: sometimes(fc.constantFrom(0, 1, 5, 13, 62, 500), 4),
});

/** The paths always have the key, which tells the rows apart. */
function pathsFor(tables: Tables, table: string) {
  const key = keyOf(tables, table);
  const among = (depth: number) => fc.constantFrom(...pathsOf(tables, table, depth).map(([path]) => path));
  return fc
    .array(fc.oneof(among(0), among(1), among(2)), { maxLength: 4 })
    .map((paths) => [...new Set([...paths, key])]);
}

export interface Draw {
  table: string;
  view: { filter?: any; sort?: any[]; page?: any };
  paths: string[];
  /** Words for `search`, whose filter joins that of the view. */
  words?: string;
  /** Whether values travel as variables, or in the text of the query. */
  asVariables?: boolean;
}

/** `sortsBy` tells the columns that most sort keys are drawn from. */
export function randomDraw(
  tables: Tables,
  sortsBy: (entry: string) => boolean = () => true,
): fc.Arbitrary<Draw> {
  const drawOn = (table: string) =>
    fc.record({
      table: fc.constant(table),
      view: fc.record({
        filter: fc.option(filterOn(tables, table, 3), { freq: 8, nil: undefined }),
        sort: sortOf(tables, table, sortsBy),
        page,
      }),
      paths: pathsFor(tables, table),
      words: sometimes(
        fc.array(fc.constantFrom(...WORDS), { maxLength: 2 }).map((words) => words.join(' ')),
        8,
      ),
      asVariables: fc.boolean(),
    });
  return fc.noBias(fc.oneof({ weight: 4, arbitrary: drawOn('orders') }, ...Object.keys(tables).map(drawOn)));
}
