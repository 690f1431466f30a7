import { VariableType } from '../notation/markers';
import type { IJsonToGraphQLOptions } from '../notation/options';
import { describe } from '../walk/describe';
import { QueryError, type Path } from '../walk/QueryError';
import { NEEDS_SCHEMA } from '../notation/tree/scalars';
import { pass, substitute } from '../notation/tree/traverse';
import type { Definition, OperationType, Tree } from '../notation/tree/types';
import { usageOf, type Usage } from '../notation/tree/usage';
import { write } from '../notation/tree/write';
import { isVariable, type Variable } from '../notation/variable';
import { jsonToGraphQLQuery } from '../print/jsonToGraphQLQuery';
import { freeNames } from './freeNames';

export type OperationDefinition = Definition & { readonly type: OperationType };

/** An operation that a server would take: it declares exactly the variables, and has exactly the fragments, that it uses. */
export interface Operation {
  readonly root: OperationDefinition;
  readonly fragments: Tree['fragments'];
  /** The markers that declared variables, by the names that they got. */
  readonly markers: ReadonlyMap<string, Variable>;
  /** The query was all this already. */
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

export function prepare(tree: Tree, root: OperationDefinition, options: IJsonToGraphQLOptions): Operation {
  if (!root.selections.length)
    throw new QueryError('INVALID_QUERY', 'Nothing is selected. Select a field.', [root.type]);
  if (needsNothing(tree, root))
    return { root, fragments: tree.fragments, markers: new Map(), isUnchanged: true };
  const usage = usageOf(root, tree.fragments, options);
  const names = nameMarkers(usage, root.variables);
  const markers = new Map<string, Variable>();
  names.forEach((name, marker) => markers.has(name) || markers.set(name, marker));
  const variables = new Map<string, string>();
  root.variables?.forEach((type, name) => usage.variables.has(name) && variables.set(name, type));
  markers.forEach(({ type }, name) => variables.set(name, type));
  for (const [name, path] of usage.variables) {
    if (!variables.has(name))
      throw new QueryError(
        'MISSING_VARIABLE',
        `$${name} is not declared. Add it to __variables, or use variable().`,
        path,
      );
  }

  const declare = <D extends Definition>(definition: D): D =>
    names.size
      ? (pass(options, root.type, () =>
          substitute(definition, (marker) =>
            isVariable(marker) ? new VariableType(names.get(marker)!) : marker,
          ),
        ) as D)
      : definition;
  const { directives, selections } = declare(root);
  const fragments = new Map<string, Definition>();
  usage.fragments.forEach((fragment, name) => fragments.set(name, declare(fragment)));
  return {
    root: { type: root.type, name: root.name, variables, directives, selections },
    fragments,
    markers,
    scalars: usage.scalars,
    isUnchanged:
      !names.size &&
      tree.roots.length === 1 &&
      variables.size === (root.variables?.size ?? 0) &&
      // Top-level fragments are put in their order of use, so that an operation has one text and one hash.
      [...tree.fragments].every(([name, { isObject }]) => isObject && fragments.has(name)),
  };
}

function needsNothing({ roots, fragments, references }: Tree, { variables }: Definition): boolean {
  if (roots.length > 1 || fragments.size || references?.size !== (variables?.size ?? 0)) return false;
  return [...references].every((name) => variables!.has(name));
}

/** The text that is sent for an operation that was read from `query` with these options. */
export function printOperation(
  { root, fragments, isUnchanged, scalars }: Operation,
  query: object,
  options: IJsonToGraphQLOptions,
): string {
  if (scalars) throw new QueryError('UNSUPPORTED', NEEDS_SCHEMA, scalars);
  return isUnchanged ? jsonToGraphQLQuery(query, options) : printTree({ roots: [root], fragments }, options);
}

/** Prints a tree that was read with these options. */
export function printTree(tree: Tree, options: IJsonToGraphQLOptions): string {
  // The read has left out what is ignored, and keys may since have been respelt.
  const ignores = options.ignoreFields ?? options.ignoreArgs;
  return jsonToGraphQLQuery(
    write(tree),
    ignores ? { ...options, ignoreFields: undefined, ignoreArgs: undefined } : options,
  );
}

/** Names depend on places alone, never on values, so the text stays the same. */
export function nameMarkers(
  { markers, variables }: Pick<Usage, 'markers' | 'variables'>,
  declared: Definition['variables'],
): Map<Variable, string> {
  const names = new Map<Variable, string>();
  if (!markers.size) return names;
  const owners = new Map<string, Variable | undefined>(
    Array.from(declared?.keys() ?? [], (name) => [name, undefined]),
  );
  const freeName = freeNames((name) => owners.has(name) || variables.has(name));

  // Names that were asked for come first. A marker that waits for its value shares the variable of its name.
  for (const [marker, path] of markers) {
    const { name, type } = marker;
    if (!name) continue;
    if (owners.has(name)) {
      if ('value' in marker) continue;
      const owner = owners.get(name);
      // Under a suffix, the value that is supplied for this name would never reach it.
      if ((owner?.type ?? declared?.get(name)) !== type) {
        throw new QueryError('CONFLICT', `$${name} has two different types. Rename one.`, path);
      }
    } else owners.set(name, marker);
    names.set(marker, name);
  }
  for (const [marker, path] of markers) {
    if (names.has(marker)) continue;
    const name = freeName(marker.name ?? lastKey(path));
    owners.set(name, marker);
    names.set(marker, name);
  }
  return new Map(Array.from(markers.keys(), (marker) => [marker, names.get(marker)!]));
}

function lastKey(path: Path): string {
  return path.filter((key) => typeof key === 'string').pop()!;
}
