/** One entry of a response's `errors`. */
export interface ServerError {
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
