import {
  type GraphQLError,
  Kind,
  validate as validateDocument,
  validateSchema,
  ValuesOfCorrectTypeRule,
  type ASTNode,
  type DocumentNode,
  type GraphQLSchema,
  type ValidationRule,
} from 'graphql';
import { hasOwn, isObject } from '../notation/objects';
import type { IJsonToGraphQLOptions } from '../notation/options';
import { QueryError, type Path, type QueryErrorCode } from '../notation/QueryError';
import { asDefinition } from '../notation/tree/fragments';
import { withPlaces } from '../notation/tree/places';
import { read } from '../notation/tree/read';
import { pass } from '../notation/tree/traverse';
import { findOperation } from '../request/operation';
import { valueOptions } from '../request/variables';
import { astBuilder } from './astBuilder';
import { declareMarkers } from './declareMarkers';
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
  const [document, values] = pass(options, undefined, () => declareMarkers(schema, builder, definitions));
  const order = new Map(Array.from(builder.paths.keys(), (node, index) => [node, index]));
  const run = (code: QueryErrorCode, part: DocumentNode, rules: readonly ValidationRule[]): Fault[] =>
    validateDocument(schema, part, rules).map((cause) => ({ code, cause, node: culprit(cause) }));
  const faults = [
    ...rulesByCode(roots[0]!.type === 'fragment').flatMap(([code, rules]) => run(code, document, rules)),
    ...run('INVALID_VALUE', values, [ValuesOfCorrectTypeRule]),
  ]
    .sort((a, b) => (order.get(a.node!) ?? order.size) - (order.get(b.node!) ?? order.size))
    .map(({ code, cause, node }) =>
      fromGraphQLError(code, cause, within(query, builder.paths.get(node!) ?? [])),
    );
  const gaps = builder.gaps.filter(([key]) => {
    // What is in a fragment falls under the rule of any operation beside it.
    const own = roots.filter((root) => places.get(root)?.[0] === key);
    return (own.length ? own : roots).some((root) => valueOptions(root, options).undefinedArgs === 'error');
  });
  const message = 'undefined is not safe to leave out here. Use a value, or set undefinedArgs: "omit".';
  return [...gaps.map((path) => new QueryError('UNDEFINED_VALUE', message, within(query, path))), ...faults];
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
