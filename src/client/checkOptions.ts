import type { IJsonToGraphQLOptions } from '../notation/options';
import type { Request, RequestOptions } from '../request/toRequest';
import { hasOwn, isObject, isRecord, type RawObject } from '../walk/objects';
import { QueryError } from '../walk/QueryError';
import type { CallOptions, ClientOptions, SendOptions } from './options';

type Rule = readonly [fits: (value: unknown) => unknown, expected: string];

const ADDRESS: Rule = [
  // fetch refuses credentials, and quotes them as it does.
  (value) =>
    (typeof value === 'string' || value instanceof URL) && /^(?!\w+:\/\/[^/?#]*@)./.test(String(value)),
  'a URL without credentials',
];
const BOOLEAN: Rule = [(value) => typeof value === 'boolean', 'true or false'];
// Beyond 2^31 milliseconds, a timer fires at once.
const DURATION: Rule = [
  (value) => typeof value === 'number' && value > 0 && value < 2 ** 31,
  'milliseconds, above 0 and below 2^31',
];
const FUNCTION: Rule = [(value) => typeof value === 'function', 'a function'];
const HEADERS: Rule = [(value) => Object(value) === value, 'an object or a function'];
const INIT: Rule = [
  (value) =>
    isRecord(value) && ['method', 'headers', 'body', 'signal'].every((key) => value[key] === undefined),
  'an object without method, headers, body or signal',
];
const LIMIT: Rule = [(value) => Number(value) >= 0, 'a number'];
const METHOD: Rule = [(value) => value === 'GET' || value === 'POST', '"GET" or "POST"'];
const NAMES: Rule = [(value) => Array.isArray(value), 'an array'];
const SIGNAL: Rule = [(value) => !value || (isObject(value) && 'aborted' in value), 'an AbortSignal'];

const SEND_RULES: Record<keyof SendOptions, Rule> = {
  headers: HEADERS,
  init: INIT,
  fetch: FUNCTION,
  timeout: DURATION,
  signal: SIGNAL,
  full: BOOLEAN,
  maxDepth: LIMIT,
  maxNodes: LIMIT,
};

const CLIENT_RULES: Record<Exclude<keyof ClientOptions, keyof IJsonToGraphQLOptions>, Rule> = {
  url: ADDRESS,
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

const PRINTING_RULES: Record<keyof IJsonToGraphQLOptions, Rule> = {
  pretty: BOOLEAN,
  ignoreFields: NAMES,
  ignoreArgs: NAMES,
  includeFalsyKeys: BOOLEAN,
  undefinedArgs: [(value) => value === 'omit' || value === 'error', '"omit" or "error"'],
  unsafeRawText: BOOLEAN,
  maxDepth: LIMIT,
  maxNodes: LIMIT,
};

const CALL_RULES: Record<Exclude<keyof CallOptions, keyof RequestOptions>, Rule> = {
  headers: HEADERS,
  init: INIT,
  method: METHOD,
  signal: SIGNAL,
  full: BOOLEAN,
};

export function checkSendOptions(url: unknown, options: SendOptions): void {
  check('url', url, ADDRESS);
  checkEach(options, SEND_RULES);
}

export function checkClientOptions(options: ClientOptions): void {
  check('url', options?.url, ADDRESS);
  checkEach(options, { ...CLIENT_RULES, ...PRINTING_RULES });
}

export function isPrintingOption(name: string): boolean {
  return hasOwn(PRINTING_RULES, name);
}

/** Gives a call's signal. It refuses unknown keys, which are often variables that would otherwise not be sent. */
export function checkCall(options: CallOptions | undefined, own?: string): AbortSignal | undefined {
  for (const [name, value] of Object.entries(options ?? {})) {
    // `toRequest` checks its own options.
    if (name === own || name === 'variables' || name === 'operationName' || isPrintingOption(name)) continue;
    if (!hasOwn(CALL_RULES, name))
      refuseOption(name, `variables, ${Object.keys(CALL_RULES).join(', ')} or an option of toRequest`);
    if (value !== undefined) check(name, value, CALL_RULES[name as keyof typeof CALL_RULES]);
  }
  return options?.signal;
}

export function checkInterval(interval: unknown): number {
  if (interval !== 0) check('interval', interval, DURATION);
  return interval as number;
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

function checkEach(options: object, rules: Readonly<Record<string, Rule>>): void {
  for (const [name, value] of Object.entries(options)) {
    if (!hasOwn(rules, name)) refuseOption(name, `one of ${Object.keys(rules).join(', ')}`);
    if (value !== undefined) check(name, value, rules[name] as Rule);
  }
}

function check(name: string, value: unknown, [fits, expected]: Rule): void {
  if (!fits(value)) refuseOption(name, expected);
}
