import {
  GraphQLError,
  Kind,
  validate,
  ValuesOfCorrectTypeRule,
  type ASTNode,
  type DocumentNode,
  type GraphQLSchema,
  type ValidationRule,
} from 'graphql';
import { strictOptions, type IJsonToGraphQLOptions } from '../notation/options';
import type { Places } from '../tree/Reader';
import type { Definition } from '../tree/types';
import { walk } from '../walk/Cursor';
import { hasKey, isObject } from '../walk/objects';
import type { Path, QueryError } from '../walk/QueryError';
import { astBuilder } from './astBuilder';
import { declareMarkers } from './declareMarkers';
import { fromGraphQLError } from './located';
import type { Rules } from './rules';

/** Some definitions of a query object, and where their parts stand in it. */
interface Subject {
  readonly query: object;
  readonly definitions: readonly Definition[];
  readonly places: Places;
}

/** What graphql-js's rules find, each fault at its path in the object, and in the object's order. */
export function faultsOf(
  schema: GraphQLSchema,
  { query, definitions, places }: Subject,
  rules: Rules,
  options: IJsonToGraphQLOptions,
): QueryError[] {
  const valueOptions = { ...strictOptions(options), ignoreArgs: options.ignoreArgs };
  function find(): QueryError[] {
    const builder = astBuilder(schema, places);
    const [document, values] = declareMarkers(schema, builder, definitions, valueOptions);
    const order = new Map(Array.from(builder.paths.keys(), (node, index) => [node, index]));
    const rank = (cause: GraphQLError): number => order.get(culprit(cause)!) ?? order.size;
    return [
      ...rules.flatMap(([code, list]) => run(schema, document, list).map((cause) => ({ code, cause }))),
      ...run(schema, values, [ValuesOfCorrectTypeRule]).map((cause) => ({
        code: 'INVALID_VALUE' as const,
        cause,
      })),
    ]
      .sort((a, b) => rank(a.cause) - rank(b.cause))
      .map(({ code, cause }) =>
        fromGraphQLError(code, cause, within(query, builder.paths.get(culprit(cause)!) ?? [])),
      );
  }
  // graphql-js recurses, and a walk turns an overflow of the stack into a QueryError.
  return walk(options, find);
}

function run(
  schema: GraphQLSchema,
  document: DocumentNode,
  rules: readonly ValidationRule[],
): readonly GraphQLError[] {
  try {
    return validate(schema, document, rules);
  } catch (error) {
    if (error instanceof GraphQLError) return [error];
    throw error;
  }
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
    if (!isObject(value) || !hasKey(value, `${key}`)) break;
    found.push(key);
    value = value[key];
  }
  return found;
}
