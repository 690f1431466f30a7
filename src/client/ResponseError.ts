import { isRecord } from '../walk/objects';

/** One entry of a response's `errors`. */
interface ServerError {
  readonly message: string;
  readonly path?: readonly (string | number)[];
  readonly locations?: readonly { readonly line: number; readonly column: number }[];
  readonly extensions?: Readonly<Record<string, unknown>>;
}

/** What a server has said, whether good or bad. */
export interface Answer {
  readonly status: number;
  readonly errors: readonly ServerError[];
  readonly data?: Record<string, unknown> | null;
  readonly extensions?: Record<string, unknown>;
  readonly retryAfter?: number;
}

/** An answer that is not complete data. It holds nothing of the request, and so no header and no variable. */
export class ResponseError extends Error {
  /** The HTTP status. It is 0 for a subscription's event, which has none. */
  declare readonly status: number;
  /** The GraphQL errors, if there are any. */
  declare readonly errors: readonly ServerError[];
  /** Whatever data came with them. */
  declare readonly data?: Record<string, unknown> | null;
  declare readonly extensions?: Record<string, unknown>;
  /** The wait in milliseconds that the server asks for in `Retry-After`. */
  declare readonly retryAfter?: number;

  constructor(message: string, answer?: Partial<Answer>) {
    super(message);
    Object.assign(this, { name: 'ResponseError', status: 0, errors: [] }, answer);
  }
}

/** Gives the answer in a parsed body if it is complete data, and throws it otherwise. */
export function accept(body: unknown, status = 0, retryAfter?: number): Answer {
  const { data, errors, extensions } = isRecord(body) ? body : ({} as Record<string, unknown>);
  const answer = {
    status,
    // Some servers send one error without a list, or only its text.
    errors: [errors || []].flat().map(toServerError),
    data: isRecord(data) || data === null ? data : undefined,
    extensions: extensions as Answer['extensions'],
    retryAfter,
  };
  const [first, ...more] = answer.errors;
  // The body stays out of the message, because an error page may quote the request's headers.
  const fault = first
    ? first.message + (more.length ? ` (and ${more.length} more)` : '')
    : status > 299
      ? `The server answered with HTTP ${status}.`
      : !answer.data && `The response ${body === undefined ? 'is empty or not JSON' : 'has no data'}.`;
  if (fault !== false) throw new ResponseError(fault, answer);
  return answer;
}

function toServerError(error: unknown): ServerError {
  const entry = isRecord(error) ? error : { message: error };
  return { ...entry, message: typeof entry.message === 'string' ? entry.message : JSON.stringify(error) };
}
