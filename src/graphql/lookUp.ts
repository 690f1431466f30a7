import {
  isCompositeType,
  SchemaMetaFieldDef,
  TypeMetaFieldDef,
  TypeNameMetaFieldDef,
  type GraphQLCompositeType,
  type GraphQLField,
  type GraphQLSchema,
  type OperationTypeNode,
} from 'graphql';
import type { Definition } from '../tree/types';

// Finds the schema's counterpart of a part of a tree. Each gives nothing where the two do not fit.

/** The type that a selection is made on. */
export type Parent = GraphQLCompositeType | undefined;

export type FieldDefinition = GraphQLField<unknown, unknown>;

export function rootOf(schema: GraphQLSchema, { type, typeName }: Definition): Parent {
  return type === 'fragment'
    ? conditionOf(schema, undefined, typeName)
    : (schema.getRootType(type as OperationTypeNode) ?? undefined);
}

export function conditionOf(schema: GraphQLSchema, parent: Parent, typeName: string | undefined): Parent {
  const type = typeName === undefined ? parent : schema.getType(typeName);
  return isCompositeType(type) ? type : undefined;
}

export function fieldsOf(parent: Parent): Readonly<Record<string, FieldDefinition>> | undefined {
  return parent && 'getFields' in parent ? parent.getFields() : undefined;
}

export function fieldOf(schema: GraphQLSchema, parent: Parent, name: string): FieldDefinition | undefined {
  return fieldsOf(parent)?.[name] ?? metaFieldOf(schema, parent, name);
}

/** The type that a field's own selections are made on. */
export function childOf(field: FieldDefinition | undefined): Parent {
  // graphql-js's `getNamedType` and `isCompositeType` would take a tenth of a request's time.
  let type = field?.type;
  while (type && 'ofType' in type) type = type.ofType;
  return type && ('getFields' in type || 'getTypes' in type) ? type : undefined;
}

function metaFieldOf(schema: GraphQLSchema, parent: Parent, name: string): FieldDefinition | undefined {
  const isRoot = parent === schema.getQueryType();
  const fields = isRoot
    ? [TypeNameMetaFieldDef, SchemaMetaFieldDef, TypeMetaFieldDef]
    : [TypeNameMetaFieldDef];
  return fields.find((field) => field.name === name);
}
