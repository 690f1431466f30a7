import { sha256 } from '../request/sha256';
import type { Request } from '../request/toRequest';
import { encode, type Payload } from './encode';
import { exchange } from './exchange';
import type { CallOptions, ClientOptions } from './options';
import type { Reply } from './reply';
import { sleep, within } from './signals';

/** Gives the last reply, good or bad. */
type Send = (request: Request, isQuery: boolean, call: CallOptions) => Promise<Reply>;

const RETRIED = [429, 502, 503, 504];
/** If a server asks for a longer wait, the caller had better know than hang. */
const LONGEST_WAIT = 60_000;

/** Speaks https://graphql.github.io/graphql-over-http/draft, and Apollo's protocol of persisted queries. */
export function http(settings: ClientOptions): Send {
  const { url, headers, init, fetch, timeout, retries = 0 } = settings;
  const client = { url, headers, init, fetch, method: settings.method };
  let { persisted } = settings;

  return async (request, isQuery, call) => {
    const { signal, method = client.method } = call;
    // A mutation goes as text at once if it may: a hash that the server does not know would take a second request.
    const isAutomatic = persisted === true && isQuery;
    const hashed = isAutomatic || persisted === 'only' ? await withHash(request) : undefined;
    let payload: Payload = hashed ? { ...hashed, query: undefined } : request;

    for (let retried = 0; ;) {
      const encoded = encode(String(url), payload, isQuery && method === 'GET');
      const outcome = await within(signal, timeout, (own) => exchange(client, call, encoded, own));
      const isLast = !isQuery || retried >= retries;
      let wait = 0;
      if ('failure' in outcome) {
        if (isLast) throw outcome.failure;
      } else if (isAutomatic && payload !== request && says(outcome, /^Persisted_?Query_?Not_?Supported$/i)) {
        persisted = false;
        payload = request;
        continue;
      } else if (
        isAutomatic &&
        payload.query === undefined &&
        says(outcome, /^Persisted_?Query_?Not_?Found$/i)
      ) {
        payload = { ...payload, query: request.query };
        continue;
      } else {
        wait = outcome.answer.retryAfter ?? 0;
        if (isLast || !RETRIED.includes(outcome.answer.status) || wait > LONGEST_WAIT) return outcome;
      }
      // The jitter keeps clients that failed together from coming back together.
      await sleep(Math.max(wait, Math.min(200 * 2 ** retried++, 1e4) * (1 + Math.random() / 2)), signal);
    }
  };
}

/** A request that also names its text by the hash, as `persist` does in its manifest. */
export async function withHash(request: Request & Payload): Promise<Request & Payload> {
  const persistedQuery = { version: 1, sha256Hash: await sha256(request.query) };
  return { ...request, extensions: { ...request.extensions, persistedQuery } };
}

/** Servers name these faults in the message, in the code or in both. */
function says({ answer }: Reply, fault: RegExp): boolean {
  return answer.errors.some(
    ({ message, extensions }) => fault.test(message) || fault.test(extensions?.code as string),
  );
}
