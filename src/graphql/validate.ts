import {
  type GraphQLError,
  isInputType,
  Kind,
  typeFromAST,
  TypeInfo,
  validate as validateDocument,
  validateSchema,
  ValidationContext,
  ValuesOfCorrectTypeRule,
  type ASTNode,
  type ConstValueNode,
  type DocumentNode,
  type ExecutableDefinitionNode,
  type GraphQLSchema,
  type OperationDefinitionNode,
  type ValidationRule,
  type VariableDefinitionNode,
} from 'graphql';
import { hasOwn, isObject } from '../notation/objects';
import type { IJsonToGraphQLOptions } from '../notation/options';
import { QueryError, type Path, type QueryErrorCode } from '../notation/QueryError';
import { asDefinition } from '../notation/tree/fragments';
import { withPlaces } from '../notation/tree/places';
import { read } from '../notation/tree/read';
import { readValue } from '../notation/tree/readValue';
import { pass } from '../notation/tree/traverse';
import type { Definition } from '../notation/tree/types';
import type { Variable } from '../notation/variable';
import { findOperation, nameMarkers } from '../request/operation';
import { astBuilder, type ASTBuilder } from './astBuilder';
import { fromGraphQLError } from './located';
import { rulesByCode } from './rules';

interface Fault {
  code: QueryErrorCode;
  cause: GraphQLError;
  node: ASTNode | undefined;
}

/** Every fault that graphql-js finds in a query object, at its path there, in the object's order. */
export function validate(schema: GraphQLSchema, query: object, options: IJsonToGraphQLOptions): QueryError[] {
  const [fault] = validateSchema(schema);
  if (fault) throw fromGraphQLError('INVALID_SCHEMA', fault);
  try {
    return faultsOf(schema, query, options);
  } catch (error) {
    if (error instanceof QueryError) return [error];
    throw error;
  }
}

function faultsOf(schema: GraphQLSchema, query: object, options: IJsonToGraphQLOptions): QueryError[] {
  const [tree, places] = withPlaces(() => read(query, options));
  const roots = tree.roots.map(asDefinition);
  if (!roots.length || roots[0]!.type === 'selection') findOperation(tree);
  const definitions = [...new Set([...roots, ...tree.fragments.values()])];
  const builder = astBuilder(schema, places);
  const [document, values] = pass(options, undefined, () =>
    declareMarkers(schema, builder, definitions, definitions.map(builder.definition)),
  );
  const order = new Map(Array.from(builder.paths.keys(), (node, index) => [node, index]));
  const run = (code: QueryErrorCode, part: DocumentNode, rules: readonly ValidationRule[]): Fault[] =>
    validateDocument(schema, part, rules).map((cause) => ({ code, cause, node: culprit(cause) }));
  return [
    ...rulesByCode(roots[0]!.type === 'fragment').flatMap(([code, rules]) => run(code, document, rules)),
    ...run('INVALID_VALUE', values, [ValuesOfCorrectTypeRule]),
  ]
    .sort((a, b) => (order.get(a.node!) ?? order.size) - (order.get(b.node!) ?? order.size))
    .map(({ code, cause, node }) =>
      fromGraphQLError(code, cause, within(query, builder.paths.get(node!) ?? [])),
    );
}

/**
 * Names the `variable` markers as `toRequest` does, and declares each in the operations that use it. It gives that
 * document, and a second in which the markers' values are defaults, since graphql-js checks those.
 */
function declareMarkers(
  schema: GraphQLSchema,
  builder: ASTBuilder,
  definitions: readonly Definition[],
  nodes: ExecutableDefinitionNode[],
): [DocumentNode, DocumentNode] {
  const markers = new Map<Variable, Path>();
  builder.markers.forEach(
    (marker, node) => markers.has(marker) || markers.set(marker, builder.paths.get(node)!),
  );
  const declared = new Map(definitions.flatMap(({ variables }) => [...(variables ?? [])]));
  const names = nameMarkers({ markers, variables: new Map() }, declared);
  builder.markers.forEach((marker, node) => Object.assign(node.name, { value: names.get(marker) }));
  const declare = (marker: Variable): VariableDefinitionNode =>
    builder.declaration(names.get(marker)!, marker.type, markers.get(marker)!);

  const document: DocumentNode = { kind: Kind.DOCUMENT, definitions: nodes };
  const usages = new ValidationContext(schema, document, new TypeInfo(schema), () => {});
  for (const node of nodes) {
    if (node.kind !== Kind.OPERATION_DEFINITION) continue;
    const variableDefinitions = [...node.variableDefinitions!];
    const known = new Set(variableDefinitions.map(({ variable }) => variable.name.value));
    for (const { node: use } of usages.getRecursiveVariableUsages(node)) {
      const marker = builder.markers.get(use);
      if (marker && !known.has(use.name.value) && known.add(use.name.value))
        variableDefinitions.push(declare(marker));
    }
    Object.assign(node, { variableDefinitions });
  }

  const variableDefinitions = [...markers].flatMap(([marker, path]) => {
    const node = declare(marker);
    const type = typeFromAST(schema, node.type);
    if (marker.value === undefined || !isInputType(type)) return [];
    const value = builder.value(readValue(marker.value, 'value'), type, [...path, 'value']);
    return [{ ...node, defaultValue: value as ConstValueNode }];
  });
  const holder = { kind: Kind.OPERATION_DEFINITION, operation: 'query', variableDefinitions };
  return [document, { kind: Kind.DOCUMENT, definitions: [holder as unknown as OperationDefinitionNode] }];
}

/** Of the nodes that an error names, the one to change. For a variable of the wrong type, that is its use. */
function culprit({ nodes = [] }: GraphQLError): ASTNode | undefined {
  return nodes.find(({ kind }) => kind === Kind.VARIABLE) ?? nodes[0];
}

/** As much of a path as the object has. A key that spells its own arguments has no `__args`, for one. */
function within(value: unknown, path: Path): Path {
  const found: (string | number)[] = [];
  for (const key of path) {
    // A list of sample data has no index in the path of its selection.
    while (Array.isArray(value) && typeof key === 'string') {
      found.push(value.findIndex(isObject));
      value = value.find(isObject);
    }
    if (!isObject(value) || !hasOwn(value, `${key}`)) break;
    found.push(key);
    value = value[key];
  }
  return found;
}
