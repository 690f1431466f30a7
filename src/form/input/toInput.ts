import { readZone } from '../../filter/meaning/reading';
import { walk } from '../../walk/Cursor';
import { refuseOption, type Limits } from '../../walk/limits';
import { isRecord } from '../../walk/objects';
import { isSubmission, type FormValues } from '../parameters';
import { dataOf } from '../values';
import { gather } from './gather';
import { asPatch, typeOf, type InputType } from './InputType';
import { readObject } from './readObject';

interface InputOptions<Value, Names> extends InputType<Value>, Limits {
  /** The names of an edit form's inputs. No other key is read, and a missing one is an unticked box or an empty selection. */
  names?: Names;
  /** The row as it was fetched. Only what differs from it is kept. */
  previous?: object | null;
  /** The IANA zone of days, and of times without an offset. The default is UTC. */
  timeZone?: string;
}

/** Names that are written out have to start with a field. Those that are found at run time pass. */
type CheckedNames<Names extends readonly string[], Value> = string extends Names[number]
  ? Names
  : [Names[number]] extends [NameIn<Value>]
    ? Names
    : readonly NameIn<Value>[];

type NameIn<Value> = Value extends unknown
  ? `${keyof Value & string}${'' | `.${string}` | `[${string}`}`
  : never;

/**
 * Makes a form's values, or a fetched and edited row, fit an input type. The result suits an argument and a variable
 * alike. It is not for filters, which `fromForm` reads.
 *
 * @throws {QueryError} for a bad or missing value, and for an edit that the type cannot hold.
 * @example
 * const BoatPatch = withSchema('input BoatPatch { name: String, crew: Int, afloat: Boolean }').input('BoatPatch');
 * const previous = { id: 7, name: 'Tern', crew: 2, afloat: true };
 * toInput(new URLSearchParams('name=Tern&crew=3'), { ...BoatPatch, names: ['name', 'crew', 'afloat'], previous });
 * // { crew: 3, afloat: false }
 */
export function toInput<Value, const Names extends readonly string[] = string[]>(
  values: FormValues,
  options: InputOptions<Value, CheckedNames<Names, Value>>,
): Value;
export function toInput(values: FormValues, options: InputOptions<unknown, readonly string[]>): unknown {
  const { typeName, types, names, previous, timeZone, maxDepth, maxNodes } = options ?? {};
  const type = isRecord(types) && typeof typeName === 'string' ? typeOf(types, typeName) : undefined;
  if (!type?.object) {
    const expected = type
      ? 'an input that is no filter. Use fromForm for those'
      : 'withSchema(schema).input(name)';
    refuseOption('the input type', typeName, expected);
  }
  const hasNames = Array.isArray(names) && names.every((name) => typeof name === 'string');
  if (!hasNames && (names || isSubmission(values)))
    refuseOption('names', names, "the names of the form's inputs, since an unticked box is not sent");
  if (!isRecord(previous ?? {})) refuseOption('previous', previous, 'the row as it was fetched');

  const zone = readZone(timeZone);
  return walk({ maxDepth: maxDepth ?? 64, maxNodes: maxNodes ?? 100_000 }, (cursor) => {
    const group = gather(cursor, dataOf(values), names ?? undefined);
    return readObject({ cursor, types, zone, isForm: hasNames }, group, asPatch(type), dataOf(previous));
  });
}
