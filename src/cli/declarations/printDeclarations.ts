import {
  isCompositeType,
  isEnumType,
  isInputObjectType,
  isScalarType,
  specifiedScalarTypes,
  type GraphQLSchema,
} from 'graphql';
import { QueryError } from '../..';
import { inputMembers, inputObject, printValueType } from './inputs';
import { member, printMembers, type Member } from './members';
import { compositeType } from './outputs';

interface Options {
  /** TypeScript types by the names of scalars. A custom scalar without one is `unknown`. */
  scalars?: Record<string, string>;
  /** Whether to keep descriptions, as is the default. Deprecations always stay. */
  descriptions?: boolean;
}

const BUILT_IN = { Boolean: 'boolean', Float: 'number', ID: 'string', Int: 'number', String: 'string' };

/**
 * Writes the declarations that `typed<Schema>()` reads, in the form that typing/schema.ts describes.
 *
 * GraphQL's names appear as keys or behind a `$`, so none can shadow a global or be a keyword. Nothing is generic, so
 * the compiler spends nothing on the types that a query leaves alone.
 */
export function printDeclarations(schema: GraphQLSchema, options: Options = {}): string {
  const { scalars = {}, descriptions = true } = options;
  const types = Object.values(schema.getTypeMap()).sort((a, b) => (a.name < b.name ? -1 : 1));
  const roots = {
    query: schema.getQueryType(),
    mutation: schema.getMutationType(),
    subscription: schema.getSubscriptionType(),
  };
  const tables = {
    roots: Object.entries(roots).flatMap(([name, type]) => (type ? member({ name }, `'${type.name}'`) : [])),
    scalars: scalarMembers(schema, new Map(Object.entries(scalars))),
    enums: types.filter(isEnumType).map((type) =>
      member(
        type,
        type.getValues().map((value) => member(value, 'true')),
      ),
    ),
    inputs: types.filter(isInputObjectType).map(inputObject),
    types: types.filter(isCompositeType).map((type) => compositeType(type, schema)),
    directives: schema.getDirectives().map((directive) => member(directive, inputMembers(directive.args))),
  };
  const members = Object.entries(tables).map(([name, table]) => member({ name }, table));
  return [
    '// Written by `plainql types`. Run it again instead of editing this file.\n/* eslint-disable */',
    `export interface Schema ${printMembers(members, descriptions)}`,
    ...types.filter(isInputObjectType).map((type) => printValueType(type, descriptions)),
  ]
    .join('\n\n')
    .concat('\n');
}

function scalarMembers(schema: GraphQLSchema, mapped: Map<string, string>): Member[] {
  const types = new Map(
    [...specifiedScalarTypes, ...Object.values(schema.getTypeMap()).filter(isScalarType)].map((type) => [
      type.name,
      type,
    ]),
  );
  for (const [name, text] of mapped) {
    if (!types.has(name)) {
      const message = `${JSON.stringify(name)} is no scalar of the schema. Use one of ${[...types.keys()].sort().join(', ')}.`;
      throw new QueryError('INVALID_OPTION', message, ['scalars']);
    }
    if (typeof text !== 'string' || !text.trim())
      throw new QueryError('INVALID_OPTION', 'This is not a type. Give one, such as "string".', [
        'scalars',
        name,
      ]);
  }
  const known = new Map([...Object.entries(BUILT_IN), ...mapped]);
  return Array.from(types, ([name, type]) => {
    const output = known.get(name) ?? 'unknown';
    const input = name === 'ID' && !mapped.has(name) ? 'string | number' : output;
    return member(type, `{ input: ${input}; output: ${output} }`);
  });
}
