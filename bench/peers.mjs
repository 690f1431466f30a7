// Other ways to get a query's text. Each takes the parsed query, makes its own input from it, and gives the task to time.
import assert from 'node:assert/strict';
import * as web from '@0no-co/graphql.web';
import builder from 'gql-query-builder';
import { Kind, parse, print, valueFromASTUntyped, visit } from 'graphql';
import typed from 'typed-graphqlify';

export const PEERS = {
  'graphql-js': (document) => checked(document, () => print(document)),
  'graphql.web': (document) => checked(document, () => web.print(document)),
  'typed-graphqlify': typedGraphqlify,
  'gql-query-builder': gqlQueryBuilder,
};

function checked(document, task) {
  assert.equal(print(parse(task())), print(document));
  return task;
}

const byName = (nodes, map) => Object.fromEntries(nodes.map((node) => [node.name.value, map(node.value)]));

/** Its strings are quoted while the input is made, so that work is not timed. */
function typedGraphqlify(document) {
  function value(node) {
    if (node.kind === Kind.OBJECT) return byName(node.fields, value);
    if (node.kind === Kind.LIST) return node.values.map(value);
    if (node.kind === Kind.STRING) return typed.rawString(node.value);
    return node.kind === Kind.ENUM || node.kind === Kind.VARIABLE ? print(node) : valueFromASTUntyped(node);
  }
  function selection(node) {
    const body = node.selectionSet ? selections(node) : typed.types.string;
    if (node.kind === Kind.INLINE_FRAGMENT) return typed.on(node.typeCondition.name.value, body);
    const key = node.alias ? typed.alias(node.alias.value, node.name.value) : node.name.value;
    return { [key]: node.arguments.length ? typed.params(byName(node.arguments, value), body) : body };
  }
  const selections = (node) => Object.assign({}, ...node.selectionSet.selections.map(selection));

  const [root] = document.definitions;
  const head = root.name ? [`${root.name.value}(${root.variableDefinitions.map(print)})`] : [];
  const input = selections(root);
  return checked(document, () => typed[root.operation](...head, input).toString());
}

/**
 * It cannot write a value into a query, so it gives none of these queries: every argument becomes a variable.
 * The task is the same request in that form, with the JSON of its variables.
 */
function gqlQueryBuilder(document) {
  let count = 0;
  function variable({ name, value }) {
    return value.kind === Kind.VARIABLE
      ? [value.name.value, { name: name.value, type: 'String' }]
      : [`v${count++}`, { name: name.value, type: 'Input', value: plainValue(value) }];
  }
  function selection(node) {
    const fields = node.selectionSet?.selections.map(selection) ?? [];
    if (node.typeCondition) return { operation: node.typeCondition.name.value, fields, fragment: true };
    const operation = node.alias ? `${node.alias.value}: ${node.name.value}` : node.name.value;
    if (!node.arguments.length) return fields.length ? { [operation]: fields } : operation;
    return { operation, fields, variables: Object.fromEntries(node.arguments.map(variable)) };
  }

  const [root] = document.definitions;
  const input = root.selectionSet.selections.map(selection);
  const build = () => builder[root.operation](input, null, root.name && { operationName: root.name.value });
  assert.equal(withValues(parse(build().query), build().variables), withValues(document, {}));
  return () => {
    const { query, variables } = build();
    return query + JSON.stringify(variables);
  };
}

/** A value as `JSON.parse` would give it. */
function plainValue(node, variables) {
  return JSON.parse(JSON.stringify(valueFromASTUntyped(node, variables)) ?? 'null');
}

/** A document's text with each argument as JSON, whether it stands in the text or in a variable that has a value. */
function withValues(document, variables) {
  const isOpen = ({ kind, name }) => kind === Kind.VARIABLE && variables[name.value] === undefined;
  const asJson = (value) => ({ kind: Kind.STRING, value: JSON.stringify(plainValue(value, variables)) });
  return print(
    visit(document, {
      VariableDefinition: () => null,
      Argument: (node) => (isOpen(node.value) ? node : { ...node, value: asJson(node.value) }),
    }),
  );
}
