import { sha256 } from '../request/sha256';
import type { Request } from '../request/toRequest';
import { encode, type Payload } from './encode';
import { exchange } from './exchange';
import { readHeaders } from './headers';
import type { CallOptions, ClientOptions, HttpOptions } from './options';
import type { Reply } from './reply';
import { backOff, hasCode, isBusy, waitAskedBy } from './retries';
import { sleep, within } from './signals';

/** Sends one of a call's requests, and gives the last reply, good or bad. */
type Send = (request: Request, isQuery: boolean) => Promise<Reply>;

/** If a server asks for a longer wait, the caller had better know than hang. */
const LONGEST_WAIT = 60_000;

const HASH_NOT_SUPPORTED = /^Persisted_?Query_?Not_?Supported$/i;
const HASH_NOT_FOUND = /^Persisted_?Query_?Not_?Found$/i;

/** Speaks https://graphql.github.io/graphql-over-http/draft, and Apollo's protocol of persisted queries. */
export function http(settings: ClientOptions): (options: CallOptions) => Send {
  const { url, headers, init, fetch, timeout, retries = 0 } = settings;
  // The client's headers may change between requests, but an iterator can be read only once.
  const isIterator = typeof (headers as Partial<Iterator<unknown>> | undefined)?.next === 'function';
  const client = {
    headers: isIterator ? copyOf(headers) : headers,
    init,
    fetch,
    method: settings.method,
  };
  let { persisted } = settings;

  async function send(call: CallOptions, request: Request, isQuery: boolean): Promise<Reply> {
    const { signal, method = client.method } = call;
    // A mutation goes as text at once if it may: a hash that the server does not know would take a second request.
    const isAutomatic = persisted === true && isQuery;
    const hashed = isAutomatic || persisted === 'only' ? await withHash(request) : undefined;
    let payload: Payload = hashed ? { ...hashed, query: undefined } : request;

    let retried = 0;
    for (;;) {
      const encoded = encode(String(url), payload, isQuery && method === 'GET');
      const outcome = await within(signal, timeout, (own) => exchange(client, call, encoded, own));
      const isLast = !isQuery || retried >= retries;
      let wait = 0;
      if ('failure' in outcome) {
        if (isLast) throw outcome.failure;
      } else if (isAutomatic && payload !== request && says(outcome, HASH_NOT_SUPPORTED)) {
        persisted = false;
        payload = request;
        continue;
      } else if (isAutomatic && payload.query === undefined && says(outcome, HASH_NOT_FOUND)) {
        payload = { ...payload, query: request.query };
        continue;
      } else {
        wait = waitAskedBy(outcome.answer);
        if (isLast || !isBusy(outcome.answer) || wait > LONGEST_WAIT) return outcome;
      }
      await sleep(Math.max(wait, backOff(retried)), signal);
      retried++;
    }
  }

  return ({ signal, method, headers, init }) => {
    // The caller may change these objects for the next call, before this one is sent.
    const call = { signal, method, headers: copyOf(headers), init: init && { ...init } };
    return (request, isQuery) => send(call, request, isQuery);
  };
}

/** A function or a promise has no headers to copy yet. */
function copyOf(headers: HttpOptions['headers']): HttpOptions['headers'] {
  const isPromise = typeof (headers as Partial<PromiseLike<unknown>> | undefined)?.then === 'function';
  return typeof headers === 'object' && !isPromise ? readHeaders(headers) : headers;
}

/** A request that also names its text by the hash, as `persist` does in its manifest. */
export async function withHash(request: Request & Payload): Promise<Request & Payload> {
  const persistedQuery = { version: 1, sha256Hash: await sha256(request.query) };
  return { ...request, extensions: { ...request.extensions, persistedQuery } };
}

/** Servers name these faults in the message, in the code or in both. */
function says({ answer }: Reply, fault: RegExp): boolean {
  return answer.errors.some((error) => fault.test(error.message) || hasCode(error, fault));
}
