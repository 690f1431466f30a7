// Compiled against the built package by types.test.ts, and never run.
import { expectTypeOf } from 'expect-type';
import { createClient as createSseClient } from 'graphql-sse';
import { createClient as createWsClient } from 'graphql-ws';
import { fields, t, toRequest, variable, type Result } from 'plainql';
import { createClient, ResponseError, send, type Client, type FullResult } from 'plainql/client';
import { withSchema } from 'plainql/graphql';

const url = '/graphql';
const client: Client = createClient({ url });

createClient({ url, subscriptions: createWsClient({ url }), fetch, toRequest });
createClient({ url, subscriptions: createSseClient({ url }), toRequest: withSchema('').toRequest });
createClient({ url, subscriptions: createSseClient({ url, singleConnection: true }) });
createClient({ url, fetch: (url, init) => fetch(url, { ...init, credentials: 'include' }) });
createClient({ url, fetch: (input: string | URL | Request, init?: RequestInit) => fetch(input, init) });
createClient({ url: new URL(url), headers: new Headers() });
createClient({ url, headers: [['a', 'b']] });
createClient({ url, headers: async () => (url ? { a: 'b' } : {}) });
// @ts-expect-error: it needs a url
createClient({});
// @ts-expect-error: a header is text
createClient({ url, headers: { a: {} } });

const query = {
  query: { boat: { __args: { id: variable('ID!'), near: variable('String') }, name: t.string } },
};
const variables = { id: 7 };
type Data = { boat: { name: string } };

expectTypeOf(await client.request(query, { variables })).toEqualTypeOf<Data>();
for await (const data of client.subscribe(query, { variables })) expectTypeOf(data).toEqualTypeOf<Data>();
for await (const data of client.poll(query, { variables, interval: 1 }))
  expectTypeOf(data).toEqualTypeOf<Data>();
for await (const data of client.paginate(query, 'boat', { variables }))
  expectTypeOf(data).toEqualTypeOf<Data>();

// The type that is expected must not set TypeScript looking for a query that gives it.
export const load = (): Promise<Data> => client.request(query, { variables });
export const cast = <Q extends object>(query: Q) => client.request(query as object) as Promise<Result<Q>>;
export const wrapped: Client['request'] = (query, ...options) => client.request(query, ...options);
export const { boat } = await client.request(query, { variables });
export const pages: AsyncIterable<Data> = client.paginate(query, 'boat', { variables });

// @ts-expect-error: id is required
client.request(query);
// @ts-expect-error: id is required
client.request(query, { variables: { near: 'Oban' } });
// @ts-expect-error: near is a string
client.request(query, { variables: { id: 7, near: 7 } });
// @ts-expect-error: there is no such variable
client.request(query, { variables: { id: 7, far: 'Oban' } });
// @ts-expect-error: id is required
client.subscribe(query, {});
// @ts-expect-error: id is required
client.poll(query, { interval: 1 });
// @ts-expect-error: it needs an interval
client.poll(query, { variables });
// @ts-expect-error: id is required
client.paginate(query, 'boat');

// `full` wraps the data, wherever the options stand.
declare const isFull: boolean;
const full = await client.request(query, { variables, full: true });
expectTypeOf(full).toEqualTypeOf<FullResult<Data>>();
expectTypeOf(full.data).toEqualTypeOf<Data | null>();
expectTypeOf(full.errors[0].message).toBeString();
expectTypeOf(full.headers.get('etag')).toEqualTypeOf<string | null>();
expectTypeOf(await client.request({ query: { n: t.number } }, { full: true })).toEqualTypeOf<
  FullResult<{ n: number }>
>();
for await (const event of client.subscribe(query, { variables, full: true }))
  expectTypeOf(event).toEqualTypeOf<FullResult<Data>>();
for await (const answer of client.poll(query, { variables, interval: 1, full: true }))
  expectTypeOf(answer).toEqualTypeOf<FullResult<Data>>();
for await (const page of client.paginate(query, 'boat', { variables, full: true }))
  expectTypeOf(page).toEqualTypeOf<FullResult<Data>>();
expectTypeOf(await client.request(query, { variables, full: false })).toEqualTypeOf<Data>();
expectTypeOf(await client.request(query, { variables, full: undefined })).toEqualTypeOf<Data>();
expectTypeOf(await client.request(query, { variables, full: isFull })).toEqualTypeOf<
  Data | FullResult<Data>
>();
expectTypeOf(await client.request<typeof query>(query, { variables })).toEqualTypeOf<Data>();
expectTypeOf(await client.request(query, JSON.parse(''))).toEqualTypeOf<Data>();
export const loadFull = (): Promise<FullResult<Data>> => client.request(query, { variables, full: true });
// @ts-expect-error: only the option makes it full
export const notFull = (): Promise<FullResult<Data>> => client.request(query, { variables });
// @ts-expect-error: id is required
client.request(query, { full: true });

// Options of HTTP.
declare const init: RequestInit;
createClient({ url, method: 'GET', init, persisted: 'only' });
createClient({ url, init: { credentials: 'include', cache: 'no-store', next: { revalidate: 60 } } });
createClient({ url, fetch: async (_, { body }) => Response.json(JSON.parse(body)) });
client.request(query, { variables, method: 'GET', headers: { a: null }, init: { next: { tags: ['a'] } } });
client.paginate(query, 'boat', { variables, headers: async () => new Headers(), init });
client.poll(query, { variables, interval: 1, headers: [['a', 'b']], init });
// @ts-expect-error: there is no such method
createClient({ url, method: 'PUT' });
// @ts-expect-error: there are no such credentials
createClient({ url, init: { credentials: 'all' } });
// @ts-expect-error: a subscription's transport has its own
client.subscribe(query, { variables, headers: {} });

// A query written in the call keeps its literal types.
expectTypeOf(await client.request({ query: { count: t.number, off: false } })).toEqualTypeOf<{
  count: number;
}>();
client.request(
  { query: { __variables: { n: 'Int! = 1' }, count: true } },
  { signal: AbortSignal.abort(), pretty: true },
);
// @ts-expect-error: n is required
client.request({ query: { __variables: { n: 'Int!' }, count: true } });

// Queries that types know nothing of.
interface Search {
  text: string;
}
declare const search: Search;
declare const opaque: object;
expectTypeOf(await client.request(opaque, { variables: search })).toEqualTypeOf<Record<string, unknown>>();
expectTypeOf(await client.request(JSON.parse(''))).toEqualTypeOf<Record<string, unknown>>();
client.request({} as Record<string, unknown>, { variables: search });
client.request({ query: fields(url) }, { variables: search });
const loose = { query: { __variables: { text: 'String!' }, count: true } };
client.request(loose, { variables: search });

try {
  await client.request(opaque);
} catch (error) {
  if (error instanceof ResponseError) expectTypeOf(error.errors[0].message).toBeString();
}

// `send` takes text, so its caller names the type.
expectTypeOf(await send(url, '{ a }')).toEqualTypeOf<Record<string, unknown>>();
expectTypeOf(await send<Search>(url, toRequest(opaque), { fetch, timeout: 5 })).toEqualTypeOf<Search>();
expectTypeOf(await send<Search>(url, '{ text }', { full: true })).toEqualTypeOf<FullResult<Search>>();
send(url, { query: '{ a }', variables: search });
// @ts-expect-error: it takes no query object
send(url, { query: { a: true } });
// @ts-expect-error: variables belong to the request
send(url, '{ a }', { variables: search });

createClient({ url, ignoreFields: ['pin'], undefinedArgs: 'omit' });
