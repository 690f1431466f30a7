import { joinNames } from '../../filter/meaning/fields';
import { UTC } from '../../filter/meaning/time';
import { under, type Cursor } from '../../walk/Cursor';
import { describe } from '../../walk/describe';
import { ownValue, setKey } from '../../walk/objects';
import { dataOf, isBlank } from '../values';
import { groupOf, isEmpty, rowsOf, type Group } from './gather';
import { asPatch, fieldOf, setterOf, type ObjectDefinition, type Type } from './InputType';
import { asFetched, isSameData, isUnchanged, PATCH_KEY } from './isUnchanged';
import { itemsOf } from './itemsOf';
import type { Reader } from './Reader';
import { readLeaf } from './readLeaf';

/** Hidden inputs that nobody edits: the row's key, and a framework's own, such as `_csrf` and `$ACTION_ID`. */
const HIDDEN_INPUT = /^[_$]|^(id|nodeId)$/;

/** Converts the fields of an input object, and strips the rest. `before` is the object as it was fetched. */
export function readObject(
  reader: Reader,
  values: unknown,
  type: Type,
  before: unknown,
): Record<string, unknown> {
  const { cursor, types } = reader;
  const object = type.object as ObjectDefinition;
  const group = groupOf(values) as Group;
  // Any key of a row may be a leftover, but an input that a form names is there to be saved.
  const isNamed = reader.isForm && values instanceof Map;
  const result = {};
  for (const key of new Set([...group.keys(), ...Object.keys(object.fields)])) {
    const given = group.get(key);
    let field = fieldOf(types, type, key);
    let old = ownValue(before, key);
    if (given && field?.object && PATCH_KEY.test(key)) {
      field = asPatch(field);
      if (old === undefined) old = before;
    }
    // A wide type has many fields that nobody names, which should not use up the limit.
    if (given === undefined && !field?.isNonNull && old === undefined) continue;
    under(cursor, key, () => {
      if (field) {
        const fieldReader = object.days?.includes(key) ? { ...reader, zone: UTC } : reader;
        const value = readField(fieldReader, given, old, field, object, key);
        if (value !== undefined) setKey(result, key, value);
      } else {
        const isFilledIn = isNamed && !isEmpty(given) && !HIDDEN_INPUT.test(key);
        const isEdit = old === undefined ? isFilledIn : !isUnchanged(reader, given, old, undefined);
        if (isEdit) refuseLoss(cursor, `${type.name} has no such field`, type);
      }
    });
  }
  return object.isOneOf ? onlyChoice(cursor, result, type) : result;
}

/** The value to send for a field, or `undefined` to leave it out. */
function readField(
  reader: Reader,
  given: unknown,
  before: unknown,
  field: Type,
  { defaults, isPatch, isOneOf }: ObjectDefinition,
  key: string,
): unknown {
  const { cursor, types } = reader;
  const byDefault = ownValue(defaults, key);
  const isRequired = field.isNonNull && byDefault === undefined;
  let value;
  if (!isUnchanged(reader, given, before, field)) value = readAny(reader, given, before, field);
  else if (before !== undefined) {
    // A relation takes commands such as `connect`, and stays as it is without one.
    const wouldBeErased = !isPatch && !fieldOf(types, field, 'connect');
    const wouldBeReset = byDefault !== undefined && !isSameData(cursor, before, byDefault);
    const isOtherChoice = isOneOf && given === undefined;
    if ((isRequired || wouldBeErased || wouldBeReset) && !isOtherChoice)
      value = readUnchanged(reader, given, before, field);
  }
  if (value === undefined && isRequired) refuseMissing(cursor);
  if (value !== null || !field.isNonNull) return value;
  // A blank stands for the default where the field cannot be null.
  return isRequired || given === null ? refuseMissing(cursor) : undefined;
}

/** What was fetched goes back, since a form may have shown less of it, such as no seconds. */
function readUnchanged(reader: Reader, given: unknown, before: unknown, field: Type): unknown {
  // Only the user's spelling of a relation, such as `connect`, fits its input.
  const isSpeltOut = field.object && groupOf(given);
  if (isSpeltOut || field.kind === 'Upload') return readAny(reader, given, before, field);
  return readAny({ ...reader, zone: UTC, isForm: false }, asFetched(before, field), undefined, field);
}

