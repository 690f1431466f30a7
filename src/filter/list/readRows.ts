import { mapItems } from '../../walk/copy';
import { under, type Cursor } from '../../walk/Cursor';
import { describe } from '../../walk/describe';
import { isRecord, ownValue, setKey } from '../../walk/objects';
import type { Selected, Selection } from './selection';

export type PlainRow = Record<string, unknown>;

/** Reads the rows that `keys` lead to, as plain rows with just the selection. One of the keys holds the list. */
export function readRows(
  cursor: Cursor,
  value: unknown,
  keys: readonly string[],
  selection: Selection,
): PlainRow[] {
  if (Array.isArray(value))
    return mapItems(cursor, value, (item: unknown) =>
      follow(cursor, item, keys, (row) => readRow(cursor, row, selection)),
    );
  const [key, ...rest] = keys;
  if (key === undefined || !isRecord(value)) return lacks(cursor, value, 'the rows');
  return under(cursor, key, () => readRows(cursor, ownValue(value, key), rest, selection));
}

function readRow(cursor: Cursor, answer: unknown, selection: Selection): PlainRow {
  if (answer === null && [...selection.values()].every(({ mayHideRow }) => mayHideRow))
    return Object.fromEntries([...selection.keys()].map((name) => [name, null]));
  if (!isRecord(answer)) return lacks(cursor, answer, 'a row');
  const row = {};
  for (const [name, selected] of selection) setKey(row, name, readCell(cursor, answer, selected));
  return row;
}

function readCell(cursor: Cursor, answer: unknown, { keys, related, isMany }: Selected): unknown {
  if (related && isMany) return isNullAlong(answer, keys) ? [] : readRows(cursor, answer, keys, related);
  return follow(cursor, answer, keys, (value) => {
    if (value === undefined) lacks(cursor, value, 'a field of the query');
    return related && value !== null ? readRow(cursor, value, related) : value;
  });
}

/** Reads what some keys lead to, or the null that stands in the way. */
function follow<T>(cursor: Cursor, value: unknown, keys: readonly string[], read: (value: unknown) => T): T {
  const [key, ...rest] = keys;
  if (key === undefined || value === null || value === undefined) return read(value);
  return under(cursor, key, () => follow(cursor, ownValue(value, key), rest, read));
}

function isNullAlong(value: unknown, keys: readonly string[]): boolean {
  const [key, ...rest] = keys;
  return value === null || (key !== undefined && isRecord(value) && isNullAlong(ownValue(value, key), rest));
}

function lacks(cursor: Cursor, value: unknown, what: string): never {
  const message =
    value === null
      ? `The answer has null in place of ${what}. Look at the response's errors for the cause.`
      : value === undefined
        ? `The answer lacks ${what}. Give unpack the data of the response to this very query.`
        : `${describe(value)} stands in place of ${what}. Give unpack the data of the response to this very query.`;
  cursor.fail('INVALID_VALUE', message);
}
