import { VariableType } from '../notation/markers';
import type { Operation } from '../request/operation';
import type { RequestOptions } from '../request/toRequest';
import { valuesOf } from '../request/variables';
import { usageOf } from '../tree/usage';
import { write } from '../tree/write';
import { ownValue, type RawObject } from '../walk/objects';
import { findConnection, type Places } from './connection';

// https://relay.dev/graphql/connections.htm
const FORWARD = ['after', 'hasNextPage', 'endCursor'] as const;
const BACKWARD = ['before', 'hasPreviousPage', 'startCursor'] as const;

/** What a query says of the pages of one connection, and how it is completed if that is too little. */
export interface Plan {
  /** The response keys that lead to the connection. */
  readonly keys: readonly string[];
  readonly direction: typeof FORWARD | typeof BACKWARD;
  /** The cursor of the first page. */
  readonly start: unknown;
  /** The name of the cursor's variable. */
  readonly name: string;
  /** Its type, if the query declares one. */
  readonly type: string | undefined;
  readonly values: RawObject;
  /** Whether the query has that variable for the cursor alone, and the `pageInfo` that it needs. */
  readonly isComplete: boolean;
  readonly ownPlaces: Places;
  readonly addedPlaces: Places;
  /**
   * Turns `issues (first: 9) { id }` into `issues (first: 9, after: $after) { id pageInfo { hasNextPage endCursor } }`.
   * Without a type, the cursor is a literal.
   */
  readonly complete: (type: string | undefined, cursor: unknown) => object;
}

export function planPages(operation: Operation, path: string, options: RequestOptions): Plan {
  const { root, fragments } = operation;
  const { keys, twins, ownPlaces, addedPlaces, edit } = findConnection(operation, path, options);
  const args = twins[0]!.args ?? {};
  const values = valuesOf(operation, options.variables, options);
  const valueOf = (arg: unknown): unknown =>
    arg instanceof VariableType ? ownValue(values, arg.value) : arg;
  const typeOf = (arg: unknown): string | undefined =>
    arg instanceof VariableType ? root.variables!.get(arg.value) : undefined;
  const has = (key: string): boolean =>
    valueOf(args[key]) === undefined
      ? /=(?!\s*null\b)/.test(typeOf(args[key]) ?? '')
      : valueOf(args[key]) !== null;
  const direction = !has('first') && (has('last') || (has('before') && !has('after'))) ? BACKWARD : FORWARD;
  const [key, ...info] = direction;

  const given = args[key];
  let name = given instanceof VariableType ? given.value : key;
  // A variable that is used elsewhere too must keep its value there.
  const used = usageOf(edit({ [key]: null }, []), fragments, options).variables;
  while (used.has(name)) name += '_';
  const isComplete =
    twins.every(({ args }) => args?.[key] instanceof VariableType && args[key].value === name) &&
    info.every((field) => ownPlaces(field).length);

  function complete(type: string | undefined, cursor: unknown): object {
    const value = type ? new VariableType(name) : cursor;
    const edited = edit(value === undefined ? {} : { [key]: value }, info);
    const variables = type ? new Map(root.variables).set(name, type) : root.variables;
    return write({ roots: [{ ...edited, variables }], fragments });
  }

  const [start, type] = [valueOf(given), typeOf(given)];
  return { keys, direction, start, name, type, values, isComplete, ownPlaces, addedPlaces, complete };
}
