import { getIntrospectionQuery } from 'graphql';
import { createClient } from 'plainql/client';
import { fromGraphQL, withSchema, type WithSchema } from 'plainql/graphql';
import { explain, noAnswer, noIntrospection } from './explain';
import { Problem } from './Problem';

/** What the visitor has typed. A header without a value is not sent. */
export interface Address {
  readonly url: string;
  readonly headerName: string;
  readonly headerValue: string;
}

/** A server whose schema has been read. The header is only in the closure of `request`. */
export interface Connection {
  readonly url: string;
  readonly names: readonly string[];
  readonly list: WithSchema['list'];
  /** Sends a query, and has `read` read its data. It fails only with a `Problem`, which never quotes the header. */
  readonly request: <T>(
    query: object,
    read: (data: Record<string, unknown>) => T,
    signal: AbortSignal,
  ) => Promise<T>;
}

const TIMEOUT = 60_000;

/** Asks the server for its schema, and finds its lists. */
export async function connect(address: Address, signal: AbortSignal): Promise<Connection> {
  const url = readUrl(address.url);
  const value = address.headerValue.trim();
  const headers = value ? [[address.headerName.trim(), value]] : [];
  const client = createClient({ url, headers, timeout: TIMEOUT, fetch: fetchAnonymously });

  const request: Connection['request'] = (query, read, signal) =>
    client
      .request(query, { signal })
      .then(read)
      .catch((error: unknown) => {
        throw explain(error, value);
      });

  const introspection = fromGraphQL(getIntrospectionQuery({ descriptions: false }));
  return { url, request, ...(await request(introspection, findLists, signal)) };
}

function findLists(data: Record<string, unknown>): Pick<Connection, 'names' | 'list'> {
  if (!data.__schema) throw noIntrospection();
  const { lists, list } = withSchema(data);
  const all = lists({ all: true }).sort();
  const isNested = (path: string) => path.includes('.');
  return { names: [...all.filter((path) => !isNested(path)), ...all.filter(isNested)], list };
}

/** The client would also take a relative URL, and so post the header to the host of this page. */
function readUrl(text: string): string {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^https?:$/.test(url.protocol))
    throw new Problem('Not a URL', 'Give the whole address, such as http://localhost:5000/graphql.');
  if (url.username || url.password)
    throw new Problem('Not a URL', 'Take the user and the password out of the URL, and use the header.');
  return url.href;
}

async function fetchAnonymously(url: string, init: RequestInit): Promise<Response> {
  try {
    return await fetch(url, { ...init, credentials: 'omit', referrerPolicy: 'no-referrer' });
  } catch {
    throw noAnswer();
  }
}
