import { isVariable } from '../notation/isVariable';
import { VariableType } from '../notation/markers';
import type { Options } from '../notation/options';
import type { Variable } from '../notation/variable';
import { jsonToGraphQLQuery } from '../print/jsonToGraphQLQuery';
import { printTree } from '../print/printTree';
import { NEEDS_SCHEMA } from '../tree/scalars';
import { substitute } from '../tree/substitute';
import type { Definition, OperationType, Tree } from '../tree/types';
import { usageOf } from '../tree/usage';
import { walkUnder } from '../walk/Cursor';
import { describe } from '../walk/describe';
import { QueryError, type Path } from '../walk/QueryError';
import { nameMarkers } from './nameMarkers';

export type OperationDefinition = Definition & { readonly type: OperationType };

/** An operation that a server would take: it declares exactly the variables, and has exactly the fragments, that it uses. */
export interface Operation {
  readonly root: OperationDefinition;
  readonly fragments: Tree['fragments'];
  /** The markers that declared variables, by the names that they got. */
  readonly markers: ReadonlyMap<string, Variable>;
  /** The name of every marker. Several may share one. */
  readonly names: ReadonlyMap<Variable, string>;
  /** Whether the query was all this already. */
  readonly isUnchanged: boolean;
  /** Where it has `__scalars`, which must be expanded before it is sent. */
  readonly scalars?: Path;
}

export function isOperation(definition: Definition): definition is OperationDefinition {
  return definition.type !== 'selection' && definition.type !== 'fragment';
}

export function findOperation({ roots }: Tree, name?: string): OperationDefinition {
  const found = roots.filter(isOperation).filter((root) => name === undefined || root.name === name);
  if (found.length === 1) return found[0]!;
  const message = found.length
    ? 'There are several operations. Choose one with operationName, or split them.'
    : name === undefined
      ? 'There is no operation. Put the selection under query or mutation.'
      : `No operation is named ${describe(name)}. Check operationName.`;
  throw new QueryError('INVALID_QUERY', message);
}

export function prepare(tree: Tree, root: OperationDefinition, options: Options): Operation {
  if (!root.selections.length)
    throw new QueryError('INVALID_QUERY', 'Nothing is selected. Select a field.', [root.type]);
  const usage = usageOf(root, tree.fragments, options);
  const names = nameMarkers(usage, root.variables);
  const markers = new Map<string, Variable>();
  const variables = new Map<string, string>();
  root.variables?.forEach((type, name) => {
    if (usage.variables.has(name)) variables.set(name, type);
  });
  names.forEach((name, marker) => {
    if (!markers.has(name)) markers.set(name, marker);
    variables.set(name, marker.type);
  });
  usage.variables.forEach((path, name) => {
    if (variables.has(name)) return;
    const message = `$${name} is not declared. Add it to __variables, or use variable().`;
    throw new QueryError('MISSING_VARIABLE', message, path);
  });

  const { type, name, directives, selections } = root;
  const { fragments, scalars } = usage;
  const isUnchanged =
    !names.size &&
    tree.roots.length === 1 &&
    variables.size === (root.variables?.size ?? 0) &&
    // Top-level fragments are put in their order of use, so that an operation has one text and one hash.
    [...tree.fragments].every(([key, { isObject }]) => isObject && fragments.has(key));
  return {
    root: { type, name, variables, directives, selections },
    fragments,
    markers,
    names,
    isUnchanged,
    scalars,
  };
}

/** The operation with a reference to its variable in the place of each marker, for those who go on to change it. */
export function withReferences(operation: Operation, options: Options): Operation {
  const { root, fragments, names } = operation;
  if (!names.size) return operation;
  return walkUnder(root.type, options, (cursor) => {
    const refer = <D extends Definition>(definition: D): D =>
      substitute(cursor, definition, (marker) =>
        isVariable(marker) ? new VariableType(names.get(marker)!) : marker,
      );
    return {
      ...operation,
      root: refer(root),
      fragments: new Map(Array.from(fragments, ([name, fragment]) => [name, refer(fragment)])),
    };
  });
}

/** The text that is sent for an operation that was read from `query` with these options. */
export function printOperation(operation: Operation, query: object, options: Options): string {
  const { root, fragments, names, isUnchanged, scalars } = operation;
  if (scalars) throw new QueryError('UNSUPPORTED', NEEDS_SCHEMA, scalars);
  // A query that needs no change is sent as it is spelt. A tree has lost that spelling, as in `'boat(id: 7)'`, and the
  // ids in stored manifests are hashes of it.
  if (isUnchanged) return jsonToGraphQLQuery(query, options);
  return printTree({ roots: [root], fragments }, options, names);
}
