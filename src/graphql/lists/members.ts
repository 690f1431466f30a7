import {
  getNamedType,
  isInputObjectType,
  isLeafType,
  isRequiredInputField,
  type GraphQLInputField,
  type GraphQLInputObjectType,
} from 'graphql';
import type { Dialect } from '../../filter/server/Dialect';
import { isRecord } from '../../walk/objects';
import type { Family } from './Family';
import { fieldsOfRow, type SchemaField, type RowType } from './rows';
import { keyOf, keysOf } from './signs';

// Matches the fields of a row with the keys of its filter.

export type Filter = GraphQLInputObjectType | undefined;

/** A field of a row, with its keys in the filter by what follows its name. */
export interface Member {
  readonly field: SchemaField;
  readonly under?: string;
  readonly keys: Map<string, GraphQLInputField>;
}

/** Gives each key of a filter to the field with the longest name that it starts with, as `title_not` goes to `title`. */
export function membersOf(row: RowType, filter: Filter, { relationSuffix }: Family): Member[] {
  const members = new Map(
    fieldsOfRow(row).map((found) => [
      found.field.name,
      { ...found, keys: new Map<string, GraphQLInputField>() },
    ]),
  );
  for (const key of keysOf(filter)) {
    for (let end = key.name.length; end > 0; end--) {
      const [member, suffix] = [members.get(key.name.slice(0, end)), key.name.slice(end)];
      if (!member || !(isOperatorSuffix(suffix, key) || relationSuffix?.test(suffix))) continue;
      member.keys.set(suffix, key);
      break;
    }
  }
  return [...members.values()];
}

/** `owner_id` and `ownerId` may be columns that only the filter has. Such a key holds operators, and is none itself. */
function isOperatorSuffix(suffix: string, { type }: GraphQLInputField): boolean {
  if (suffix === '' || suffix === '_') return true;
  return /^(_[a-z]|Exists?$)/.test(suffix) && isLeafType(getNamedType(type));
}

/** The keys of a filter that join or negate filters. */
export function logicOf(filter: Filter, { and, or, not }: Dialect): GraphQLInputField[] {
  return [and, or, ...Object.keys(not?.({}) ?? {})].flatMap((name) => {
    const key = name === undefined ? undefined : keyOf(filter, name);
    return key && getNamedType(key.type) === filter ? [key] : [];
  });
}

/**
 * An aggregate looks like a relation but is none. Nor is a field's twin, such as Strapi's `items_connection` and
 * Directus's `placedAt_func`.
 */
export function isSummary(row: RowType, { name }: SchemaField): boolean {
  const stem = name.replace(/_(connection|func)$/, '');
  const isTwin = stem !== name && stem in row.getFields();
  return isTwin || /(_a|A)ggregates?$/.test(name);
}

/** The filter of a relation's rows: the input at the place where the dialect would put one. */
export function relatedFilter(dialect: Dialect, name: string, isMany: boolean, keys: Member['keys']): Filter {
  const marker = {};
  for (const variant of [dialect, ...Object.values(dialect.variants ?? {})]) {
    const [first = '', ...rest] =
      pathTo(marker, (isMany ? variant.toMany : variant.toOne)?.some?.(name, marker)) ?? [];
    const key = rest.reduce((outer, inner) => keyOf(outer?.type, inner), keys.get(first.slice(name.length)));
    const type = getNamedType(key?.type);
    if (!first || !isInputObjectType(type)) continue;
    // An input that finds one row by several keys takes no rule on just one of them.
    const inside = keysOf(type);
    return inside.length > 1 && inside.some(isRequiredInputField) ? undefined : type;
  }
  return undefined;
}

/** Whether a relation's key in the filter compares the related row's id: by itself, or with operators. */
export function comparesId(key: GraphQLInputField | undefined): boolean {
  return isLeafType(getNamedType((keyOf(key?.type, 'equals') ?? key)?.type));
}

function pathTo(marker: object, value: unknown): string[] | undefined {
  if (value === marker) return [];
  for (const [key, inner] of Object.entries(isRecord(value) ? value : {})) {
    const rest = pathTo(marker, inner);
    if (rest) return [key, ...rest];
  }
  return undefined;
}
