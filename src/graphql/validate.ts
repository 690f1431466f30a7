import { validateSchema, type GraphQLSchema } from 'graphql';
import type { IJsonToGraphQLOptions } from '../notation/options';
import { findOperation, isOperation, prepare, type OperationDefinition } from '../request/operation';
import type { RequestOptions } from '../request/toRequest';
import { valuesOf } from '../request/variables';
import { asDefinition } from '../tree/fragments';
import { read } from '../tree/read';
import type { Places } from '../tree/Reader';
import type { Tree } from '../tree/types';
import { usageOf } from '../tree/usage';
import { QueryError } from '../walk/QueryError';
import { faultsOf } from './faults';
import { lift } from './lift';
import { fromGraphQLError } from './located';
import { allRules, liftingRules } from './rules';

/** Every fault that graphql-js finds in a query object. If there is none, whatever else keeps it from being sent. */
export function validate(schema: GraphQLSchema, query: object, options: IJsonToGraphQLOptions): QueryError[] {
  checkSchema(schema);
  try {
    const places: Places = new Map();
    const tree = read(query, options, places);
    const roots = tree.roots.map(asDefinition);
    if (!roots.length || roots[0]!.type === 'selection') findOperation(tree);
    const definitions = [...new Set([...roots, ...tree.fragments.values()])];
    const faults = faultsOf(
      schema,
      { query, definitions, places },
      allRules(roots[0]!.type === 'fragment'),
      options,
    );
    if (!faults.length) for (const root of roots.filter(isOperation)) rehearse(schema, tree, root, options);
    return faults;
  } catch (error) {
    if (error instanceof QueryError) return [error];
    throw error;
  }
}

/** In graphql-js's words, the first fault that keeps the operation's literals from being lifted. */
export function explain(
  schema: GraphQLSchema,
  query: object,
  options: RequestOptions,
): QueryError | undefined {
  checkSchema(schema);
  const places: Places = new Map();
  const tree = read(query, options, places);
  const root = findOperation(tree, options.operationName);
  const definitions = [root, ...usageOf(root, tree.fragments, options).fragments.values()];
  return faultsOf(schema, { query, definitions, places }, liftingRules(), options)[0];
}

/** Does what `toRequest` does, but for the variables whose values are still to come. */
function rehearse(
  schema: GraphQLSchema,
  tree: Tree,
  root: OperationDefinition,
  options: IJsonToGraphQLOptions,
): void {
  const operation = prepare(tree, root, options);
  lift(schema, operation, options);
  const held = [...operation.markers].filter(([, marker]) => 'value' in marker);
  const variables = new Map(held.map(([name, { type }]) => [name, type]));
  valuesOf({ ...operation, root: { ...root, variables } }, undefined, options);
}

function checkSchema(schema: GraphQLSchema): void {
  const [fault] = validateSchema(schema);
  if (fault) throw fromGraphQLError('INVALID_SCHEMA', fault);
}
