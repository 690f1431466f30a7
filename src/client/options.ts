import type { IJsonToGraphQLOptions } from '../notation/options';
import type { Request, RequestOptions } from '../request/toRequest';

/** A header whose value is `null` or `undefined` is not sent. */
export type HeaderList =
  | Readonly<Record<string, string | null | undefined>>
  | Iterable<readonly (string | null | undefined)[]>
  | Headers;

/** As much of `fetch` as the client uses, so that any implementation fits. */
type Fetch = (
  url: string,
  init: {
    method: string;
    headers: Record<string, string>;
    /** JSON as a string. It is absent in a GET, and `FormData` if there are files. */
    // eslint-disable-next-line @typescript-eslint/no-explicit-any -- a `fetch` that expects a string must still fit
    body: any;
    redirect: 'manual' | 'follow' | 'error';
    signal?: AbortSignal;
  },
) => Promise<{ status: number; headers: { get(name: string): string | null }; text(): Promise<string> }>;

/** What the clients of graphql-ws and graphql-sse have in common. */
export interface Subscriptions {
  subscribe(
    request: Request,
    sink: { next(result: unknown): void; error(error: unknown): void; complete(): void },
  ): () => void;
}

/** The client sets the other options of `fetch` itself. */
type FetchOptions = Omit<RequestInit, 'method' | 'headers' | 'body' | 'signal'>;

/** What both a client and one of its calls can say of HTTP. The call has the last word. */
export interface HttpOptions {
  /** A function is called for each HTTP request, retries included, so it can renew a token. */
  headers?: HeaderList | (() => HeaderList | undefined | PromiseLike<HeaderList | undefined>);
  /** Further options of `fetch`, such as `credentials`, `cache`, or one that only your runtime knows. */
  init?: FetchOptions | (FetchOptions & Record<string, unknown>);
  /** How queries are sent. The default is POST, which mutations always use. */
  method?: 'GET' | 'POST';
}

/** The options of printing, such as `ignoreFields`, hold for each call that does not give its own. */
export interface ClientOptions extends HttpOptions, IJsonToGraphQLOptions {
  url: string | URL;
  /** The default is the global one, as it is at the time of each request. */
  fetch?: Fetch;
  /** The milliseconds that one HTTP request may take, from asking for its headers to the end of the body. */
  timeout?: number;
  /** How often a query is sent again after a network failure, or when the server is busy. The default is 0. */
  retries?: number;
  /**
   * `true` sends a query's hash, and its text only if the server does not know that. `'only'` sends nothing but the
   * hash of any operation, for a server that has the manifest of `persist`.
   */
  persisted?: boolean | 'only';
  /** A client of graphql-ws or graphql-sse, for `subscribe`. */
  subscriptions?: Subscriptions;
  /** Makes the requests. `withSchema(schema).toRequest` fits. */
  toRequest?: (query: object, options?: RequestOptions) => Request;
}

/** The options of one call. */
export interface CallOptions extends RequestOptions, HttpOptions {
  signal?: AbortSignal;
  full?: boolean;
}

/** The options of `send`. */
export interface SendOptions extends Pick<
  ClientOptions,
  'headers' | 'init' | 'fetch' | 'timeout' | 'maxDepth' | 'maxNodes'
> {
  signal?: AbortSignal;
  /** Gives `{ data, errors, extensions, status, headers }` in place of the data, also when the data is partial. */
  full?: boolean;
}
