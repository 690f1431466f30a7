import { EnumType, VariableType } from './markers';
import { expectRecord, mapEntries, mapItems, selectionOf } from './objects';
import { isDate, isObject, isRecord, type RawObject } from '../walk/objects';
import { isBareSelection } from './root';
import type { Limits } from './tree/types';
import { readArguments, readValue } from './tree/readValue';
import { limitsOf } from './tree/traverse';
import { signature } from './tree/signature';
import { isLiteral } from './values';
import { isVariable, variable, type Variable } from './variable';
import { refuse, startWalk } from './walk';

// Query objects as JSON. This format falls under the stored-data promise: a new tag would change the meaning of
// stored objects that have such a key, so it needs a migration.

const TAGS = ['__enum', '__variable', '__declare', '__bigint', '__undefined', '__literal'];

/**
 * Turns a query object into data that survives JSON, markers included.
 *
 * @example
 * toPlainData({ boats: { __args: { rig: new EnumType('KETCH') } } });
 * // { boats: { __args: { rig: { __enum: 'KETCH' } } } }
 */
export function toPlainData(query: object, limits?: Limits): Record<string, unknown> {
  const ids = new Map<Variable, number>();

  function selection(node: RawObject): Record<string, unknown> {
    return escape(
      mapEntries(node, (key) => {
        const entry = node[key];
        if (!isObject(entry)) return leaf(entry);
        if (key === '__args' || key === '__variables') return value(readArguments(entry));
        if (key === '__directives') return each(entry, directives);
        if (key === '__on' || key === '__all_on')
          return each(entry, (item) => (isObject(item) ? selection(expectRecord(item)) : leaf(item)));
        const sample = !isDate(entry) && selectionOf(entry);
        return Array.isArray(entry) ? (sample ? [selection(sample)] : []) : !sample || selection(sample);
      }),
    );
  }

  function directives(item: unknown): unknown {
    if (!isObject(item)) return leaf(item);
    return escape(
      mapEntries(expectRecord(item), (name) =>
        isObject(item[name]) ? value(readArguments(item[name])) : leaf(item[name]),
      ),
    );
  }

  function value(read: unknown): unknown {
    if (read === undefined) return { __undefined: true };
    if (typeof read === 'bigint') return { __bigint: `${read}` };
    if (read instanceof EnumType) return { __enum: read.value };
    if (read instanceof VariableType) return { __variable: read.value };
    if (Array.isArray(read)) return mapItems(read, value);
    if (!isVariable(read)) return isObject(read) ? escape(mapEntries(read, (key) => value(read[key]))) : read;
    // One marker used twice is one variable.
    if (!ids.has(read)) ids.set(read, ids.size);
    return {
      __declare: {
        id: ids.get(read),
        ...read,
        ...('value' in read && { value: value(readValue(read.value, 'value')) }),
      },
    };
  }

  // Whether text is raw, or `undefined` is allowed, is for whoever prints the query to say.
  const options = { ...limitsOf(limits), unsafeRawText: true, undefinedArgs: 'omit' } as const;
  return startWalk(options, (root) => (isBareSelection(root), selection(root as RawObject)), query);
}

/**
 * Turns what `toPlainData` wrote back into a query object. It makes markers, so give it only data that you would
 * trust to write a query.
 *
 * @example
 * jsonToGraphQLQuery(fromPlainData({ boats: { __args: { rig: { __enum: 'KETCH' } } } }));
 * // boats (rig: KETCH)
 */
export function fromPlainData(data: unknown, limits?: Limits): Record<string, unknown> {
  const variables = new Map<string, Variable>();

  function read(item: unknown): unknown {
    if (Array.isArray(item)) return mapItems(item, read);
    if (!isObject(item)) return item;
    const tag = tagOf(expectRecord(item));
    if (!tag) return entries(item);
    const content = item[tag];
    const isText = typeof content === 'string';
    if (tag === '__enum' && (isText || isLiteral(content))) return new EnumType(content as string);
    if (tag === '__variable' && isText) return new VariableType(content);
    if (tag === '__bigint' && isText && /^-?\d+$/.test(content)) return BigInt(content);
    if (tag === '__undefined' && content === true) return undefined;
    if (tag === '__literal' && isRecord(content)) return entries(content);
    if (tag === '__declare' && isRecord(content)) return declare(content);
    refuse('INVALID_VALUE', content, `what ${tag} holds. For an object with that key, use __literal`);
  }

  function entries(object: RawObject): Record<string, unknown> {
    return mapEntries(object, (key) => read(object[key]));
  }

  function declare(content: RawObject): Variable {
    const { id, type, name, ...rest } = entries(content) as {
      id?: unknown;
      type: string;
      name?: string;
      value?: unknown;
    };
    const marker =
      name === undefined && !('value' in rest) ? variable(type) : variable(type, rest.value, name);
    if (typeof id !== 'number') return marker;
    // Ids repeat between stored queries, which someone may have pasted together.
    const key = signature(content);
    if (!variables.has(key)) variables.set(key, marker);
    return variables.get(key)!;
  }

  return startWalk(limitsOf(limits), (root) => expectRecord(read(expectRecord(root))), data);
}

function tagOf(object: RawObject): string | undefined {
  const keys = Object.keys(object);
  return keys.length === 1 && TAGS.includes(keys[0]!) ? keys[0] : undefined;
}

function escape(object: Record<string, unknown>): Record<string, unknown> {
  return tagOf(object) ? { __literal: object } : object;
}

/** Of a sample value, only its truth counts. What JSON can hold is kept. */
function leaf(value: unknown): unknown {
  return typeof value === 'string' || typeof value === 'boolean' || Number.isFinite(value)
    ? value
    : value
      ? true
      : null;
}

function each(value: unknown, map: (item: unknown) => unknown): unknown {
  return Array.isArray(value) ? mapItems(value, (item) => each(item, map)) : map(value);
}
