import {
  getNamedType,
  isLeafType,
  isRequiredInputField,
  type GraphQLInputField,
  type GraphQLInputObjectType,
} from 'graphql';
import type { Conventions, FilterPlace, RelationClues } from './Conventions';
import { inputObjectOf, keyOf, keysOf } from './inputTypes';
import { fieldsOfRow, type RowField, type RowType } from './rows';

// Matches the fields of a row with the keys of its filter.

export interface FieldWithKeys extends RowField {
  /** The field's keys in the filter, by what follows its name. */
  readonly keys: Map<string, GraphQLInputField>;
}

/** Gives each key of a filter to the field with the longest name that it starts with, as `title_not` goes to `title`. */
export function fieldsWithKeys(
  row: RowType,
  filter: GraphQLInputObjectType | undefined,
  conventions: Conventions,
): FieldWithKeys[] {
  const byName = new Map<string, FieldWithKeys>();
  for (const found of fieldsOfRow(row, conventions.wrapping))
    byName.set(found.field.name, { ...found, keys: new Map() });

  for (const key of keysOf(filter)) {
    for (let end = key.name.length; end > 0; end--) {
      const owner = byName.get(key.name.slice(0, end));
      const suffix = key.name.slice(end);
      if (!owner || !isSuffix(suffix, key, conventions)) continue;
      owner.keys.set(suffix, key);
      break;
    }
  }
  return [...byName.values()];
}

function isSuffix(suffix: string, key: GraphQLInputField, conventions: Conventions): boolean {
  if (suffix === '' || conventions.relationSuffix?.test(suffix)) return true;
  // `owner_id` may be a column that only the filter has. Such a key holds operators, and is none itself.
  if (!isLeafType(getNamedType(key.type))) return false;
  return /^_([a-z]|$)/.test(suffix) || !!conventions.operatorSuffix?.test(suffix);
}

/** The filter of a relation's rows, if the schema has one. */
export function relatedFilterOf(
  relation: RelationClues,
  conventions: Conventions,
): GraphQLInputObjectType | undefined {
  if (conventions.relatedFilter) return conventions.relatedFilter(relation);
  return filterAt(relation, (relation.isMany ? conventions.toManyFilterAt : conventions.toOneFilterAt) ?? []);
}

/** The input object at the first of these places that has one. */
export function filterAt(
  { keys }: RelationClues,
  places: readonly FilterPlace[],
): GraphQLInputObjectType | undefined {
  for (const { suffix = '', inside = [] } of places) {
    const filter = inputObjectOf(inside.reduce((outer, name) => keyOf(outer?.type, name), keys.get(suffix)));
    if (filter) return isCompoundKey(filter) ? undefined : filter;
  }
  return undefined;
}

/** An input that finds one row by several keys takes no rule on just one of them. */
function isCompoundKey(input: GraphQLInputObjectType): boolean {
  const keys = keysOf(input);
  return keys.length > 1 && keys.some(isRequiredInputField);
}

/** Whether a relation's key in the filter compares the related row's id: by itself, or with operators. */
export function comparesId(key: GraphQLInputField | undefined): boolean {
  return isLeafType(getNamedType((keyOf(key?.type, 'equals') ?? key)?.type));
}
