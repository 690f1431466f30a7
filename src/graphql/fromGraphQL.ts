import {
  Kind,
  print,
  visit,
  type ASTNode,
  type DefinitionNode,
  type DirectiveNode,
  type DocumentNode,
  type ExecutableDefinitionNode,
  type SelectionNode,
  type SelectionSetNode,
  type Source,
  type VariableDefinitionNode,
} from 'graphql';
import { VARIABLE } from '../notation/keyForms';
import { mapItems } from '../notation/objects';
import { describe } from '../walk/describe';
import { QueryError } from '../walk/QueryError';
import { signature } from '../notation/tree/signature';
import { limitsOf, pass } from '../notation/tree/traverse';
import type { Definition, Directive, Limits, Selection } from '../notation/tree/types';
import { write } from '../notation/tree/write';
import { jsonToGraphQLQuery } from '../print/jsonToGraphQLQuery';
import { fromArguments } from './fromArguments';
import { failAt } from './located';
import { readDocument } from './readDocument';

/**
 * Turns GraphQL text, or a parsed document, into a query object that prints back to the same meaning.
 *
 * @throws {QueryError} whose `cause` is graphql-js's error, with the place in the text.
 * @example
 * fromGraphQL('query Fleet { ours: boats(first: 5) { name } }');
 * // { query: { __name: 'Fleet', ours: { __aliasFor: 'boats', __args: { first: 5 }, name: true } } }
 */
export function fromGraphQL(input: string | Source | DocumentNode, limits?: Limits): Record<string, unknown> {
  const options = limitsOf(limits);
  const { definitions } = readDocument(input, options);
  const roots: Definition[] = [];
  const fragments = new Map<string, Definition>();
  try {
    pass(options, undefined, () => {
      for (const node of definitions) {
        const definition = readDefinition(node);
        const known = definition.type === 'fragment' && fragments.get(definition.name!);
        // Documents that are put together from parts often repeat a fragment.
        if (known && signature(known) !== signature(definition))
          failAt(node, 'CONFLICT', `Two different fragments are named ${describe(known.name)}. Rename one.`);
        if (definition.type === 'fragment') fragments.set(definition.name!, definition);
        else roots.push(definition);
      }
    });
  } catch (error) {
    if (!(error instanceof TypeError)) throw error;
    throw new QueryError('INVALID_QUERY', 'The document is malformed. Give what graphql-js parsed, or text.');
  }
  const query = write({ roots, fragments });
  // What is returned can be printed within the same limits, even from a document that no parser made.
  jsonToGraphQLQuery(query, options);
  return query;
}

function readDefinition(node: DefinitionNode): Definition {
  if (node.kind !== Kind.OPERATION_DEFINITION && node.kind !== Kind.FRAGMENT_DEFINITION)
    failAt(node, 'INVALID_QUERY', 'This defines a schema, not an operation or a fragment. Remove it.');
  if (node.kind === Kind.FRAGMENT_DEFINITION && node.variableDefinitions?.length)
    refuseFragmentArguments(node);
  const variables = new Map<string, string>();
  for (const item of node.variableDefinitions ?? []) {
    const name = item.variable.name.value;
    if (variables.has(name)) failAt(item, 'CONFLICT', `$${name} is declared twice. Remove one.`);
    variables.set(name, printVariableType(item));
  }
  if (hasQuotedIf(node))
    return {
      type: printHead(node) as Definition['type'],
      directives: [],
      selections: readSelections(node.selectionSet),
    };
  return {
    type: node.kind === Kind.OPERATION_DEFINITION ? node.operation : 'fragment',
    name: node.name?.value,
    typeName: node.kind === Kind.FRAGMENT_DEFINITION ? node.typeCondition.name.value : undefined,
    variables,
    directives: readDirectives(node),
    selections: readSelections(node.selectionSet),
  };
}

function printVariableType({ type, defaultValue, directives = [] }: VariableDefinitionNode): string {
  const value = defaultValue ? [`= ${printPlain(defaultValue)}`] : [];
  return [print(type), ...value, ...directives.map(printPlain)].join(' ');
}

function readSelections({ selections }: SelectionSetNode): Selection[] {
  return mapItems(selections, (node) => readSelection(node as SelectionNode));
}

function readSelection(node: SelectionNode): Selection {
  if (hasQuotedIf(node)) {
    const key = printHead(node);
    const selections =
      'selectionSet' in node && node.selectionSet ? readSelections(node.selectionSet) : undefined;
    return { kind: 'field', key, name: key, args: undefined, directives: [], selections };
  }
  const directives = readDirectives(node);
  if (node.kind === Kind.FRAGMENT_SPREAD) {
    if ((node as { arguments?: readonly unknown[] }).arguments?.length) refuseFragmentArguments(node);
    return { kind: 'spread', name: node.name.value, directives };
  }
  if (node.kind === Kind.INLINE_FRAGMENT) {
    const typeName = node.typeCondition?.name.value;
    return { kind: 'inline', typeName, directives, selections: readSelections(node.selectionSet) };
  }
  return {
    kind: 'field',
    key: (node.alias ?? node.name).value,
    name: node.name.value,
    args: fromArguments(node.arguments),
    directives,
    selections: node.selectionSet && readSelections(node.selectionSet),
  };
}

/** Under `__directives` the string in `if: "$x"` would be the variable, so such a node is spelt out in its key. */
function hasQuotedIf({ directives = [] }: ExecutableDefinitionNode | SelectionNode): boolean {
  return directives
    .flatMap((directive) => directive.arguments ?? [])
    .some(
      ({ name, value }) => name.value === 'if' && value.kind === Kind.STRING && VARIABLE.test(value.value),
    );
}

function printHead(node: ExecutableDefinitionNode | SelectionNode): string {
  const head = { ...node, selectionSet: { kind: Kind.SELECTION_SET, selections: [] } } as ASTNode;
  // graphql 17 prints the empty braces, and 16 does not.
  return printPlain(head).replace(/\{\}$/, '').trim();
}

/** Prints without descriptions, and with strings quoted as the printer quotes them: twins must look alike. */
function printPlain(node: ASTNode): string {
  return print(
    visit(node, {
      StringValue: { leave: (text, key) => (key === 'description' ? null : { ...text, block: false }) },
    }),
  );
}

function readDirectives({ directives = [] }: { directives?: readonly DirectiveNode[] }): Directive[] {
  return directives.map((node) => ({ name: node.name.value, args: fromArguments(node.arguments) }));
}

function refuseFragmentArguments(node: ExecutableDefinitionNode | SelectionNode): never {
  failAt(node, 'UNSUPPORTED', "The notation has no fragment arguments. Use the operation's variables.");
}
