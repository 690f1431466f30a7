import { isNonNullType, type GraphQLInputObjectType } from 'graphql';
import type { RelationSource } from '../../filter/server/Source';
import type { Conventions } from './Conventions';
import { comparesId, relatedFilterOf, type FieldWithKeys } from './filterKeys';
import { takesArguments } from './inputTypes';
import type { SchemaReading } from './readColumn';
import { isAggregate, rowsOf, type RowType, type SchemaField } from './rows';
import { withoutAbsent } from './withoutAbsent';

export interface RelationReading {
  readonly name: string;
  /** The type of the related rows. */
  readonly type: RowType;
  /** The input that filters them. */
  readonly filter: GraphQLInputObjectType | undefined;
  readonly isMany: boolean;
  readonly required: boolean;
  readonly mayBeHidden: boolean;
  /** Whether the filter compares the related row's id under the relation's own name, and has nothing else of it. */
  readonly isForeignKey: boolean;
  readonly source: Omit<RelationSource, 'table'>;
}

/** The relation that a field is, if it leads to other rows. */
export function readRelation(
  { schema, conventions, inputs }: SchemaReading,
  row: RowType,
  { field, under, keys }: FieldWithKeys,
): RelationReading | undefined {
  const rows = rowsOf(field.type, conventions.wrapping);
  if (!rows || rows.type === schema.getQueryType()) return undefined;
  if (isAggregate(field) || isTwin(row, field, conventions)) return undefined;

  const { type, isMany } = rows;
  const clues = { schema, field, related: type, isMany, keys };
  const filter = relatedFilterOf(clues, conventions);
  const isForeignKey = !filter && !isMany && comparesId(keys.get('')) && 'id' in type.getFields();
  const usable = [...keys].filter(([suffix]) => isForeignKey || !conventions.foreignKeySuffix?.test(suffix));
  const source = withoutAbsent({
    filter: filter || isForeignKey ? inputs.filterKeysOf(usable, filter) : undefined,
    under,
    rows: rows.keys.length ? rows.keys : undefined,
    args: isMany ? conventions.allRelated?.find((args) => takesArguments(field, args)) : undefined,
    ...conventions.relation?.({ ...clues, isFilterable: !!filter }),
  });
  const required = isNonNullType(field.type) && !rows.keys.length;
  const mayBeHidden = required && !!conventions.hidesRequiredRows;
  return { name: field.name, type, filter, isMany, required, mayBeHidden, isForeignKey, source };
}

/** Whether a field only shows another in a second way, as `items_connection` does `items`. */
function isTwin(row: RowType, { name }: SchemaField, { twinSuffix }: Conventions): boolean {
  const stems = [/_connection$/, twinSuffix].map((suffix) => (suffix ? name.replace(suffix, '') : name));
  return stems.some((stem) => stem !== name && stem in row.getFields());
}
