import {
  isEnumType,
  isListType,
  isNonNullType,
  isRequiredArgument,
  isScalarType,
  type GraphQLArgument,
  type GraphQLInputField,
  type GraphQLInputObjectType,
  type GraphQLInputType,
} from 'graphql';
import { member, printComment, printMembers, type Member } from './members';

type Input = GraphQLArgument | GraphQLInputField;

/** Arguments or input fields, with their types as GraphQL spells them. */
export function inputMembers(inputs: readonly Input[]): Member[] {
  return inputs.map((input) => member(input, `'${String(input.type)}'`, !isRequiredArgument(input)));
}

export function inputObject(type: GraphQLInputObjectType): Member {
  return member(type, [
    member({ name: 'fields' }, inputMembers(Object.values(type.getFields()))),
    member({ name: 'value' }, `$${type.name}`),
    ...(type.isOneOf ? [member({ name: 'oneOf' }, 'true')] : []),
  ]);
}

/** The JSON of an input object, for variables. It has a name, because it may hold itself. */
export function printValueType(type: GraphQLInputObjectType, descriptions: boolean): string {
  const fields = Object.values(type.getFields());
  const start = `${printComment(type, descriptions)}export`;
  if (!type.isOneOf) {
    const members = fields.map((field) => member(field, valueType(field.type), !isRequiredArgument(field)));
    return `${start} interface $${type.name} ${printMembers(members, descriptions)}`;
  }
  const choices = fields.map((chosen) =>
    fields.map((field) =>
      field === chosen
        ? member(field, nonNullValueType(field.type))
        : member({ name: field.name }, 'never', true),
    ),
  );
  return `${start} type $${type.name} =${choices.map((choice) => `\n  | ${printMembers(choice, descriptions, '    ')}`).join('')};`;
}

function valueType(type: GraphQLInputType): string {
  return nonNullValueType(type) + (isNonNullType(type) ? '' : ' | null');
}

function nonNullValueType(type: GraphQLInputType): string {
  if (isNonNullType(type)) return nonNullValueType(type.ofType);
  if (isListType(type)) return `readonly (${valueType(type.ofType)})[]`;
  if (isScalarType(type)) return `Schema['scalars']['${type.name}']['input']`;
  return isEnumType(type) ? `keyof Schema['enums']['${type.name}']` : `$${type.name}`;
}
