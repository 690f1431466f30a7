import {
  Kind,
  visit,
  type ASTNode,
  type DefinitionNode,
  type FragmentDefinitionNode,
  type OperationDefinitionNode,
} from 'graphql';
import { definitionsWithLoans, queryOf, type QueryFile } from './input/QueryFile';
import type { Finding } from './validateFile';

/** Apollo Client answers a selection with this directive itself, and leaves it out of what it sends. */
export const LOCAL = 'client';

/** The faults that need no schema, and so are faults in a local part too. */
const WITHOUT_SCHEMA =
  /^(Unknown fragment|Cannot spread fragment|(Variable|Fragment) "[$\w]+" is (not defined|never used)|This anonymous)/;

/**
 * The parts of some files that no server sees: the selections under `@client`, the fragments and variables that only
 * those use, and the operations that have nothing else.
 */
export class LocalParts {
  private readonly nodes = new Set<ASTNode>();
  private readonly fragments: Set<string>;
  private readonly queries = new Map<QueryFile, object>();

  constructor(files: readonly QueryFile[]) {
    const definitions = [...new Set(files.flatMap(definitionsWithLoans))];
    this.fragments = localFragments(definitions);
    for (const definition of definitions) {
      if (isFragment(definition) && this.fragments.has(definition.name.value)) this.add(definition);
      else visit(definition, { enter: (node) => (isLocal(node) ? this.add(node) : undefined) });
    }
  }

  /** Whether a finding only says that the server's schema does not know a local part. */
  explains(finding: Finding): boolean {
    const { file, cause, nodes = [], path } = finding;
    if (WITHOUT_SCHEMA.test(cause)) return false;
    if (nodes.some((node) => this.nodes.has(node))) return true;
    if (path && this.isOnPath(this.queryOf(file), path)) return true;
    const operations = file.definitions.filter((node) => node.kind === Kind.OPERATION_DEFINITION);
    const typeName = /^Unknown type "(\w+)"/.exec(cause)?.[1];
    if (typeName) return isTypeOfLocalVariables(typeName, operations, file);
    const operationType = /^The (\w+) operation is not supported/.exec(cause)?.[1];
    const unsupported = operations.filter(({ operation }) => String(operation) === operationType);
    return unsupported.length > 0 && unsupported.every((node) => node.selectionSet.selections.every(isLocal));
  }

  /** A plain-data file with the fragments that it borrows, since a path may lead into those. */
  private queryOf(file: QueryFile): object | undefined {
    try {
      const query = this.queries.get(file) ?? queryOf(file);
      this.queries.set(file, query);
      return query;
    } catch {
      // That a fragment cannot be borrowed is the very finding.
      return undefined;
    }
  }

  /** Notes a node with all that is in it, and tells `visit` to go no further. */
  private add(root: ASTNode): false {
    visit(root, { enter: (node) => void this.nodes.add(node) });
    return false;
  }

  /** Whether a path in a query object leads through a local selection or fragment. */
  private isOnPath(query: unknown, path: readonly (string | number)[]): boolean {
    let value = query;
    for (const key of path) {
      const head = String(key).replace(/"(\\.|[^"\\])*"/g, '');
      value = entryOf(value, key);
      const fragment = /^\s*fragment\s+(\w+)/.exec(head)?.[1] ?? fragmentObjectName(value);
      const hasDirective = [entryOf(value, '__directives')].flat().some((item) => entryOf(item, LOCAL));
      if (hasDirective || head.match(/@\w+/g)?.includes(`@${LOCAL}`)) return true;
      if (typeof fragment === 'string' && this.fragments.has(fragment)) return true;
    }
    return false;
  }
}

/** The names of the fragments that are spread, but only in local parts. */
function localFragments(definitions: readonly DefinitionNode[]): Set<string> {
  const fragments = definitions.filter(isFragment);
  const spread = usedBy(definitions, fragments, true);
  const roots = definitions.filter((node) => !isFragment(node) || !spread.has(node.name.value));
  const sent = usedBy(roots, fragments, false);
  return new Set([...usedBy(roots, fragments, true)].filter((name) => !sent.has(name)));
}

/** Whether a type is that of a variable which only local parts use, and the file names it for nothing that is sent. */
function isTypeOfLocalVariables(
  typeName: string,
  operations: readonly OperationDefinitionNode[],
  file: QueryFile,
): boolean {
  const fragments = definitionsWithLoans(file).filter(isFragment);
  const areSent = operations.flatMap((operation) => {
    const sent = usedBy([operation], fragments, false);
    return (operation.variableDefinitions ?? []).flatMap(({ variable, type }) => {
      while (type.kind !== Kind.NAMED_TYPE) type = type.type;
      return type.name.value === typeName ? sent.has(`$${variable.name.value}`) : [];
    });
  });
  return areSent.length > 0 && !areSent.includes(true);
}

/** The fragments and variables that some definitions use, through their fragments too, as `Name` and `$name`. */
function usedBy(
  roots: readonly DefinitionNode[],
  fragments: readonly FragmentDefinitionNode[],
  withLocalParts: boolean,
): Set<string> {
  const used = new Set<string>();
  const definitions = new Set(roots);
  for (const definition of definitions) {
    visit(definition, {
      enter(node) {
        if (node.kind === Kind.VARIABLE_DEFINITION || (!withLocalParts && isLocal(node))) return false;
        if (node.kind === Kind.VARIABLE) used.add(`$${node.name.value}`);
        if (node.kind === Kind.FRAGMENT_SPREAD && !used.has(node.name.value)) {
          used.add(node.name.value);
          for (const fragment of fragments)
            if (fragment.name.value === node.name.value) definitions.add(fragment);
        }
        return undefined;
      },
    });
  }
  return used;
}

function isLocal(node: ASTNode): boolean {
  return 'directives' in node && !!node.directives?.some(({ name }) => name.value === LOCAL);
}

function isFragment(node: DefinitionNode): node is FragmentDefinitionNode {
  return node.kind === Kind.FRAGMENT_DEFINITION;
}

function fragmentObjectName(value: unknown): unknown {
  return entryOf(value, '__typeName') && entryOf(value, '__name');
}

function entryOf(value: unknown, key: string | number): unknown {
  return (value as Record<string | number, unknown> | null | undefined)?.[key];
}
