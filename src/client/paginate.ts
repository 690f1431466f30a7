import { VariableType } from '../notation/markers';
import type { Operation } from '../request/operation';
import type { RequestOptions } from '../request/toRequest';
import { valuesOf } from '../request/variables';
import { usageOf } from '../tree/usage';
import { write } from '../tree/write';
import { ownValue } from '../walk/objects';
import { QueryError } from '../walk/QueryError';
import { findConnection } from './connection';
import type { CallOptions } from './options';
import { accept, resultOf, type Reply } from './reply';
import { ResponseError, type Answer } from './ResponseError';

// https://relay.dev/graphql/connections.htm
const FORWARD = ['after', 'hasNextPage', 'endCursor'] as const;
const BACKWARD = ['before', 'hasPreviousPage', 'startCursor'] as const;

/**
 * The data of each page. `issues (first: 9) { id }` is sent as
 * `issues (first: 9, after: $after) { id pageInfo { hasNextPage endCursor } }`.
 *
 * @param mayLift whether `ask` may know the cursor's type, and so turn a literal into a variable itself.
 */
export async function* paginate(
  operation: Operation,
  path: string,
  options: CallOptions,
  mayLift: boolean,
  ask: (query: object, options: RequestOptions) => Promise<Reply>,
): AsyncGenerator<unknown> {
  const { root, fragments } = operation;
  const { keys, args, infoKey, edit } = findConnection(operation, path, options);
  const values = valuesOf(operation, options.variables, options);
  const valueOf = (arg: unknown): unknown =>
    arg instanceof VariableType ? ownValue(values, arg.value) : arg;
  const typeOf = (arg: unknown): string | undefined =>
    arg instanceof VariableType ? root.variables!.get(arg.value) : undefined;
  const has = (key: string): boolean =>
    valueOf(args[key]) === undefined
      ? /=(?!\s*null\b)/.test(typeOf(args[key]) ?? '')
      : valueOf(args[key]) !== null;
  const [key, moreKey, cursorKey] =
    !has('first') && (has('last') || (has('before') && !has('after'))) ? BACKWARD : FORWARD;

  const given = args[key];
  let type = typeOf(given) ?? (mayLift ? undefined : 'String');
  let name = given instanceof VariableType ? given.value : key;
  // A variable that is used elsewhere too must keep its value there.
  const used = usageOf(edit({ [key]: null }, []), fragments, options).variables;
  while (used.has(name)) name += '_';

  async function page(cursor: unknown): Promise<Reply> {
    const value = type ? new VariableType(name) : cursor;
    const edited = edit(value === undefined ? {} : { [key]: value }, [moreKey, cursorKey]);
    const variables = type ? new Map(root.variables).set(name, type) : root.variables;
    const reply = await ask(write({ roots: [{ ...edited, variables }], fragments }), {
      ...options,
      // The read has left out what is ignored, and what is added must stay.
      ignoreFields: undefined,
      ignoreArgs: undefined,
      variables: { ...values, [name]: cursor },
    });
    return accept(reply, options.full);
  }

  let cursor = valueOf(given);
  const seen = new Set([JSON.stringify(cursor)]);
  let reply = await page(cursor).catch((error: unknown) => {
    // String is a guess. PostGraphile, for one, calls the type Cursor, and a literal fits any.
    const isRefused =
      error instanceof ResponseError &&
      !error.data &&
      error.status < 429 &&
      error.errors.some(({ message }) => new RegExp(`[$'"\`]${name}\\b`).test(message));
    if (!isRefused || !type || typeOf(given)) throw error;
    type = undefined;
    return page(cursor);
  });

  for (;;) {
    const { answer, fault } = reply;
    const connection = keys.reduce(step, answer.data);
    const info = step(connection, infoKey);
    const hasMore = step(info, moreKey);
    cursor = step(info, cursorKey);
    // To end here would pass a part of the pages off as all of them.
    if (connection == null && isLost(answer, keys)) throw new ResponseError(fault!, answer);
    if (connection != null && typeof hasMore !== 'boolean')
      throw new ResponseError(`${path} has no pageInfo.${moreKey}.`, answer);
    if (hasMore && (cursor == null || seen.has(JSON.stringify(cursor))))
      throw new ResponseError(`${path} has more pages, but its cursor does not advance.`, answer);
    seen.add(JSON.stringify(cursor));
    yield resultOf(reply, options.full);
    if (!hasMore) return;
    reply = await page(cursor);
  }

  function step(parent: unknown, child: string): unknown {
    if (Array.isArray(parent))
      throw new QueryError('INVALID_QUERY', 'The path meets a list. Name one connection.', [
        root.type,
        ...keys,
      ]);
    return ownValue(parent, child);
  }
}

/** Whether an error accounts for the null on the way to the connection. It does if it arose there, or below. */
function isLost({ data, errors }: Answer, keys: readonly string[]): boolean {
  const way = keys.filter((_, index) => keys.slice(0, index).reduce<unknown>(ownValue, data) != null);
  return errors.some(({ path }) => !path || way.every((key, index) => path[index] === key));
}
