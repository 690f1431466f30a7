import { markerKind } from '../notation/markers';
import { expectRecord } from '../notation/nodes';
import { mapEntries, mapItems } from '../walk/copy';
import type { Cursor } from '../walk/Cursor';
import { describe } from '../walk/describe';
import { isRecord, ownValue, type RawObject } from '../walk/objects';
import type { Definition } from './types';

/** What is said of one entity's relations, from its own defaults up to the caller's `relations`. The last word counts. */
type Layers = readonly RawObject[];

/** The keys among relations that configure the field that has them. */
export const HEAD_KEYS = ['__args', '__directives'];

/** Refuses any key that is not a relation, even one set to `false`: misspelt, it would leave a default on. */
export function checkRelations(
  cursor: Cursor,
  layers: Layers,
  name: string,
  fields: Definition['fields'],
): void {
  for (const layer of layers) {
    mapEntries(cursor, layer, (key) => {
      const field = fields.get(key);
      if (field !== false && !field?.type && !HEAD_KEYS.includes(key)) {
        cursor.fail(
          'UNKNOWN_FIELD',
          `${describe(key)} is not a relation of ${name}. Check the name, or remove it.`,
        );
      }
    });
  }
}

/** What the layers say of one key since it was last switched off. With nothing, it is not asked for. */
export function valuesAt(layers: Layers, key: string): unknown[] {
  let values: unknown[] = [];
  for (const layer of layers) {
    const value = ownValue(layer, key);
    if (value !== undefined) values = value ? [...values, value] : [];
  }
  return values;
}

/** Arguments replace those of the defaults one by one, and directives as a whole. */
export function headAt(cursor: Cursor, key: string, values: unknown[]): unknown {
  return copy(
    cursor,
    key === '__args'
      ? values.reduce((all: RawObject, args) => ({ ...all, ...expectRecord(cursor, args) }), {})
      : values.pop(),
  );
}

/** Callers change arguments between pages, which must not reach the defaults. Markers and dates stay themselves. */
function copy(cursor: Cursor, value: unknown): unknown {
  if (Array.isArray(value)) return mapItems(cursor, value, (item) => copy(cursor, item));
  return isRecord(value) && typeof value.toJSON !== 'function' && !markerKind(value)
    ? mapEntries(cursor, value, (key) => copy(cursor, value[key]))
    : value;
}
