import type { Request, RequestOptions } from '../request/toRequest';
import { hasOwn, isObject, isRecord, type RawObject } from '../walk/objects';
import { QueryError } from '../walk/QueryError';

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

export interface ClientOptions extends HttpOptions {
  url: string | URL;
  /** The default is the global one, as it is at the time of each request. */
  fetch?: Fetch;
  /** The milliseconds that one HTTP request may take, from asking for its headers to the end of the body. */
  timeout?: number;
  /** How often a query is sent again after a network failure, 429, 502, 503 or 504. The default is 0. */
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

type Rule = readonly [fits: (value: unknown) => unknown, expected: string];

const FUNCTION: Rule = [(value) => typeof value === 'function', 'a function'];
// Beyond 2^31 milliseconds, a timer fires at once.
const DURATION: Rule = [
  (value) => typeof value === 'number' && value > 0 && value < 2 ** 31,
  'milliseconds, above 0 and below 2^31',
];

const HEADERS: Rule = [(value) => Object(value) === value, 'an object or a function'];
const METHOD: Rule = [(value) => value === 'GET' || value === 'POST', '"GET" or "POST"'];
const INIT: Rule = [
  (value) =>
    isRecord(value) && ['method', 'headers', 'body', 'signal'].every((key) => value[key] === undefined),
  'an object without a body, and give method, headers and signal beside it',
];

const RULES: Record<keyof ClientOptions, Rule> = {
  url: [
    // fetch refuses credentials, and quotes them as it does.
    (value) =>
      (typeof value === 'string' || value instanceof URL) && /^(?!\w+:\/\/[^/?#]*@)./.test(String(value)),
    'a URL without credentials',
  ],
  headers: HEADERS,
  init: INIT,
  method: METHOD,
  fetch: FUNCTION,
  timeout: DURATION,
  retries: [(value) => Number.isInteger(value) && (value as number) >= 0, 'a whole number from 0'],
  persisted: [(value) => typeof value === 'boolean' || value === 'only', 'true, false or "only"'],
  subscriptions: [(value) => (value as RawObject | null)?.subscribe, 'a graphql-ws or graphql-sse client'],
  toRequest: FUNCTION,
};

export function checkOptions(options: ClientOptions): void {
  check('url', options?.url, RULES.url);
  for (const [name, value] of Object.entries(options)) {
    if (!hasOwn(RULES, name)) refuseOption(name, `one of ${Object.keys(RULES).join(', ')}`);
    if (value !== undefined) check(name, value, RULES[name as keyof ClientOptions]);
  }
}

export function checkInterval(interval: unknown): number {
  if (interval !== 0) check('interval', interval, DURATION);
  return interval as number;
}

const CALL_RULES: Record<Exclude<keyof CallOptions, keyof RequestOptions>, Rule> = {
  headers: HEADERS,
  init: INIT,
  method: METHOD,
  signal: [(value) => !value || (isObject(value) && 'aborted' in value), 'an AbortSignal'],
  full: [(value) => typeof value === 'boolean', 'true or false'],
};

const REQUEST_KEYS =
  /^(variables|operationName|pretty|ignore(Fields|Args)|includeFalsyKeys|undefinedArgs|unsafeRawText|max(Depth|Nodes))$/;

/** Gives a call's signal. It refuses unknown keys, which are often variables that would otherwise not be sent. */
export function checkCall(options: CallOptions | undefined, own?: string): AbortSignal | undefined {
  for (const [name, value] of Object.entries(options ?? {})) {
    if (name === own || REQUEST_KEYS.test(name)) continue;
    if (!hasOwn(CALL_RULES, name))
      refuseOption(name, `variables, ${Object.keys(CALL_RULES).join(', ')} or an option of toRequest`);
    if (value !== undefined) check(name, value, CALL_RULES[name as keyof typeof CALL_RULES]);
  }
  return options?.signal;
}

/** A subscription's transport has its own connection, which these options would never reach. */
export function refuseHttpOptions(options: CallOptions | undefined): void {
  for (const name of ['headers', 'init', 'method'] as const)
    if (options?.[name] !== undefined)
      refuseOption(name, 'the options of your graphql-ws or graphql-sse client for a subscription');
}

export function checkRequest(request: Request): Request {
  return isRecord(request)
    ? request
    : refuseOption('toRequest', 'a function that returns the request itself');
}

/** It never quotes the value, which may be a secret. */
export function refuseOption(name: string, expected: string): never {
  throw new QueryError('INVALID_OPTION', `Use ${expected}.`, [name]);
}

function check(name: string, value: unknown, [fits, expected]: Rule): void {
  if (!fits(value)) refuseOption(name, expected);
}
