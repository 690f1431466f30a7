import type { Cursor } from '../../walk/Cursor';
import { describe } from '../../walk/describe';
import { hasOwn } from '../../walk/objects';
import { joinNames } from '../meaning/fields';

/** A table's own entry: `constructor` and the like are not in any table. */
export function lookUp<T>(table: Readonly<Record<string, T>>, key: unknown): T | undefined {
  return typeof key === 'string' && hasOwn(table, key) ? table[key] : undefined;
}

/** A table's entry for a word of the input, which has to be `what`. */
export function choose<T>(cursor: Cursor, table: Readonly<Record<string, T>>, key: unknown, what: string): T {
  return (
    lookUp(table, key) ??
    cursor.fail('INVALID_FILTER', `${describe(key)} is not ${what}. Use ${joinNames(Object.keys(table))}.`)
  );
}

/** Components take any truthy value for true, so the text "false" is refused rather than guessed at. */
export function readSwitch(cursor: Cursor, value: unknown): boolean {
  if (value === undefined || value === null) return false;
  return typeof value === 'boolean'
    ? value
    : cursor.fail('INVALID_FILTER', `${describe(value)} is not a boolean. Use true or false.`);
}

export function isAbsent(value: unknown): value is undefined | null | '' {
  return value === undefined || value === null || value === '';
}
