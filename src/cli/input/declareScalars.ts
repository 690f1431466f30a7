import {
  concatAST,
  isTypeDefinitionNode,
  isTypeExtensionNode,
  parse,
  visit,
  type DocumentNode,
} from 'graphql';

/** AppSync has these built in, and refuses a schema that declares them. */
const APPSYNC_SCALARS = [
  'AWSDate',
  'AWSDateTime',
  'AWSEmail',
  'AWSIPAddress',
  'AWSJSON',
  'AWSPhone',
  'AWSTime',
  'AWSTimestamp',
  'AWSURL',
];

/** Declares the scalars that SDL takes for granted: those of AppSync, and those that the user has `named` as scalars. */
export function declareScalars(document: DocumentNode, named: readonly string[]): DocumentNode {
  const missing = new Set<string>();
  visit(document, {
    NamedType({ name: { value } }) {
      if (APPSYNC_SCALARS.includes(value) || named.includes(value)) missing.add(value);
    },
  });
  // One list of AppSync's scalars may serve several schemas. Any other name that the schema lacks is a misspelling.
  for (const name of named) if (APPSYNC_SCALARS.includes(name)) missing.add(name);
  for (const node of document.definitions)
    if (isTypeDefinitionNode(node) || isTypeExtensionNode(node)) missing.delete(node.name.value);
  return concatAST([document, ...[...missing].map((name) => parse(`scalar ${name}`))]);
}
