import type { Request, RequestOptions } from '../request/toRequest';
import { hasOwn, isObject, isRecord, type RawObject } from '../walk/objects';
import { QueryError } from '../walk/QueryError';

/** A header whose value is `null` or `undefined` is not sent. */
export type HeaderList =
  Readonly<Record<string, string | null | undefined>> | Iterable<readonly string[]> | Headers;

/** As much of `fetch` as the client uses, so that any implementation fits. */
type Fetch = (
  url: string,
  init: {
    method: string;
    headers: Record<string, string>;
    body: string;
    redirect: 'manual';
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

export interface ClientOptions {
  url: string | URL;
  /** A function is called for each HTTP request, retries included, so it can renew a token. */
  headers?: HeaderList | (() => HeaderList | undefined | PromiseLike<HeaderList | undefined>);
  /** The default is the global one, as it is at the time of each request. */
  fetch?: Fetch;
  /** The milliseconds that one HTTP request may take, from asking for its headers to the end of the body. */
  timeout?: number;
  /** How often a query is sent again after a network failure, 429, 502, 503 or 504. The default is 0. */
  retries?: number;
  /** Sends a query's hash, and its text only if the server does not know that. */
  persisted?: boolean;
  /** A client of graphql-ws or graphql-sse, for `subscribe`. */
  subscriptions?: Subscriptions;
  /** Makes the requests. `withSchema(schema).toRequest` fits. */
  toRequest?: (query: object, options?: RequestOptions) => Request;
}

/** The options of one call: those of `toRequest`, and a signal. */
export interface CallOptions extends RequestOptions {
  signal?: AbortSignal;
}

type Rule = readonly [fits: (value: unknown) => unknown, expected: string];

const FUNCTION: Rule = [(value) => typeof value === 'function', 'a function'];
// Beyond 2^31 milliseconds, a timer fires at once.
const DURATION: Rule = [
  (value) => typeof value === 'number' && value > 0 && value < 2 ** 31,
  'milliseconds, above 0 and below 2^31',
];

const RULES: Record<keyof ClientOptions, Rule> = {
  url: [
    // fetch refuses credentials, and quotes them as it does.
    (value) =>
      (typeof value === 'string' || value instanceof URL) && /^(?!\w+:\/\/[^/?#]*@)./.test(String(value)),
    'a URL without credentials',
  ],
  headers: [(value) => Object(value) === value, 'an object or a function'],
  fetch: FUNCTION,
  timeout: DURATION,
  retries: [(value) => Number.isInteger(value) && (value as number) >= 0, 'a whole number from 0'],
  persisted: [(value) => typeof value === 'boolean', 'true or false'],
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

const CALL_KEYS =
  /^(variables|signal|operationName|pretty|ignore(Fields|Args)|includeFalsyKeys|undefinedArgs|unsafeRawText|max(Depth|Nodes))$/;

/** Gives a call's signal. It refuses unknown keys, which are often variables that would otherwise not be sent. */
export function checkCall(options: CallOptions | undefined, own?: string): AbortSignal | undefined {
  for (const name of Object.keys(options ?? {}))
    if (name !== own && !CALL_KEYS.test(name))
      refuseOption(name, 'variables, signal or an option of toRequest');
  const signal = options?.signal;
  if (signal && !(isObject(signal) && 'aborted' in signal)) refuseOption('signal', 'an AbortSignal');
  return signal;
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
