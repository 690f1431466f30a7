import { EnumType } from '../../notation/markers';
import { hasOwn, isRecord, ownValue, setKey, type RawObject } from '../../walk/objects';
import { asDouble } from '../meaning/compare';
import type { Args } from './Dialect';
import {
  columnIn,
  relationIn,
  wordsOf,
  type InputSource,
  type InputSources,
  type TableSource,
} from './Source';

// Holds what a dialect has spelt to a schema's inputs. Each function gives the value as the schema takes it, or
// `undefined` if it does not. A value changes only in form: `asc` may become `ASC`, and "1.5" may become 1.5.

export function conformFilter(table: TableSource, where: RawObject): Args | undefined {
  return conformEntries(where, (key, value) => {
    if (hasOwn(table.logic, key)) return conform(table.logic[key], value, table);
    for (let end = key.length; end > 0; end--) {
      const name = key.slice(0, end);
      const relation = relationIn(table, name);
      const input = ownValue((relation ?? columnIn(table, name))?.filter, key.slice(end));
      if (input) return conform(input as InputSource, value, relation?.table);
    }
    return undefined;
  });
}

export function conformArgs(inputs: InputSources, args: RawObject, table?: TableSource): Args | undefined {
  return conformEntries(args, (key, value) =>
    conform(ownValue(inputs, key) as InputSource | undefined, value, table),
  );
}

/** `table` is the one that a `Filter` in the input is about. */
function conform(input: InputSource | undefined, value: unknown, table: TableSource | undefined): unknown {
  if (input === undefined) return undefined;
  if (value === null) return null;
  if (typeof input !== 'string' && 'list' in input) {
    if (!Array.isArray(value)) return conform(input.list, value, table);
    const items = value.map((item) => conform(input.list, item, table));
    return items.includes(undefined) ? undefined : items;
  }
  if (typeof input !== 'string' && 'enum' in input) return conformEnum(input.enum, value);
  if (typeof input === 'string' && input !== 'Filter') return conformScalar(input, value);

  // Some generators take one object where others take a list of them.
  const object: unknown = Array.isArray(value) && value.length === 1 ? value[0] : value;
  if (!isRecord(object) || object instanceof EnumType) return undefined;
  if (typeof input === 'string') return table && conformFilter(table, object);
  const isComplete = (input.required ?? []).every((key) => (ownValue(object, key) ?? null) !== null);
  return isComplete ? conformArgs(input.keys, object, table) : undefined;
}

function conformEntries(
  object: RawObject,
  conformValue: (key: string, value: unknown) => unknown,
): Args | undefined {
  const result = {};
  for (const key of Object.keys(object)) {
    const value = conformValue(key, object[key]);
    if (value === undefined) return undefined;
    setKey(result, key, value);
  }
  return result;
}

/** A user's value is a string, and must be there exactly. A dialect's word may follow another naming convention. */
function conformEnum(names: readonly string[], value: unknown): EnumType | undefined {
  const wanted = value instanceof EnumType ? value.value : value;
  if (typeof wanted !== 'string') return undefined;
  if (names.includes(wanted)) return new EnumType(wanted);
  if (!(value instanceof EnumType)) return undefined;
  const words = wordsOf(wanted);
  const name = names.find((other) => wordsOf(other) === words);
  return name === undefined ? undefined : new EnumType(name);
}

function conformScalar(scalar: string, given: unknown): unknown {
  const value = given instanceof EnumType ? given.value : given;
  if (scalar === 'Json') return value;
  if (scalar === 'Scalar') return typeof value === 'object' ? undefined : value;
  if (scalar === 'Boolean') return typeof value === 'boolean' ? value : undefined;
  if (typeof value !== 'string' && typeof value !== 'number') return undefined;
  if (scalar === 'String' || scalar === 'ID') return String(value);
  const number = typeof value === 'number' ? value : asDouble(value);
  return scalar === 'Float' || (number !== undefined && isInt(number)) ? number : undefined;
}

function isInt(number: number): boolean {
  return Number.isInteger(number) && number >= -(2 ** 31) && number < 2 ** 31;
}
