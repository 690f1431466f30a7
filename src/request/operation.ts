import { isVariable } from '../notation/isVariable';
import { VariableType } from '../notation/markers';
import type { Options } from '../notation/options';
import { applyToJSON } from '../notation/values';
import { printQuery } from '../print/printQuery';
import { printTree } from '../print/printTree';
import { NEEDS_SCHEMA } from '../tree/scalars';
import { substitute } from '../tree/substitute';
import type { Definition, OperationType, Tree } from '../tree/types';
import { usageOf } from '../tree/usage';
import { walk, walkUnder, type Cursor } from '../walk/Cursor';
import { describe } from '../walk/describe';
import { QueryError, type Path } from '../walk/QueryError';
import { declareVariables, type Declarations } from './declareVariables';

export type OperationDefinition = Definition & { readonly type: OperationType };

/** As much of an operation as a request needs beside its text. */
export interface OperationHead extends Pick<Declarations, 'markers'> {
  readonly root: Pick<OperationDefinition, 'type' | 'name' | 'variables'>;
}

/** All of a request but the values of its variables. */
export interface Compiled {
  readonly operation: OperationHead;
  readonly text: string;
}

/** An operation that a server would take: it declares exactly the variables, and has exactly the fragments, that it uses. */
export interface Operation extends Pick<Declarations, 'markers' | 'names'> {
  readonly root: OperationDefinition;
  readonly fragments: Tree['fragments'];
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
  const { variables, markers, names } = declareVariables(usage, root.variables);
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

/**
 * The text that is sent for an operation that was read from `query` with these options.
 *
 * @param spelt the text of `query`, if it has been printed already.
 */
export function printOperation(
  operation: Operation,
  query: object,
  options: Options,
  spelt?: string,
): string {
  const { root, fragments, names, isUnchanged, scalars } = operation;
  if (scalars) throw new QueryError('UNSUPPORTED', NEEDS_SCHEMA, scalars);
  // A query that needs no change is sent as it is spelt. A tree has lost that spelling, as in `'boat(id: 7)'`, and the
  // ids in stored manifests are hashes of it.
  if (isUnchanged) return spelt ?? walk(options, (cursor) => printQuery(cursor, options, query, passMarker));
  return printTree({ roots: [root], fragments }, options, names);
}

/** A query that needs no change has a marker only in a field that disappears, so any value will do for it. */
function passMarker(cursor: Cursor, value: unknown, key: string | number): unknown {
  return isVariable(value) ? null : applyToJSON(cursor, value, key);
}
