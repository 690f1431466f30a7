import { isRecord, type RawObject } from '../walk/objects';
import type { FullResult } from './Client';
import { ResponseError, type Answer, type ServerError } from './ResponseError';

/** As much of a `Response` as says what kind of answer it is. */
export interface Head {
  readonly status: number;
  readonly type?: string;
  readonly headers?: { get(name: string): string | null };
}

/** An HTTP response or a subscription's event, read but not yet judged. */
export interface Reply {
  readonly answer: Answer;
  /** Why it is not complete data, if it is not. */
  readonly fault: string | undefined;
  /** These stay out of the answer, and so out of errors, since they may hold a cookie or quote a token. */
  readonly headers: Head['headers'];
}

const REDIRECTS = [301, 302, 303, 307, 308];

/** Reads a parsed body, which is `undefined` if it was not JSON. An event has no head. */
export function readReply(body: unknown, head: Head = { status: 0 }): Reply {
  const { data, errors, extensions } = isRecord(body) ? body : ({} as RawObject);
  const answer = {
    status: head.status,
    // Some servers send one error without a list, or only its text.
    errors: [errors || []].flat().map(toServerError),
    data: isRecord(data) || data === null ? data : undefined,
    extensions: extensions as Answer['extensions'],
    retryAfter: waitOf(head.headers?.get('retry-after')),
  };
  return { answer, fault: faultOf(answer, body, head), headers: head.headers };
}

/** Throws a reply unless it is complete data or, with `full`, data that has errors beside it. */
export function accept(reply: Reply, full?: boolean): Reply {
  const { answer, fault } = reply;
  // The error of a field that cannot be null may make all data null. With an HTTP error, that is rather a refusal.
  const isPartial = answer.errors.length && (answer.data || (answer.data === null && answer.status < 300));
  if (fault !== undefined && !(full && isPartial)) throw new ResponseError(fault, answer);
  return reply;
}

/** What a call gives for a reply, if it accepts it. */
export function resultOf(reply: Reply, full: boolean | undefined): unknown {
  const { data = null, errors, extensions, status } = accept(reply, full).answer;
  if (!full) return data;
  const headers = (reply.headers ?? new Headers()) as Headers;
  return { data, errors, extensions, status, headers } satisfies FullResult<unknown>;
}

/** The body stays out of the message, because an error page may quote the request's headers. */
function faultOf({ errors, data }: Answer, body: unknown, head: Head): string | undefined {
  const { status, type, headers } = head;
  const [first, ...more] = errors;
  if (first) return first.message + (more.length ? ` (and ${more.length} more)` : '');
  // A browser hides all of a redirect that is not followed, even its status.
  if (type === 'opaqueredirect' || REDIRECTS.includes(status))
    return `The server answered with ${status ? `HTTP ${status}, ` : ''}a redirect. Give the final URL, or set redirect in init.`;
  if (status > 299) return `The server answered with HTTP ${status}.`;
  if (data) return undefined;
  const isInParts = isRecord(body)
    ? 'hasNext' in body
    : /^(multipart\/mixed|text\/event-stream)/i.test(headers?.get('content-type') ?? '');
  if (isInParts)
    return 'The response comes in parts, which the client cannot read. Remove @defer and @stream.';
  return `The response ${body === undefined ? 'is empty or not JSON' : 'has no data'}.`;
}

function toServerError(error: unknown): ServerError {
  const entry = isRecord(error) ? error : { message: error };
  return { ...entry, message: typeof entry.message === 'string' ? entry.message : textOf(error) };
}

/** A server's value as JSON. `JSON.parse` takes any depth, but `JSON.stringify` runs out of stack. */
export function textOf(value: unknown): string {
  try {
    return JSON.stringify(value);
  } catch {
    return '(too deep to show)';
  }
}

/** `Retry-After` holds seconds or a date. Each form of date starts with a day's name and is in GMT, said or not. */
function waitOf(header: string | null | undefined): number | undefined {
  if (!header) return undefined;
  const wait = /^[a-z]/i.test(header)
    ? Math.max(Date.parse(header.replace(/( GMT)?$/, ' GMT')) - Date.now(), 0)
    : Number(header) * 1000;
  return wait >= 0 ? wait : undefined;
}
