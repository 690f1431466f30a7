import { hasFile } from '../request/hasFile';
import type { Request } from '../request/toRequest';
import { classOf } from '../walk/objects';
import { QueryError } from '../walk/QueryError';
import type { Subscriptions } from './options';
import { accept, readReply, resultOf } from './reply';
import { ResponseError } from './ResponseError';
import { onAbort } from './signals';

/** The result of each event, in order. Events that come while the consumer is busy wait their turn. */
export async function* subscribe(
  subscriptions: Subscriptions,
  request: Request,
  signal: AbortSignal,
  full: boolean | undefined,
): AsyncGenerator<unknown> {
  if (hasFile(request.variables))
    throw new QueryError('UNSUPPORTED', 'A subscription cannot carry a file. Upload it with request.', [
      'variables',
    ]);
  // `shift` would move a long backlog once for each event. So they are reversed a batch at a time, and popped.
  let arrived: unknown[] = [];
  let due: unknown[] = [];
  let end: { error: unknown } | true | undefined;
  let wake: (() => void) | undefined;

  const unsubscribe = subscriptions.subscribe(request, {
    next(result) {
      arrived.push(result);
      wake?.();
    },
    error(error) {
      end ??= { error };
      wake?.();
    },
    complete() {
      end ??= true;
      wake?.();
    },
  });
  // This is not in a `finally`, which would run only once the consumer asks for more.
  onAbort(signal, () => {
    unsubscribe();
    wake?.();
  });

  while (!signal.aborted) {
    if (due.length) yield resultOf(readReply(due.pop()), full);
    else if (arrived.length) [due, arrived] = [arrived.reverse(), []];
    else if (end === true) return;
    else if (end) fail(end.error);
    else await new Promise<void>((resolve) => (wake = resolve));
  }
}

/** A transport fails with GraphQL errors, an error that holds an HTTP response, any other error, or a socket's event. */
function fail(error: unknown): never {
  if (Array.isArray(error)) accept(readReply({ errors: error }));
  const { response, code, reason, message } = Object(error) as Partial<CloseEvent & Error> & {
    response?: Response;
  };
  if (response?.status) accept(readReply(undefined, { status: response.status }));
  if (classOf(error) === 'Error') throw error;
  // The event is left behind, because it leads to its socket and on to the headers that opened it.
  throw new ResponseError(
    `The connection closed: ${[code, reason, message].filter(Boolean).join(' ') || 'no reason given'}`,
  );
}
