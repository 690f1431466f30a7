import {
  getNullableType,
  GraphQLInputObjectType,
  isInputObjectType,
  isRequiredInputField,
  type GraphQLSchema,
} from 'graphql';
import type { Dialect } from '../../filter/server/Dialect';
import { askDialect } from './askDialect';
import { pagesOfRelation } from './declared/conventions';
import { findRows } from './declared/findRows';
import { FAMILIES } from './families';
import { unknownFamily } from './families/unknown';
import type { Family, ListField } from './Family';
import { argumentOf, keyOf, keysOf } from './inputTypes';
import type { Place } from './locate';
import { isRowType, rowsOf, rowsOfPage, type RowsAt, type SchemaField, type Wrapping } from './rows';

export interface Recognised {
  readonly family: Family;
  readonly listField: ListField;
}

/** The family of a field, if it is a list of a known one. */
export function recognise(schema: GraphQLSchema, field: SchemaField): Recognised | undefined {
  for (const family of FAMILIES) {
    for (const argument of family.filterArguments ?? [family.dialect.argument]) {
      const listField = asListField(schema, field, argument, family.wrapping);
      if (listField && family.recognises(listField)) return { family, listField };
    }
  }
  return undefined;
}

/** The same for a user's dialect, which vouches for any field that has rows and the dialect's filter argument. */
export function recogniseWith({ schema, field, parents }: Place, dialect: Dialect): Recognised | undefined {
  const known = recognise(schema, field);
  const isFlat = dialect.argument === undefined;
  // The queries for a root field with a filter argument are released without a page for each to-many, and stay so.
  const paged = !known && (isFlat || parents.length > 0) && { relation: pagesOfRelation };
  const facts = { ...unknownFamily, ...paged, ...known?.family };
  const listField = isFlat
    ? asFlatListField(schema, field)
    : (asListField(schema, field, dialect.argument, facts.wrapping) ?? known?.listField);
  if (!listField) return undefined;
  return { family: { ...facts, ...askDialect(dialect, listField, facts), dialect }, listField };
}

/** The field's own arguments are read as the keys of a filter. */
function asFlatListField(schema: GraphQLSchema, field: SchemaField): ListField | undefined {
  const rows = findRows(field);
  const fields = Object.fromEntries(field.args.map(({ name, type }) => [name, { type }]));
  const filter = new GraphQLInputObjectType({ name: `ArgumentsOf_${field.name}`, fields });
  return rows && { schema, field, rows, filterArgument: '', filter };
}

function asListField(
  schema: GraphQLSchema,
  field: SchemaField,
  filterArgument = '',
  wrapping: Wrapping | undefined,
): ListField | undefined {
  const filter = getNullableType(argumentOf(field, filterArgument)?.type);
  if (!isInputObjectType(filter) || keysOf(filter).some(isRequiredInputField) || givesAggregates(field))
    return undefined;
  const rows = rowsOf(field.type, wrapping);
  if (rows?.isMany) return { schema, field, rows, filterArgument, filter };

  const held = rows && heldRows(rows);
  // A field that gives one order is no page of its `items`. The filter tells, since it has those as a relation.
  if (!held || keyOf(filter, held.keys[0] ?? '')) return undefined;
  return { schema, field, rows: held, filterArgument, filter };
}

/** The rows that one object holds, if it could be a page of them. */
function heldRows({ type, keys }: RowsAt): RowsAt | undefined {
  const rows = keys.length ? undefined : rowsOfPage(type);
  return rows?.isMany ? rows : undefined;
}

/** An aggregate may have `nodes` too, and the groups of a field that takes `by` are a list. */
function givesAggregates(field: SchemaField): boolean {
  const type = getNullableType(field.type);
  return (isRowType(type) && 'aggregate' in type.getFields()) || argumentOf(field, 'by') !== undefined;
}
