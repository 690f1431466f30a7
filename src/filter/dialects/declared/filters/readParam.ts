import { under, type Cursor } from '../../../../walk/Cursor';
import { describe } from '../../../../walk/describe';
import { isDate, isObject } from '../../../../walk/objects';
import type { Column } from '../../../meaning/fields';
import { at, readList, readObject, type Context } from '../../../meaning/reading';
import { isoOf, startOfDay } from '../../../meaning/time';
import { isDay, readValue } from '../../../meaning/values';
import type { Args } from '../../../server/Dialect';
import type { InputSource, InputSources } from '../../../server/Source';
import { asInput } from './operand';

/** Reads the value of a param by its type, as forms and URLs send it. Null is no value, and gives none. */
export function readParam(context: Context, name: string, input: InputSource, value: unknown): unknown {
  const { cursor } = context;
  if (value === undefined || value === null) return undefined;
  if (typeof input === 'string') return readScalar(context, name, input, value);
  if ('enum' in input)
    return asInput(
      input,
      readValue(cursor, value, { name, type: 'Enum', values: input.enum, required: true }),
    );
  if ('keys' in input) return readKeys(context, input.keys, input.required ?? [], value);

  const readItem = (item: unknown): unknown =>
    readParam(context, name, input.list, item) ?? refuse(cursor, item, name, 'Leave the item out.');
  if (!Array.isArray(value)) return [readItem(value)];
  if (!value.length)
    refuse(cursor, value, name, 'Servers disagree on what an empty list means, so leave it out.');
  return readList(cursor, value, readItem);
}

function readScalar({ cursor, zone }: Context, name: string, scalar: string, value: unknown): unknown {
  if (scalar === 'Json') return value;
  if (scalar === 'Scalar') {
    const plain = isDate(value) ? value.toJSON() : value;
    return isObject(plain) ? refuse(cursor, value, name, 'Give a string, a number or a Boolean.') : plain;
  }
  const read = readValue(cursor, value, { name, type: scalar as Column['type'], required: true }, zone);
  return scalar === 'DateTime' && isDay(read) ? isoOf(startOfDay(read, zone)) : read;
}

function readKeys(context: Context, inputs: InputSources, required: readonly string[], value: unknown): Args {
  const { cursor } = context;
  const entries = readObject(cursor, value, Object.keys(inputs), (object) =>
    Object.entries(inputs).map(([key, input]) => {
      const own = Object.keys(object).includes(key) ? at(cursor, object, key) : undefined;
      return [key, readParam(context, key, input, own)] as const;
    }),
  ).filter(([, read]) => read !== undefined);
  const missing = required.find((key) => !entries.some(([name]) => name === key));
  if (missing !== undefined)
    under(cursor, missing, () => cursor.fail('INVALID_VALUE', 'This key is required. Give it a value.'));
  return Object.fromEntries(entries);
}

function refuse(cursor: Cursor, value: unknown, name: string, advice: string): never {
  cursor.fail('INVALID_VALUE', `${describe(value)} is not valid for ${name}. ${advice}`);
}
