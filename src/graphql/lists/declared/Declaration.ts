import { joinNames } from '../../../filter/meaning/fields';
import { describe } from '../../../walk/describe';
import { isRecord, type RawObject } from '../../../walk/objects';
import { QueryError, type Path } from '../../../walk/QueryError';
import type { FiltersDeclaration } from './filters/entries';

/** What a schema cannot show of a list that no family made. It is stored data: extend it, never reinterpret it. */
export interface Declaration {
  /** The rule that each argument stands for, such as `{ states: { field: 'state', op: 'in' } }`. */
  filters?: FiltersDeclaration;
  /** A column's sort key where the names differ, such as `{ 'author.name': 'AUTHOR' }`. `null` is no sort by it. */
  sorts?: Readonly<Record<string, string | Directions | null>>;
  /** A sort that is a string, such as `{ arg: 'orderBy', asc: '{}', desc: '-{}' }`. */
  sortText?: SortText;
  /** The path of the total, from the list's answer or from a field beside the list. `null` is no total. */
  total?: string | null;
  /** The number of the first page. */
  firstPage?: number;
  /** The least and the greatest size of a page, such as `[1, 100]`. */
  pageSizes?: readonly number[];
}

/** What the sort argument is given for each direction. One that is left out is refused. */
export interface Directions {
  asc?: string;
  desc?: string;
}

/** In `asc` and `desc`, `{}` stands for the sort key. */
export interface SortText extends Directions {
  /** The argument, or a path into one. */
  arg: string;
  /** A second argument that takes `asc` or `desc`. `arg` then takes the bare key. */
  directionArg?: string;
  /** What stands between several keys in one string. */
  separator?: string;
}

export const DECLARATION_KEYS = ['filters', 'sorts', 'sortText', 'total', 'firstPage', 'pageSizes'] as const;

const OPTION_KEYS = ['depth', 'scalars', 'columns', 'uniqueKey', 'dialect'];
/** An entry of a file of declarations may have these for `plainql verify`, and can still be given to `list` whole. */
const VERIFY_KEYS = ['parentArgs', 'args'];

/** Checks the form of each value. Whether it fits the schema is checked where it is used. */
export function readDeclaration(options: RawObject): Declaration {
  expectKeys([], options, [...DECLARATION_KEYS, ...OPTION_KEYS], VERIFY_KEYS);
  const { filters, sorts, sortText, total, firstPage, pageSizes } = options;
  return {
    filters: filters as Declaration['filters'],
    sorts: unlessAbsent(sorts, readSorts),
    sortText: unlessAbsent(sortText, readSortText),
    total: total === null ? null : unlessAbsent(total, (path) => readText(['total'], path, '"info.count"')),
    firstPage: unlessAbsent(firstPage, readFirstPage),
    pageSizes: unlessAbsent(pageSizes, readPageSizes),
  };
}

export function refuse(path: Path, message: string): never {
  throw new QueryError('INVALID_OPTION', message, path);
}

function unlessAbsent<T>(value: unknown, read: (value: unknown) => T): T | undefined {
  return value === undefined || value === null ? undefined : read(value);
}

function readSorts(sorts: unknown): Declaration['sorts'] {
  const entries = Object.entries(readObject(['sorts'], sorts, '{ "author.name": "AUTHOR" }'));
  return Object.fromEntries(
    entries.map(([column, key]): [string, string | Directions | null] => {
      const path = ['sorts', column];
      if (key === null || typeof key === 'string') return [column, key];
      const directions = readObject(path, key, '"AUTHOR", or { "asc": "OLDEST", "desc": "NEWEST" }');
      expectKeys(path, directions, ['asc', 'desc']);
      return [column, readDirections(path, directions)];
    }),
  );
}

function readSortText(value: unknown): SortText {
  const path = ['sortText'];
  const object = readObject(path, value, '{ "arg": "orderBy", "asc": "{}", "desc": "-{}" }');
  expectKeys(path, object, ['arg', 'asc', 'desc', 'directionArg', 'separator']);
  const optional = (key: string, example: string): string | undefined =>
    unlessAbsent(object[key], (text) => readText([...path, key], text, example));
  return {
    arg: readText([...path, 'arg'], object.arg, '"orderBy"'),
    ...readDirections(path, object),
    directionArg: optional('directionArg', '"sortOrder"'),
    separator: optional('separator', '","'),
  };
}

function readDirections(path: Path, object: RawObject): Directions {
  const [asc, desc] = ['asc', 'desc'].map((key) =>
    unlessAbsent(object[key], (text) => readText([...path, key], text, 'the value for that direction')),
  );
  if (asc === undefined && desc === undefined) refuse(path, 'It has no direction. Give asc, desc or both.');
  if (asc === desc)
    refuse(
      path,
      'asc and desc are alike. If another argument takes the direction, name it as directionArg in sortText.',
    );
  return { asc, desc };
}

function readFirstPage(value: unknown): number {
  if (value === 0 || value === 1) return value;
  return refuse(['firstPage'], `${describe(value)} is not the number of a first page. Give 0 or 1.`);
}

function readPageSizes(value: unknown): number[] {
  const sizes: unknown[] = Array.isArray(value) ? value : [];
  const [least = -1, most = -1] = sizes.map((size) => (Number.isSafeInteger(size) ? Number(size) : -1));
  if (sizes.length === 2 && least >= 0 && most >= Math.max(least, 1)) return [least, most];
  return refuse(
    ['pageSizes'],
    'Give the least and the greatest size of a page as whole numbers, such as [1, 100].',
  );
}

function readText(path: Path, value: unknown, example: string): string {
  if (typeof value === 'string' && value !== '') return value;
  return refuse(path, `${describe(value)} is not valid here. Give a string, such as ${example}.`);
}

function readObject(path: Path, value: unknown, example: string): RawObject {
  if (isRecord(value)) return value;
  return refuse(path, `${describe(value)} is not valid here. Write it as ${example}.`);
}

function expectKeys(
  path: Path,
  object: RawObject,
  known: readonly string[],
  passed: readonly string[] = [],
): void {
  const stray = Object.keys(object).find((key) => !known.includes(key) && !passed.includes(key));
  if (stray !== undefined)
    refuse([...path, stray], `${describe(stray)} is not a key here. Use ${joinNames(known)}.`);
}
