import type { GraphQLSchema } from 'graphql';
import type { InputType } from '../form/input/InputType';
import type { IJsonToGraphQLOptions } from '../notation/options';
import { variable, type Variable } from '../notation/variable';
import { findOperation, prepare, printOperation, type Operation } from '../request/operation';
import { requestOf, type Request, type RequestOptions } from '../request/toRequest';
import { valuesOf } from '../request/variables';
import { read } from '../tree/read';
import { substitute } from '../tree/substitute';
import type { Definition } from '../tree/types';
import { write } from '../tree/write';
import { walkUnder } from '../walk/Cursor';
import type { Limits } from '../walk/limits';
import { setKey } from '../walk/objects';
import type { QueryError } from '../walk/QueryError';
import { filterFields, type FilterFieldsOptions } from './filterFields';
import { inputType, type InputTypeOptions } from './inputType';
import { lift, type Lifted } from './lift';
import { bindLists, type Lists } from './lists/bindLists';
import { Misfit } from './misfit';
import { prune, type PruneOptions } from './prune/prune';
import { pruneInput } from './prune/pruneInput';
import { readSchema } from './readSchema';
import { explain, validate } from './validate';

/** The functions that know a schema. They need no `this`. */
export interface WithSchema extends Lists {
  readonly schema: GraphQLSchema;
  /** As the plain `toRequest`, but it expands `__scalars` and sends every literal argument as a variable. */
  readonly toRequest: (query: object, options?: RequestOptions) => Request;
  /** The same as a query object with `variable` markers, for `toDocument`, `batch` and `persist`. */
  readonly lift: <const Q extends object>(query: Q, options?: Omit<RequestOptions, 'variables'>) => Q;
  /** Every fault that a server would find, at its path in the object. It is empty if there is none. */
  readonly validate: (query: object, options?: IJsonToGraphQLOptions) => QueryError[];
  /**
   * Removes the selections that the schema lacks, and what is then empty or unused. Arguments and directives stay.
   *
   * @example
   * withSchema('type Query { wind: Int }').prune({ query: { wind: true, tide: { height: true } } });
   * // { query: { wind: true } }
   */
  readonly prune: (query: object, options?: PruneOptions) => Record<string, unknown>;
  /**
   * Copies a value without the keys that its input type lacks, at any depth. Never use it on a filter, which would
   * match more rows without one of its conditions.
   *
   * @example
   * withSchema('input BoatInput { name: String }').pruneInput('BoatInput', { id: 7, name: 'Tern' });
   * // { name: 'Tern' }
   */
  readonly pruneInput: <Input = Record<string, unknown>>(
    typeName: string,
    value: unknown,
    limits?: Limits,
  ) => Input;
  /**
   * An input type as plain data, for `toInput` of plainql/form.
   *
   * @example
   * toInput({ id: 7, crew: '3' }, withSchema('input BoatInput { crew: Int }').input('BoatInput'));
   * // { crew: 3 }
   */
  readonly input: <Value = Record<string, unknown>>(
    typeName: string,
    options?: InputTypeOptions,
  ) => InputType<Value>;
  /** The `fields` of plainql/filter for an object type. */
  readonly filterFields: (typeName: string, options?: FilterFieldsOptions) => ReturnType<typeof filterFields>;
}

/**
 * Binds functions to a schema: a GraphQLSchema, SDL as text or parsed, or the answer to an introspection query.
 *
 * @example
 * const { toRequest } = withSchema('enum Rig { KETCH } type Query { count(rig: Rig): Int }');
 * toRequest({ query: { count: { __args: { rig: 'KETCH' } } } });
 * // { query: 'query ($count_rig: Rig) { count (rig: $count_rig) }', variables: { count_rig: 'KETCH' } }
 */
export function withSchema(source: GraphQLSchema | string | object): WithSchema {
  const schema = readSchema(source);

  function lifted(query: object, options: RequestOptions): [Operation, Lifted] {
    const tree = read(query, options);
    const before = prepare(tree, findOperation(tree, options.operationName), options);
    try {
      return [before, lift(schema, before, options)];
    } catch (error) {
      throw (error instanceof Misfit && explain(schema, query, options)) || error;
    }
  }

  return {
    schema,
    toRequest(query, options) {
      options ??= {};
      const [before, { operation, values }] = lifted(query, options);
      // What was a literal stays what it was: no supplied value reaches it.
      const variables = valuesOf(before, options.variables, options);
      values.forEach((value, name) => setKey(variables, name, value));
      return requestOf(operation, printOperation(operation, query, options), variables);
    },
    lift: (query, options) => withMarkers(lifted(query, options ?? {})[1], options ?? {}) as typeof query,
    validate: (query, options) => validate(schema, query, options ?? {}),
    prune: (query, options) => prune(schema, query, options ?? {}),
    pruneInput: <Input>(typeName: string, value: unknown, limits?: Limits) =>
      pruneInput(schema, typeName, value, limits ?? {}) as Input,
    input: <Value>(typeName: string, options?: InputTypeOptions) =>
      inputType(schema, typeName, options ?? {}) as InputType<Value>,
    ...bindLists(schema),
    filterFields: (typeName, options) => filterFields(schema, typeName, options ?? {}),
  };
}

/** The operation as a query object in which every variable that has a value carries it. */
function withMarkers({ operation, values }: Lifted, options: IJsonToGraphQLOptions): object {
  const { root, fragments } = operation;
  const markers = new Map<string, Variable>();
  const variables = new Map<string, string>();
  for (const [name, type] of root.variables!) {
    const own = operation.markers.get(name);
    if (own || values.has(name))
      markers.set(name, Object.assign(variable(type, values.get(name), name), own, { name }));
    else variables.set(name, type);
  }
  const mark = (definition: Definition): Definition =>
    walkUnder(root.type, options, (cursor) =>
      substitute(cursor, definition, (item) => markers.get(item.value as string) ?? item),
    );
  return write({
    roots: [mark({ ...root, variables })],
    fragments: new Map(Array.from(fragments, ([name, fragment]) => [name, mark(fragment)])),
  });
}
