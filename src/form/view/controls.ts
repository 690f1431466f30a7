import { under, type Cursor } from '../../walk/Cursor';
import { isRecord } from '../../walk/objects';
import { isIndex, keysIn, parametersOf, plainName } from '../parameters';
import { dataOf, isBlank, isNoFile } from '../values';

/** All that a form sent under one name. */
export interface Control {
  /** As the form has it, for an error. */
  readonly name: string;
  /** Without brackets and indexes. */
  readonly plain: string;
  /** Blanks included, since one may hold the place of a range's end. */
  readonly values: readonly unknown[];
}

/** Gathers the values of each name. Arrays are repeated names, and nested objects are paths. */
export function controlsOf(cursor: Cursor, values: unknown): Control[] {
  const byName = new Map<string, { name: string; sent: [index: number, value: unknown][] }>();
  for (const [name, value] of parametersOf(cursor, values)) under(cursor, name, () => add(name, value));
  return [...byName].map(([plain, { name, sent }]) => ({
    name,
    plain,
    values: sent.sort(([a], [b]) => a - b).map(([, value]) => value),
  }));

  function add(name: string, value: unknown): void {
    if (Array.isArray(value) || (isRecord(value) && typeof value.toJSON !== 'function')) {
      cursor.enter(value);
      for (const [key, inner] of Object.entries(value)) {
        cursor.visit(key);
        add(Array.isArray(value) ? name : `${name}.${key}`, inner);
      }
      return cursor.leave();
    }
    const plain = plainName(name);
    const control = byName.get(plain) ?? { name, sent: [] };
    byName.set(plain, control);
    control.sent.push([Number(keysIn(name).find(isIndex) ?? 0), dataOf(value)]);
  }
}

export function isEntered(value: unknown): boolean {
  return value !== undefined && value !== null && !isBlank(value) && !isNoFile(value);
}

/** The one value of a control that cannot have several, or `undefined` if it is blank. */
export function onlyValue(cursor: Cursor, { name, values }: Control): unknown {
  const entered = new Set(values.filter(isEntered));
  if (entered.size > 1)
    cursor.fail('INVALID_VALUE', `There are ${entered.size} values for ${name}. Give one.`);
  return [...entered][0];
}