function readAny(reader: Reader, value: unknown, before: unknown, type: Type): unknown {
  const given = dataOf(value);
  if (given === undefined) return undefined;
  if (type.kind) return readLeaf(reader, given, type, before);
  if (type.item) return given === null ? null : readList(reader, given, before, type.item);
  return readNested(reader, given, before, type);
}

function readList(reader: Reader, given: unknown, before: unknown, item: Type): unknown[] | undefined {
  const { cursor } = reader;
  const items = itemsOf(reader, given, item).map(([index, inner]) =>
    under(cursor, index, () => {
      // Rows may have been moved, so only one with an id is compared with the fetched one at its place.
      const old = ownValue(before, String(index));
      const value = readAny(reader, inner, idOf(inner) === undefined ? undefined : old, item) ?? null;
      return value === null && item.isNonNull ? refuseMissing(cursor) : value;
    }),
  );
  // A file input cannot show the files that there are, so an empty one does not remove them.
  return item.kind === 'Upload' && !items.length && !Array.isArray(given) ? undefined : items;
}

function readNested(reader: Reader, given: unknown, before: unknown, type: Type): unknown {
  const { cursor, types } = reader;
  const fields = rowsOf(given) ? undefined : groupOf(given);
  const setter = !fields && setterOf(types, type);
  if (setter) {
    const set = readAny(reader, given, before, setter);
    if (set === null && setter.isNonNull) return null;
    return set === undefined ? undefined : { set };
  }
  const connect = fieldOf(types, type, 'connect');
  if (!connect && meansNull(given, fields, type)) return null;
  const connectsNothing = connect?.object && fields?.size === 1 && isEmpty(fields.get('connect'));
  if (connectsNothing) {
    // That is an edit only if a row may have been connected before.
    if (!before && !fieldOf(types, type, 'disconnect')) return undefined;
    refuseLoss(cursor, `${type.name} does not take a blank`, type);
  }

  const keys = [...(fields?.keys() ?? [])].filter(
    (key) => key !== '__typename' && fields?.get(key) !== undefined,
  );
  if (!fields || (keys.length && !keys.some((key) => fieldOf(types, type, key))))
    refuseLoss(cursor, `${type.name} does not take ${fields ? joinNames(keys) : shown(given)}`, type);
  // With another id it is another thing, of which the fetched one says nothing.
  const isAnother = idOf(given) !== undefined && idOf(given) !== idOf(before);
  return readObject(reader, given, type, isAnother ? undefined : before);
}

/** A group of blank inputs is no object if that is optional, and blanks could not fill it. */
function meansNull(given: unknown, fields: Group | undefined, { object, isNonNull }: Type): boolean {
  if (!fields) return given === null || isEmpty(given) || isBlank(given);
  const hasRequired = Object.values(object?.fields ?? {}).some((text) => text.endsWith('!'));
  return !isNonNull && hasRequired && isEmpty(given);
}

function onlyChoice(cursor: Cursor, object: object, type: Type): Record<string, unknown> {
  const chosen = Object.entries(object).filter(([, value]) => value !== null && value !== '');
  if (chosen.length !== 1)
    cursor.fail('INVALID_VALUE', `${type.name} takes just one of its fields. Give one.`);
  return Object.fromEntries(chosen);
}

function idOf(row: unknown): string | undefined {
  const id = groupOf(row)?.get('id') as string | number | undefined;
  return id?.toString();
}

function shown(value: unknown): string {
  return isEmpty(value) ? 'a blank' : describe(value).replace(/^A/, 'a');
}

function refuseLoss(cursor: Cursor, cause: string, { object }: Type): never {
  const known = joinNames(Object.keys(object?.fields ?? {}));
  return cursor.fail('UNKNOWN_FIELD', `${cause}, so this edit would be lost. Leave it out, or use ${known}.`);
}

function refuseMissing(cursor: Cursor): never {
  return cursor.fail('INVALID_VALUE', 'A value is required here. Give one.');
}
