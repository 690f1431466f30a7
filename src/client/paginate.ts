import type { Operation } from '../request/operation';
import { ownValue, type RawObject } from '../walk/objects';
import { QueryError } from '../walk/QueryError';
import type { CallOptions } from './options';
import { planPages, type Plan } from './planPages';
import { accept, resultOf, textOf, type Reply } from './reply';
import { ResponseError, type Answer } from './ResponseError';

/** How the pages are asked for. */
export interface Sender {
  /** Sends the caller's query as it is, with these values. */
  readonly own: (variables: RawObject) => Promise<Reply>;
  /** Sends another query. It is absent if the server knows only the caller's. */
  readonly other: ((query: object, options: CallOptions) => Promise<Reply>) | undefined;
  /** Whether `other` may know the cursor's type, and so turn a literal into a variable itself. */
  readonly mayLift: boolean;
}

/** A reply, and what it says of the connection. */
interface Page {
  readonly reply: Reply;
  readonly isThere: boolean;
  readonly hasMore: unknown;
  readonly cursor: unknown;
}

/** The result of each page of the connection at a path. */
export async function* paginate(
  operation: Operation,
  path: string,
  options: CallOptions,
  { own, other, mayLift }: Sender,
): AsyncGenerator<unknown> {
  const plan = planPages(operation, path, options);
  const { keys, name } = plan;
  const [argument, moreField, cursorField] = plan.direction;
  let isOwn = plan.isComplete;
  let type = plan.type ?? (mayLift ? undefined : 'String');

  async function ask(cursor: unknown, isFirst: boolean): Promise<Page> {
    const variables = cursor === undefined ? plan.values : { ...plan.values, [name]: cursor };
    if (isOwn) {
      const page = read(await own(variables), plan.ownPlaces);
      // A directive or a type condition may have kept the query's pageInfo out of the answer.
      const isMissing = page.hasMore === undefined || (page.hasMore && page.cursor === undefined);
      if (!page.isThere || !isMissing || !other) return page;
      isOwn = false;
    }
    if (!other) {
      const needs = `a variable of its own for ${argument}, and select pageInfo { ${moreField} ${cursorField} }`;
      refuse(`With persisted: "only", the query cannot be changed. Give this field ${needs}.`);
    }
    // The read has left out what is ignored, and what is added must stay.
    const rest = { ...options, ignoreFields: undefined, ignoreArgs: undefined, variables };
    const reply = await other(plan.complete(type, cursor), rest);
    // String is a guess. PostGraphile, for one, calls the type Cursor, and a literal fits any.
    if (!isFirst || !type || plan.type || !refusesVariable(reply.answer, name))
      return read(reply, plan.addedPlaces);
    type = undefined;
    return ask(cursor, false);
  }

  function read(reply: Reply, placesOf: Plan['ownPlaces']): Page {
    const connection = keys.reduce(step, accept(reply, options.full).answer.data);
    const valueOf = (field: string): unknown =>
      placesOf(field)
        .map((place) => place.reduce(step, connection))
        .find((value) => value !== undefined);
    return { reply, isThere: connection != null, hasMore: valueOf(moreField), cursor: valueOf(cursorField) };
  }

  function step(parent: unknown, key: string): unknown {
    return Array.isArray(parent)
      ? refuse('The path meets a list. Name one connection.')
      : ownValue(parent, key);
  }

  function refuse(message: string): never {
    throw new QueryError('INVALID_QUERY', message, [operation.root.type, ...keys]);
  }

  const seen = new Set([textOf(plan.start)]);
  let page = await ask(plan.start, true);
  for (;;) {
    const { reply, isThere, hasMore, cursor } = page;
    const { answer, fault } = reply;
    // To end here would pass a part of the pages off as all of them.
    if (!isThere && isLost(answer, keys)) throw new ResponseError(fault!, answer);
    if (isThere && typeof hasMore !== 'boolean')
      throw new ResponseError(`${path} has no pageInfo.${moreField}.`, answer);
    if (hasMore && (cursor == null || seen.has(textOf(cursor))))
      throw new ResponseError(`${path} has more pages, but its cursor does not advance.`, answer);
    seen.add(textOf(cursor));
    yield resultOf(reply, options.full);
    if (!hasMore) return;
    page = await ask(cursor, false);
  }
}

function refusesVariable({ data, status, errors }: Answer, name: string): boolean {
  return !data && status < 429 && errors.some(({ message }) => new RegExp(`[$'"\`]${name}\\b`).test(message));
}

/** Whether an error accounts for the null on the way to the connection. It does if it arose there, or below. */
function isLost({ data, errors }: Answer, keys: readonly string[]): boolean {
  const way = keys.filter((_, index) => keys.slice(0, index).reduce<unknown>(ownValue, data) != null);
  return errors.some(({ path }) => !path || way.every((key, index) => path[index] === key));
}
