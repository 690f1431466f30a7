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
import { isVariableText } from '../notation/names';
import { strictOptions } from '../notation/options';
import { jsonToGraphQLQuery } from '../print/jsonToGraphQLQuery';
import { createSignature } from '../tree/signature';
import type { Definition, Directive, Selection } from '../tree/types';
import { write } from '../tree/write';
import { mapItems } from '../walk/copy';
import { walk, type Cursor } from '../walk/Cursor';
import { describe } from '../walk/describe';
import type { Limits } from '../walk/limits';
import { QueryError } from '../walk/QueryError';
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
  const options = strictOptions(limits);
  const { definitions } = readDocument(input, options);
  const roots: Definition[] = [];
  const fragments = new Map<string, Definition>();
  try {
    walk(options, (cursor) => {
      const signature = createSignature(cursor);
      for (const node of definitions) {
        const definition = readDefinition(cursor, node);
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

function readDefinition(cursor: Cursor, node: DefinitionNode): Definition {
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
      selections: readSelections(cursor, node.selectionSet),
    };
  return {
    type: node.kind === Kind.OPERATION_DEFINITION ? node.operation : 'fragment',
    name: node.name?.value,
    typeName: node.kind === Kind.FRAGMENT_DEFINITION ? node.typeCondition.name.value : undefined,
    variables,
    directives: readDirectives(cursor, node),
    selections: readSelections(cursor, node.selectionSet),
  };
}

function printVariableType({ type, defaultValue, directives = [] }: VariableDefinitionNode): string {
  const value = defaultValue ? [`= ${printPlain(defaultValue)}`] : [];
  return [print(type), ...value, ...directives.map(printPlain)].join(' ');
}

function readSelections(cursor: Cursor, { selections }: SelectionSetNode): Selection[] {
  return mapItems(cursor, selections, (node) => readSelection(cursor, node));
}

function readSelection(cursor: Cursor, node: SelectionNode): Selection {
  if (hasQuotedIf(node)) {
    const key = printHead(node);
    const selections =
      'selectionSet' in node && node.selectionSet ? readSelections(cursor, node.selectionSet) : undefined;
    return { kind: 'field', key, name: key, args: undefined, directives: [], selections };
  }
  const directives = readDirectives(cursor, node);
  if (node.kind === Kind.FRAGMENT_SPREAD) {
    if ((node as { arguments?: readonly unknown[] }).arguments?.length) refuseFragmentArguments(node);
    return { kind: 'spread', name: node.name.value, directives };
  }
  if (node.kind === Kind.INLINE_FRAGMENT) {
    const typeName = node.typeCondition?.name.value;
    return { kind: 'inline', typeName, directives, selections: readSelections(cursor, node.selectionSet) };
  }
  return {
    kind: 'field',
    key: (node.alias ?? node.name).value,
    name: node.name.value,
    args: fromArguments(cursor, node.arguments),
    directives,
    selections: node.selectionSet && readSelections(cursor, node.selectionSet),
  };
}

/** Under `__directives` the string in `if: "$x"` would be the variable, so such a node is spelt out in its key. */
function hasQuotedIf({ directives = [] }: ExecutableDefinitionNode | SelectionNode): boolean {
  return directives
    .flatMap((directive) => directive.arguments ?? [])
    .some(
      ({ name, value }) => name.value === 'if' && value.kind === Kind.STRING && isVariableText(value.value),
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

function readDirectives(
  cursor: Cursor,
  { directives = [] }: { directives?: readonly DirectiveNode[] },
): Directive[] {
  return directives.map((node) => ({ name: node.name.value, args: fromArguments(cursor, node.arguments) }));
}

function refuseFragmentArguments(node: ExecutableDefinitionNode | SelectionNode): never {
  failAt(node, 'UNSUPPORTED', "The notation has no fragment arguments. Use the operation's variables.");
}
