import { getNullableType, isRequiredArgument } from 'graphql';
import type { ListField } from './Family';
import { fieldsOfRow, type SchemaField } from './rows';

/** A root field that finds one row by some of its columns. Whether only one row can have them is for a family to say. */
export interface LookUp {
  readonly field: SchemaField;
  readonly key: string[];
}

export function lookUpsOf({ schema, rows }: ListField): LookUp[] {
  const names = new Set(fieldsOfRow(rows.type).map(({ field }) => field.name));
  return Object.values(schema.getQueryType()?.getFields() ?? {})
    .filter(({ type }) => getNullableType(type) === rows.type)
    .map((field) => ({ field, key: field.args.filter(isRequiredArgument).map(({ name }) => name) }))
    .filter(({ key }) => key.length && key.every((name) => names.has(name)));
}

/** The keys of some look-ups. One by `id` alone goes first. */
export function keysOfLookUps(lookUps: readonly LookUp[]): string[][] {
  const keys = lookUps.map(({ key }) => key);
  const isId = (key: string[]): boolean => key.join() === 'id';
  return [...keys.filter(isId), ...keys.filter((key) => !isId(key))];
}
