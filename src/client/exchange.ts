import type { Encoded } from './encode';
import { joinHeaders } from './headers';
import type { ClientOptions, HeaderList, HttpOptions } from './options';
import { readReply, type Reply } from './reply';

const ACCEPT = 'application/graphql-response+json, application/json;q=0.9';

/** One HTTP request. It gives a network failure instead of throwing it, as the only kind worth a retry. */
export async function exchange(
  client: Pick<ClientOptions, 'headers' | 'init' | 'fetch'>,
  call: HttpOptions,
  { url, method, body }: Encoded,
  signal: AbortSignal | undefined,
): Promise<Reply | { failure: unknown }> {
  const isJson = typeof body === 'string';
  const headers = joinHeaders(
    // Without a type, a GET spares a browser its preflight request.
    { accept: ACCEPT, 'content-type': isJson ? 'application/json' : null },
    await headersOf(client),
    await headersOf(call),
    // Only `fetch` knows the boundary that a form's type must name.
    body && !isJson ? { 'content-type': null } : undefined,
  );
  const custom = client.fetch;
  // `fetch` would call a string text/plain, but leaves bytes without a type.
  const isUntyped = isJson && !custom && !('content-type' in headers);
  const init = {
    // To follow one would send a mutation again, and carry the headers to whatever origin it names.
    redirect: 'manual' as const,
    ...initOf(client),
    ...initOf(call),
    method,
    headers,
    body: isUntyped ? new TextEncoder().encode(body) : body,
    signal,
  };

  let response;
  let text = '';
  try {
    // The caller has been told that this failed, so it must not go out late.
    if (signal?.aborted) return { failure: signal.reason };
    response = await (custom ?? fetch)(url, init);
    text = await response.text();
  } catch (failure) {
    // An HTTP error stays one even if its body is cut off.
    if (!response || response.status < 300 || signal?.aborted) return { failure };
  }
  return readReply(parseJson(text), response);
}

function headersOf({ headers }: HttpOptions): HeaderList | undefined | PromiseLike<HeaderList | undefined> {
  return typeof headers === 'function' ? headers() : headers;
}

/** A key that is `undefined` says nothing, and so replaces nothing. */
function initOf({ init }: HttpOptions): object | undefined {
  return init && Object.fromEntries(Object.entries(init).filter(([, value]) => value !== undefined));
}

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}
