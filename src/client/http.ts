import { sha256 } from '../request/sha256';
import type { Request } from '../request/toRequest';
import { isObject } from '../walk/objects';
import { refuseOption, type ClientOptions, type HeaderList } from './options';
import { accept, ResponseError, type Answer } from './ResponseError';
import { sleep, within } from './signals';

type Send = (request: Request, isQuery: boolean, signal?: AbortSignal) => Promise<Answer>;

const RETRIED = [429, 502, 503, 504];
/** If a server asks for a longer wait, the caller had better know than hang. */
const LONGEST_WAIT = 60_000;

/** Speaks https://graphql.github.io/graphql-over-http/draft, and Apollo's automatic persisted queries. */
export function http({ url, headers, fetch: custom, timeout, retries = 0, persisted }: ClientOptions): Send {
  /** One HTTP request. It gives a network failure instead of throwing it, as the only kind worth a retry. */
  async function post(body: string, signal?: AbortSignal): Promise<Answer | { failure: unknown }> {
    const init = {
      method: 'POST',
      headers: withDefaults((await (typeof headers === 'function' ? headers() : headers)) ?? {}),
      body,
      // To follow one would send a mutation again, and carry the headers to whatever origin it names.
      redirect: 'manual' as const,
      signal,
    };
    let response, parsed: unknown;
    let text = '';
    try {
      // The caller has been told that this failed, so it must not go out late.
      if (signal?.aborted) throw signal.reason;
      response = await (custom ?? fetch)(String(url), init);
      text = await response.text();
    } catch (failure) {
      // An HTTP error stays one even if its body is cut off.
      if (!response || response.status < 300 || signal?.aborted) return { failure };
    }
    try {
      parsed = JSON.parse(text);
    } catch {
      // `accept` reports it.
    }
    return accept(parsed, response.status, waitOf(response.headers.get('retry-after')));
  }

  return async (request, isQuery, signal) => {
    // A mutation goes as text at once: a hash that the server does not know would take a second request.
    let extensions = isQuery &&
      persisted && {
        ...(request as { extensions?: object }).extensions,
        persistedQuery: { version: 1, sha256Hash: await sha256(request.query) },
      };
    let isHashOnly = !!extensions;

    for (let retried = 0; ;) {
      const body = JSON.stringify(
        extensions ? { ...request, query: isHashOnly ? undefined : request.query, extensions } : request,
      );
      let failure, wait;
      try {
        const outcome = await within(signal, timeout, (own) => post(body, own));
        if ('status' in outcome) return outcome;
        ({ failure } = outcome);
      } catch (error) {
        if (!(error instanceof ResponseError)) throw error;
        if (extensions && says(error, /^Persisted_?Query_?Not_?Supported$/i)) {
          persisted = extensions = false;
          continue;
        }
        if (isHashOnly && says(error, /^Persisted_?Query_?Not_?Found$/i)) {
          isHashOnly = false;
          continue;
        }
        wait = error.retryAfter;
        if (!RETRIED.includes(error.status) || (wait ?? 0) > LONGEST_WAIT) throw error;
        failure = error;
      }
      if (!isQuery || retried >= retries) throw failure;
      // The jitter keeps clients that failed together from coming back together.
      await sleep(Math.max(wait ?? 0, Math.min(200 * 2 ** retried++, 1e4) * (1 + Math.random() / 2)), signal);
    }
  };
}

/** `new Headers` would check and merge as well, but it is slow, and its errors quote the value. */
function withDefaults(given: HeaderList): Record<string, string> {
  const headers: Record<string, string> = {
    accept: 'application/graphql-response+json, application/json;q=0.9',
    'content-type': 'application/json',
  };
  const refuse = (): never =>
    refuseOption('headers', 'an object of valid names and strings, without line breaks');
  if (!isObject(given)) refuse();
  for (const pair of Symbol.iterator in given ? (given as Headers) : Object.entries(given)) {
    const [name, value] = Array.isArray(pair) && pair.length === 2 ? pair : refuse();
    if (value == null) continue;
    // A promise, for one, would be sent as the text "[object Promise]".
    const text = Object(value) === value ? refuse() : String(value).trim();
    if (!/^[\w!#$%&'*+.^`|~-]+$/.test(name) || /[^\t -~\x80-\xff]/.test(text)) refuse();
    headers[name.toLowerCase()] = text;
  }
  return headers;
}

/** `Retry-After` holds seconds or a date. Each form of date starts with a day's name and is in GMT, said or not. */
function waitOf(header: string | null): number | undefined {
  if (!header) return undefined;
  const wait = /^[a-z]/i.test(header)
    ? Math.max(Date.parse(header.replace(/( GMT)?$/, ' GMT')) - Date.now(), 0)
    : Number(header) * 1000;
  return wait >= 0 ? wait : undefined;
}

/** Servers name these faults in the message, in the code or in both. */
function says({ errors }: ResponseError, fault: RegExp): boolean {
  return errors.some(
    ({ message, extensions }) => fault.test(message) || fault.test(extensions?.code as string),
  );
}
