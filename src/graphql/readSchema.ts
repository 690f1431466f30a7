import {
  buildASTSchema,
  buildClientSchema,
  GraphQLError,
  isSchema,
  isTypeDefinitionNode,
  isTypeExtensionNode,
  Kind,
  print,
  specifiedScalarTypes,
  visit,
  type DefinitionNode,
  type DocumentNode,
  type GraphQLSchema,
  type IntrospectionQuery,
  type TypeDefinitionNode,
} from 'graphql';
import { describe } from '../walk/describe';
import { isObject } from '../walk/objects';
import { QueryError } from '../walk/QueryError';
import { failAt, fromGraphQLError } from './located';
import { readDocument } from './readDocument';

// Servers publish schemas that graphql-js's strict checks reject: GitHub's repeats fields, and many use directives
// that they do not define. So only what would lose or mistake a type is refused.
const LENIENT = { assumeValid: true, assumeValidSDL: true };

export function readSchema(input: unknown): GraphQLSchema {
  try {
    if (isSchema(input)) return input;
    if (typeof input === 'string')
      return /^\s*\{\s*"/.test(input) ? readSchema(JSON.parse(input.trim())) : fromSDL(input);
    if (isObject(input) && (input.kind === Kind.DOCUMENT || typeof input.body === 'string'))
      return fromSDL(input);
    const data = isObject(input) && isObject(input.data) ? input.data : input;
    if (isObject(data) && isObject(data.__schema) && Array.isArray(data.__schema.types))
      return buildClientSchema(data as unknown as IntrospectionQuery, LENIENT);
  } catch (error) {
    if (error instanceof QueryError) throw error;
    const cause = error instanceof GraphQLError ? error : new GraphQLError((error as Error).message);
    throw fromGraphQLError('INVALID_SCHEMA', cause);
  }
  const cause = (input as { errors?: (Error | null)[] } | null)?.errors?.[0]?.message;
  if (cause)
    throw new QueryError('INVALID_SCHEMA', `The server gave no schema, but ${describe(cause)}. Use its SDL.`);
  const message = `${describe(input)} is not a schema. Give a GraphQLSchema, SDL, or introspection with its __schema.`;
  throw new QueryError('INVALID_SCHEMA', message);
}

function fromSDL(input: unknown): GraphQLSchema {
  const document = readDocument(input, {});
  const types = new Map<string, TypeDefinitionNode>();
  for (const node of document.definitions.filter(isTypeDefinitionNode)) {
    const known = types.get(node.name.value);
    if (known && print(known) !== print(node))
      failAt(
        node.name,
        'INVALID_SCHEMA',
        `The type ${describe(node.name.value)} is defined twice. Extend it instead.`,
      );
    types.set(node.name.value, node);
  }
  // A subgraph extends types that it does not define, and graphql-js would drop those.
  const definitions = document.definitions.map((node): DefinitionNode => {
    if (!isTypeExtensionNode(node)) return node;
    const kind = node.kind.replace('Extension', 'Definition') as Kind;
    const known = types.get(node.name.value);
    if (known && known.kind !== kind)
      failAt(
        node.name,
        'INVALID_SCHEMA',
        `${describe(node.name.value)} is another kind of type. Extend it as that.`,
      );
    return known
      ? node
      : types.set(node.name.value, { ...node, kind } as TypeDefinitionNode).get(node.name.value)!;
  });
  if (!types.size)
    throw new QueryError('INVALID_SCHEMA', 'The schema defines no type. Give its SDL, not a query.');
  const whole: DocumentNode = { ...document, definitions };
  try {
    return buildASTSchema(whole, LENIENT);
  } catch (error) {
    refuseUnknownTypes(whole, types);
    throw error;
  }
}

/** graphql-js says which type is unknown, but not where. */
function refuseUnknownTypes(document: DocumentNode, types: ReadonlyMap<string, unknown>): void {
  visit(document, {
    NamedType(node) {
      const { value } = node.name;
      if (!types.has(value) && !specifiedScalarTypes.some(({ name }) => name === value))
        failAt(node, 'INVALID_SCHEMA', `The type ${describe(value)} is not defined. Add it to the schema.`);
    },
  });
}
