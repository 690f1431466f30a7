import {
  isInputType,
  Kind,
  typeFromAST,
  TypeInfo,
  ValidationContext,
  type ConstValueNode,
  type DocumentNode,
  type ExecutableDefinitionNode,
  type GraphQLSchema,
  type OperationDefinitionNode,
  type VariableDefinitionNode,
} from 'graphql';
import type { Options } from '../notation/options';
import type { Variable } from '../notation/variable';
import { nameMarkers } from '../request/nameMarkers';
import { readValue } from '../tree/readValue';
import type { Definition } from '../tree/types';
import { walkUnder } from '../walk/Cursor';
import type { Path } from '../walk/QueryError';
import { withPath } from '../walk/withPath';
import type { ASTBuilder } from './astBuilder';
import { inputOf } from './inputs';
import { withoutFiles } from './withoutFiles';

/**
 * Names the `variable` markers as `toRequest` does, and declares each in the operations that use it. It gives that
 * document, and a second in which the markers' values are defaults, since graphql-js checks those.
 */
export function declareMarkers(
  schema: GraphQLSchema,
  builder: ASTBuilder,
  definitions: readonly Definition[],
  options: Options,
): [DocumentNode, DocumentNode] {
  const nodes: ExecutableDefinitionNode[] = definitions.map(builder.definition);
  const markers = new Map<Variable, Path>();
  for (const [node, marker] of builder.markers)
    if (!markers.has(marker)) markers.set(marker, builder.paths.get(node)!);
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
      if (!marker || known.has(use.name.value)) continue;
      known.add(use.name.value);
      variableDefinitions.push(declare(marker));
    }
    Object.assign(node, { variableDefinitions });
  }

  const variableDefinitions = [...markers].flatMap(([marker, path]) => {
    const node = declare(marker);
    const type = typeFromAST(schema, node.type);
    if (marker.value === undefined || !isInputType(type)) return [];
    const input = inputOf(type);
    const read = withPath(path, () => {
      const held = walkUnder('value', options, (cursor) =>
        withoutFiles(cursor, options, marker.value, input),
      );
      return walkUnder('value', options, (cursor) => readValue(cursor, options, held, 'value'));
    });
    const value = builder.value(read, input, [...path, 'value']);
    return [{ ...node, defaultValue: value as ConstValueNode }];
  });
  const holder = { kind: Kind.OPERATION_DEFINITION, operation: 'query', variableDefinitions };
  return [document, { kind: Kind.DOCUMENT, definitions: [holder as unknown as OperationDefinitionNode] }];
}
