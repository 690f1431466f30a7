import { findOperation, prepare, withReferences } from '../request/operation';
import { operationTypeOf } from '../request/operationType';
import { toRequest, type Request } from '../request/toRequest';
import { read } from '../tree/read';
import type { OperationType } from '../tree/types';
import { isRecord, ownValue } from '../walk/objects';
import { QueryError } from '../walk/QueryError';
import {
  checkCall,
  checkClientOptions,
  checkInterval,
  checkRequest,
  isPrintingOption,
  refuseHttpOptions,
  refuseOption,
} from './checkOptions';
import type { Client } from './Client';
import { http, withHash } from './http';
import type { CallOptions, ClientOptions } from './options';
import { paginate, type Sender } from './paginate';
import { resultOf } from './reply';
import { sleep, stoppable } from './signals';
import { subscribe } from './subscribe';

/**
 * Makes a client over `fetch`. It has no cache.
 *
 * @example
 * const fetch = async () => Response.json({ data: { boat: { name: 'Tern' } } });
 * createClient({ url: '/graphql', fetch }).request({ query: { boat: { name: true } } });
 * // { boat: { name: 'Tern' } }
 */
export function createClient(settings: ClientOptions): Client {
  checkClientOptions(settings);
  const { subscriptions, toRequest: custom } = settings;
  const build: typeof toRequest = custom ? (...call) => checkRequest(custom(...call)) : toRequest;
  const sendWith = http(settings);
  const isListedOnly = settings.persisted === 'only';
  const printing = Object.entries(settings).filter(([name]) => isPrintingOption(name));

  /** A call's options, with the client's options of printing where the call has none of its own. */
  function withPrinting(call: CallOptions | undefined): CallOptions | undefined {
    const missing = printing.filter(([name]) => ownValue(call, name) == null);
    return missing.length ? { ...call, ...Object.fromEntries(missing) } : call;
  }

  function senderOf(query: object, call: CallOptions): Sender {
    const send = sendWith(call);
    let request: Request | undefined;
    return {
      own(variables) {
        // Only the values differ from page to page, but a toRequest of the caller's may make more of them.
        request = request && !custom ? { ...request, variables } : build(query, { ...call, variables });
        return send(request, true);
      },
      other: isListedOnly ? undefined : (...page) => send(build(...page), true),
      mayLift: !!custom,
    };
  }

  return {
    async request(query: object, options?: CallOptions) {
      checkCall(options);
      refuseText(query);
      options = withPrinting(options);
      const request = build(query, options);
      const isQuery =
        checkType(query, options, ['query', 'mutation'], custom ? undefined : request) === 'query';
      const full = options?.full;
      return resultOf(await sendWith(options ?? {})(request, isQuery), full);
    },

    subscribe: (query: object, options?: CallOptions) =>
      stoppable(checkCall(options), async function* (signal) {
        options = withPrinting(options);
        // Not a mutation, which the transports would send again when they reconnect.
        checkType(query, options, ['subscription', 'query']);
        if (!subscriptions) refuseOption('subscriptions', 'a graphql-ws or graphql-sse client');
        refuseHttpOptions(options);
        let request = build(query, options);
        // graphql-ws refuses a request without `query`, but servers take an empty one for none.
        if (isListedOnly) request = { ...(await withHash(request)), query: '' };
        if (!signal.aborted) yield* subscribe(subscriptions, request, signal, options?.full);
      }),

    poll: (query: object, options?: CallOptions & { interval?: number }) =>
      stoppable(checkCall(options, 'interval'), async function* (signal) {
        const call = withPrinting(options);
        checkType(query, call, ['query']);
        const interval = checkInterval(options?.interval);
        const request = build(query, call);
        const send = sendWith({ ...options, signal });
        for (;;) {
          yield resultOf(await send(request, true), options?.full);
          await sleep(interval, signal);
        }
      }),

    paginate: (query: object, path: string, options?: CallOptions) =>
      stoppable(checkCall(options), (signal) => {
        options = withPrinting(options) ?? {};
        checkType(query, options, ['query']);
        const tree = read(query, options);
        const root = findOperation(tree, options.operationName);
        if (typeof path !== 'string') refuseOption('path', 'a text like "repository.issues"');
        const operation = withReferences(prepare(tree, root, options), options);
        return paginate(operation, path, options, senderOf(query, { ...options, signal }));
      }),
  } as Client;
}

/** Gives the type of a query's operation, which must be one of those allowed. */
function checkType(
  query: object,
  options: CallOptions | undefined,
  allowed: readonly OperationType[],
  own?: Request,
): OperationType {
  refuseText(query);
  const type = operationTypeOf(query, options ?? {}, own?.query);
  if (allowed.includes(type)) return type;
  const method = type === 'mutation' ? 'request' : 'subscribe';
  throw new QueryError('INVALID_QUERY', `A ${type} does not fit here. Send it with ${method}.`, [type]);
}

/** Other clients take text, or a request that holds it, so people try those here. */
function refuseText(query: unknown): void {
  if (typeof query !== 'string' && !isTextRequest(query)) return;
  const message =
    'A client takes a query object, not text. Use send(url, text) from plainql/client, or convert it with fromGraphQL.';
  throw new QueryError('INVALID_QUERY', message);
}

/** Sample data may have a text under `query` too, but it has other keys or no brace. */
function isTextRequest(query: unknown): boolean {
  if (!isRecord(query)) return false;
  // A getter is left for the printer to run.
  const text: unknown = Object.getOwnPropertyDescriptor(query, 'query')?.value;
  if (typeof text !== 'string' || !text.includes('{')) return false;
  return Object.keys(query).every((key) => /^(query|variables|operationName|extensions)$/.test(key));
}
