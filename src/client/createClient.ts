import { findOperation, prepare, withReferences, type OperationDefinition } from '../request/operation';
import { toRequest, type Request } from '../request/toRequest';
import { read } from '../tree/read';
import type { OperationType, Tree } from '../tree/types';
import { QueryError } from '../walk/QueryError';
import type { Client } from './Client';
import { http, withHash } from './http';
import {
  checkCall,
  checkInterval,
  checkOptions,
  checkRequest,
  refuseHttpOptions,
  refuseOption,
  type CallOptions,
  type ClientOptions,
} from './options';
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
  checkOptions(settings);
  const { subscriptions, toRequest: custom } = settings;
  const build: typeof toRequest = custom ? (...call) => checkRequest(custom(...call)) : toRequest;
  const sendWith = http(settings);
  const isListedOnly = settings.persisted === 'only';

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
      const request = build(query, options);
      // Our own text, without these words, can only be a query. That spares most requests a second read.
      const isQuery =
        (!custom && !/mutation|subscription/.test(request.query)) ||
        operationOf(query, options, 'query', 'mutation').root.type === 'query';
      const full = options?.full;
      return resultOf(await sendWith(options ?? {})(request, isQuery), full);
    },

    subscribe: (query: object, options?: CallOptions) =>
      stoppable(checkCall(options), async function* (signal) {
        // Not a mutation, which the transports would send again when they reconnect.
        operationOf(query, options, 'subscription', 'query');
        if (!subscriptions) refuseOption('subscriptions', 'a graphql-ws or graphql-sse client');
        refuseHttpOptions(options);
        let request = build(query, options);
        // graphql-ws refuses a request without `query`, but servers take an empty one for none.
        if (isListedOnly) request = { ...(await withHash(request)), query: '' };
        if (!signal.aborted) yield* subscribe(subscriptions, request, signal, options?.full);
      }),

    poll: (query: object, options?: CallOptions & { interval?: number }) =>
      stoppable(checkCall(options, 'interval'), async function* (signal) {
        operationOf(query, options, 'query');
        const interval = checkInterval(options?.interval);
        const request = build(query, options);
        const send = sendWith({ ...options, signal });
        for (;;) {
          yield resultOf(await send(request, true), options?.full);
          await sleep(interval, signal);
        }
      }),

    paginate: (query: object, path: string, options?: CallOptions) =>
      stoppable(checkCall(options), (signal) => {
        options ??= {};
        const { tree, root } = operationOf(query, options, 'query');
        if (typeof path !== 'string') refuseOption('path', 'a text like "repository.issues"');
        const operation = withReferences(prepare(tree, root, options), options);
        return paginate(operation, path, options, senderOf(query, { ...options, signal }));
      }),
  } as Client;
}

function operationOf(
  query: object,
  options: CallOptions | undefined,
  ...allowed: OperationType[]
): { tree: Tree; root: OperationDefinition } {
  const tree = read(query, options ?? {});
  const root = findOperation(tree, options?.operationName);
  if (!allowed.includes(root.type)) {
    const method = root.type === 'mutation' ? 'request' : 'subscribe';
    throw new QueryError('INVALID_QUERY', `A ${root.type} does not fit here. Send it with ${method}.`, [
      root.type,
    ]);
  }
  return { tree, root };
}
