import {
  getNamedType,
  isLeafType,
  isObjectType,
  isRequiredArgument,
  isUnionType,
  SchemaMetaFieldDef,
  TypeMetaFieldDef,
  type GraphQLCompositeType,
  type GraphQLField,
  type GraphQLSchema,
} from 'graphql';
import { inputMembers } from './inputs';
import { member, type Member } from './members';

type Field = GraphQLField<unknown, unknown>;

/** With more possible types than this, a shape for each would make a query's cost follow the schema. */
const WIDE = 25;

export function compositeType(type: GraphQLCompositeType, schema: GraphQLSchema): Member {
  const fields: Field[] = isUnionType(type) ? [] : Object.values(type.getFields());
  const meta = type === schema.getQueryType() ? [SchemaMetaFieldDef, TypeMetaFieldDef] : [];
  const possible = isObjectType(type) ? [type] : schema.getPossibleTypes(type);
  const kind = isObjectType(type) ? 'object' : possible.length > WIDE ? 'wide' : 'abstract';
  return member(type, [
    member({ name: 'kind' }, `'${kind}'`),
    member({ name: 'possible' }, printNames(possible)),
    member({ name: 'scalars' }, printNames(fields.filter(isPlainLeaf))),
    member({ name: 'fields' }, [...fields, ...meta].map(fieldMember)),
  ]);
}

function fieldMember(field: Field): Member {
  return member(field, [
    member({ name: 'type' }, `'${String(field.type)}'`),
    ...(field.args.length ? [member({ name: 'args' }, inputMembers(field.args))] : []),
  ]);
}

/** Whether `__scalars` selects a field. */
function isPlainLeaf({ type, args, deprecationReason }: Field): boolean {
  return (
    isLeafType(getNamedType(type)) && !args.some(isRequiredArgument) && typeof deprecationReason !== 'string'
  );
}

function printNames(elements: readonly { name: string }[]): string {
  return elements.map(({ name }) => `'${name}'`).join(' | ') || 'never';
}
