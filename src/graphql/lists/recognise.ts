import { getNullableType, isInputObjectType, isRequiredInputField, type GraphQLSchema } from 'graphql';
import type { Dialect } from '../../filter/server/Dialect';
import { FAMILIES } from './families';
import type { Family, Root } from './Family';
import { isRowType, rowsOf, type SchemaField } from './rows';
import { argumentOf, keyOf, keysOf } from './signs';

export interface Recognised {
  readonly family: Family;
  readonly root: Root;
}

/** The family of a root field, if it is a list of a known one. */
export function recognise(schema: GraphQLSchema, field: SchemaField): Recognised | undefined {
  for (const family of FAMILIES) {
    for (const argument of family.filterArguments ?? [family.dialect.argument]) {
      const root = asRoot(schema, field, argument);
      if (root && family.recognises(root)) return { family, root };
    }
  }
  return undefined;
}

/** The same for a user's dialect, which vouches for any field that has rows and the dialect's filter argument. */
export function recogniseWith(
  schema: GraphQLSchema,
  field: SchemaField,
  dialect: Dialect,
): Recognised | undefined {
  const known = recognise(schema, field);
  const root = asRoot(schema, field, dialect.argument) ?? known?.root;
  const family = known?.family ?? { recognises: () => true, totals: ['totalCount', 'totalDocs', 'total'] };
  return root && { family: { ...family, dialect }, root };
}

function asRoot(schema: GraphQLSchema, field: SchemaField, filterArgument = ''): Root | undefined {
  const filter = getNullableType(argumentOf(field, filterArgument)?.type);
  if (!isInputObjectType(filter) || keysOf(filter).some(isRequiredInputField) || isAggregate(field))
    return undefined;
  const plain = rowsOf(field.type);
  const rows = plain?.isMany ? plain : rowsOf(field.type, true);
  // A field that gives one order is no page of its `items`. The filter tells, since it has those as a relation.
  const isOneRow = rows !== plain && keyOf(filter, rows?.keys[0] ?? '') !== undefined;
  if (!rows?.isMany || isOneRow) return undefined;
  return { schema, field, rows, filterArgument, filter };
}

/** Hasura's aggregates have `nodes` too, and Prisma's groups are a list. */
function isAggregate(field: SchemaField): boolean {
  const type = getNullableType(field.type);
  return (isRowType(type) && 'aggregate' in type.getFields()) || argumentOf(field, 'by') !== undefined;
}
