import { EnumType, VariableType } from '../../notation/markers';
import { expectRecord } from '../../notation/nodes';
import { isLiteral } from '../../notation/values';
import { variable, type Variable } from '../../notation/variable';
import { createSignature } from '../../tree/signature';
import { mapEntries, mapItems } from '../../walk/copy';
import { walk, type Cursor } from '../../walk/Cursor';
import { describe } from '../../walk/describe';
import type { Limits } from '../../walk/limits';
import { isObject, isRecord, type RawObject } from '../../walk/objects';
import { tagOf } from './tags';

/**
 * Turns what `toPlainData` wrote back into a query object. It makes markers, so give it only data that you would
 * trust to write a query.
 *
 * @example
 * jsonToGraphQLQuery(fromPlainData({ boats: { __args: { rig: { __enum: 'KETCH' } } } }));
 * // boats (rig: KETCH)
 */
export function fromPlainData(data: unknown, limits?: Limits): Record<string, unknown> {
  return walk(limits ?? {}, (cursor) => {
    const query = restore(cursor, new Map(), expectRecord(cursor, data));
    return expectRecord(cursor, query);
  });
}

/** The markers so far, by all that their `__declare` says. */
type Markers = Map<string, Variable>;

function restore(cursor: Cursor, markers: Markers, data: unknown): unknown {
  if (Array.isArray(data)) return mapItems(cursor, data, (item) => restore(cursor, markers, item));
  if (!isObject(data)) return data;
  const tag = tagOf(expectRecord(cursor, data));
  if (!tag) return restoreEntries(cursor, markers, data);
  const content = data[tag];
  const isText = typeof content === 'string';
  if (tag === '__enum' && (isText || isLiteral(content))) return new EnumType(content as string);
  if (tag === '__variable' && isText) return new VariableType(content);
  if (tag === '__bigint' && isText && /^-?\d+$/.test(content)) return BigInt(content);
  if (tag === '__undefined' && content === true) return undefined;
  if (tag === '__literal' && isRecord(content)) return restoreEntries(cursor, markers, content);
  if (tag === '__declare' && isRecord(content)) return restoreMarker(cursor, markers, content);
  const wayOut = 'If the object is ordinary data, wrap it in { "__literal": … }.';
  cursor.fail('INVALID_VALUE', `${describe(content)} is not what ${tag} holds. ${wayOut}`);
}

function restoreEntries(cursor: Cursor, markers: Markers, object: RawObject): Record<string, unknown> {
  return mapEntries(cursor, object, (key) => restore(cursor, markers, object[key]));
}

function restoreMarker(cursor: Cursor, markers: Markers, content: RawObject): Variable {
  // `variable` checks the type and the name.
  const stored = restoreEntries(cursor, markers, content) as unknown as Variable & { id?: unknown };
  const { id, type, name, value } = stored;
  const marker = name === undefined && !('value' in stored) ? variable(type) : variable(type, value, name);
  if (typeof id !== 'number') return marker;
  // Ids repeat between stored queries, which someone may have pasted together.
  const key = createSignature(cursor)(content);
  if (!markers.has(key)) markers.set(key, marker);
  return markers.get(key)!;
}
