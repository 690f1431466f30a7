import { getNamedType, type GraphQLSchema } from 'graphql';
import { joinNames } from '../../filter/meaning/fields';
import { describe } from '../../walk/describe';
import { QueryError } from '../../walk/QueryError';
import { depthOfLists, isRowType, type RowType, type SchemaField } from './rows';

/** A field, and the way to it from the root of a query. */
export interface Place {
  readonly schema: GraphQLSchema;
  /** Such as `repository.issues`. */
  readonly path: string;
  readonly parents: readonly SchemaField[];
  /** The type that has the field. */
  readonly owner: RowType;
  readonly field: SchemaField;
}

/** Follows a dotted path. `adviceOnRoot` ends the message for a first name that is not there. */
export function locate(schema: GraphQLSchema, path: unknown, adviceOnRoot: () => string): Place {
  const [first = '', ...rest] = typeof path === 'string' ? path.split('.') : [];
  const owner = schema.getQueryType();
  const field = owner?.getFields()[first];
  if (!owner || !field)
    throw new QueryError(
      'UNKNOWN_FIELD',
      `${describe(rest.length ? first : path)} is not a root field of the schema. ${adviceOnRoot()}`,
    );
  return rest.reduce(stepInto, { schema, path: first, parents: [], owner, field });
}

export function rootPlaces(schema: GraphQLSchema): Place[] {
  const owner = schema.getQueryType();
  if (!owner) return [];
  return Object.values(owner.getFields()).map((field) => ({
    schema,
    path: field.name,
    parents: [],
    owner,
    field,
  }));
}

/** The fields one step further, if this one gives a single object. */
export function placesUnder({ schema, path, parents, field: parent }: Place): Place[] {
  const owner = getNamedType(parent.type);
  if (!isRowType(owner) || depthOfLists(parent.type) > 0) return [];
  const way = [...parents, parent];
  return Object.values(owner.getFields()).map((field) => ({
    schema,
    path: `${path}.${field.name}`,
    parents: way,
    owner,
    field,
  }));
}

function stepInto(place: Place, name: string): Place {
  const { path, field } = place;
  const inside = placesUnder(place);
  if (!inside.length)
    throw new QueryError(
      'UNSUPPORTED',
      `${path} gives ${String(field.type)}, and a list can stand only under a single object. Start at a field that gives one.`,
    );
  const found = inside.find((inner) => inner.field.name === name);
  if (found) return found;
  const leadOn = inside.filter((inner) => isRowType(getNamedType(inner.field.type)));
  const names = (leadOn.length ? leadOn : inside).map((inner) => inner.field.name);
  throw new QueryError(
    'UNKNOWN_FIELD',
    `${describe(name)} is not a field of ${path}. Use one of ${joinNames(names)}.`,
  );
}
