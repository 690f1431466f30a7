import { isVariable } from '../../notation/isVariable';
import { EnumType, VariableType } from '../../notation/markers';
import { expectRecord, selectionOf } from '../../notation/nodes';
import { strictOptions, type Options } from '../../notation/options';
import { hiddenKeysOf } from '../../notation/reservedKeys';
import { isBareSelection } from '../../notation/root';
import { contentOf, type Variable } from '../../notation/variable';
import { readArguments, readValue } from '../../tree/readValue';
import { mapEntries, mapItems } from '../../walk/copy';
import { walk, type Cursor } from '../../walk/Cursor';
import type { Limits } from '../../walk/limits';
import { isDate, isObject, type RawObject } from '../../walk/objects';
import { tagOf } from './tags';

/**
 * Turns a query object into data that survives JSON, markers included.
 *
 * @example
 * toPlainData({ boats: { __args: { rig: new EnumType('KETCH') } } });
 * // { boats: { __args: { rig: { __enum: 'KETCH' } } } }
 */
export function toPlainData(query: object, limits?: Limits): Record<string, unknown> {
  // Whether text is raw, or `undefined` is allowed, is for whoever prints the query to say.
  const options = { ...strictOptions(limits), unsafeRawText: true };
  return walk(options, (cursor) => {
    // This refuses what is no query object.
    isBareSelection(cursor, options, query);
    return storeSelection({ cursor, options, ids: new Map() }, query as RawObject);
  });
}

interface Store {
  readonly cursor: Cursor;
  readonly options: Options;
  /** One marker used twice is one variable, so each has a number. */
  readonly ids: Map<Variable, number>;
}

function storeSelection(store: Store, node: RawObject): Record<string, unknown> {
  const keys = [...Object.keys(node), ...hiddenKeysOf(node)];
  return escape(mapEntries(store.cursor, node, (key) => storeEntry(store, key, node[key]), keys));
}

function storeEntry(store: Store, key: string, value: unknown): unknown {
  const { cursor, options } = store;
  if (!isObject(value)) return storeLeaf(value);
  if (key === '__args' || key === '__variables')
    return storeValue(store, readArguments(cursor, options, value));
  if (key === '__directives') return storeEach(store, value, storeDirectives);
  if (key === '__on' || key === '__all_on') return storeEach(store, value, storeSelection);
  const sample = isDate(value) ? undefined : selectionOf(cursor, value);
  if (Array.isArray(value)) return sample ? [storeSelection(store, sample)] : [];
  return sample ? storeSelection(store, sample) : true;
}

/** Stores a value that is one item or a list of them. */
function storeEach(store: Store, value: unknown, storeObject: typeof storeSelection): unknown {
  if (Array.isArray(value))
    return mapItems(store.cursor, value, (item) => storeEach(store, item, storeObject));
  return isObject(value) ? storeObject(store, expectRecord(store.cursor, value)) : storeLeaf(value);
}

function storeDirectives(store: Store, directives: RawObject): Record<string, unknown> {
  const { cursor, options } = store;
  const storeArguments = (args: unknown): unknown =>
    isObject(args) ? storeValue(store, readArguments(cursor, options, args)) : storeLeaf(args);
  return escape(mapEntries(cursor, directives, (name) => storeArguments(directives[name])));
}

/** Stores a value that has been read. */
function storeValue(store: Store, value: unknown): unknown {
  const { cursor } = store;
  if (value === undefined) return { __undefined: true };
  if (typeof value === 'bigint') return { __bigint: String(value) };
  if (value instanceof EnumType) return { __enum: value.value };
  if (value instanceof VariableType) return { __variable: value.value };
  if (isVariable(value)) return { __declare: storeMarker(store, value) };
  if (Array.isArray(value)) return mapItems(cursor, value, (item) => storeValue(store, item));
  return isObject(value) ? escape(mapEntries(cursor, value, (key) => storeValue(store, value[key]))) : value;
}

function storeMarker(store: Store, marker: Variable): object {
  const { cursor, options, ids } = store;
  if (!ids.has(marker)) ids.set(marker, ids.size);
  const stored = { id: ids.get(marker), ...contentOf(marker) };
  if (!('value' in marker)) return stored;
  return {
    ...stored,
    value: storeValue(store, readValue(cursor, options, marker.value, 'value', refuseFile)),
  };
}

function refuseFile(cursor: Cursor, file: Blob): never {
  cursor.refuse(
    'INVALID_VALUE',
    file,
    'cannot be stored. Leave the marker empty, and supply the file in variables.',
  );
}

/** Of a sample value, only its truth counts. What JSON can hold is kept. */
function storeLeaf(value: unknown): unknown {
  if (typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)) return value;
  return value ? true : null;
}

/** An object of the caller's that looks like a tag is wrapped in one. */
function escape(object: Record<string, unknown>): Record<string, unknown> {
  return tagOf(object) ? { __literal: object } : object;
}
