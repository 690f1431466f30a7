import { setTimeout as sleep } from 'node:timers/promises';
import { Fault, reasonOf } from '../../Fault';
import { redact, type Endpoint } from '../../input/readEndpoint';
import { readBytes } from '../../input/readInput';

/** A request that gave no rows. Its message holds no secret. */
export class Failure {
  constructor(
    /** Only `rejected` is the server's verdict on the query. What is `refused` was never sent. */
    readonly kind: 'rejected' | 'forbidden' | 'unanswered' | 'refused',
    readonly message: string,
  ) {}
}

/** Ends the work on a list, whose open questions then stay open. */
export class Stop extends Error {}

type Reply = { readonly data: unknown } | Failure;

interface Body {
  data?: unknown;
  errors?: ({ message?: unknown; type?: unknown; extensions?: { code?: unknown } } | null)[];
}

/** With the requests for the schema, a list gets at most 300. */
const MAX_REQUESTS = 295;
const TRIES = 3;
const MAX_UNANSWERED_IN_A_ROW = 3;
const [FIRST_PAUSE_IN_MS, LONGEST_PAUSE_IN_MS] = [200, 60_000];

const BUSY = /throttl|rate.?limit|too.?many.?requests|time[d _]*out|unavailable|try again/i;
const FORBIDDEN = /forbidden|unauthori[sz]ed|unauthenticated|not authori[sz]ed|permission|access.denied/i;

/** Sends the queries of one list, one at a time, and to nowhere but the endpoint. */
export class Connection {
  private sent = 0;
  private unansweredInARow = 0;

  constructor(
    private readonly endpoint: Endpoint,
    private readonly onRequest: (sent: number) => void,
  ) {}

  get requestsLeft(): number {
    return MAX_REQUESTS - this.sent;
  }

  /** An error counts as a rejection only if it comes every time, since a server may fail now and then. */
  async ask(query: string): Promise<Reply> {
    const failures: Failure[] = [];
    while (failures.length < TRIES) {
      const { reply, pause = FIRST_PAUSE_IN_MS * 4 ** failures.length } = await this.post(query);
      if (!(reply instanceof Failure) || reply.kind !== 'unanswered') this.unansweredInARow = 0;
      if (!(reply instanceof Failure) || reply.kind === 'forbidden') return reply;
      failures.push(reply);
      if (reply.kind === 'unanswered' && failures.length < TRIES) await sleep(pause);
    }
    const failure = failures.reduce((kept, next) => (kept.kind === 'unanswered' ? kept : next));
    if (failure.kind === 'unanswered' && ++this.unansweredInARow >= MAX_UNANSWERED_IN_A_ROW)
      throw new Stop(`The server has stopped answering. ${failure.message}`);
    return failure;
  }

  /** Whether a value holds a secret. A part of such a value could not be blanked out of a report. */
  holdsSecret(value: unknown): boolean {
    const text = String(value).toLowerCase();
    return this.endpoint.secrets.some((secret) => secret.length >= 4 && text.includes(secret.toLowerCase()));
  }

  private async post(query: string): Promise<{ reply: Reply; pause?: number }> {
    if (!this.requestsLeft) throw new Stop('The requests that one list may get were used up.');
    this.onRequest(++this.sent);
    const { name, url, headers, seconds } = this.endpoint;
    const signal = AbortSignal.timeout(Math.ceil(seconds * 1000));
    try {
      const response = await fetch(url, {
        method: 'POST',
        headers: {
          'content-type': 'application/json',
          accept: 'application/graphql-response+json, application/json',
          ...Object.fromEntries(headers),
        },
        body: JSON.stringify({ query }),
        redirect: 'manual',
        signal,
      });
      const text = response.body ? (await readBytes(name, response.body)).toString() : '';
      return { reply: this.replyOf(response.status, parseBody(text)), pause: pauseOf(response) };
    } catch (error) {
      const reason = error instanceof Fault ? error.message : `${reasonOf((error as Error).cause ?? error)}.`;
      const message = signal.aborted ? `No answer came in ${seconds} s.` : `The request failed: ${reason}`;
      return { reply: new Failure('unanswered', redact(this.endpoint, message)) };
    }
  }

  private replyOf(status: number, { data, errors }: Body): Reply {
    const [error] = Array.isArray(errors) ? errors : [];
    if (error === undefined)
      return status < 300 && data
        ? { data }
        : new Failure('unanswered', `The server answered HTTP ${status}.`);
    const message = redact(this.endpoint, String(error?.message));
    const signs = [error?.message, error?.type, error?.extensions?.code].map(String).join(' ');
    const isAboutQuery = [200, 400, 422, 500].includes(status) && !BUSY.test(signs);
    const kind = !isAboutQuery ? 'unanswered' : FORBIDDEN.test(signs) ? 'forbidden' : 'rejected';
    return new Failure(kind, `The server said: ${message.slice(0, 300)}`);
  }
}

function parseBody(text: string): Body {
  try {
    return Object(JSON.parse(text)) as Body;
  } catch {
    return {};
  }
}

function pauseOf({ headers }: Response): number | undefined {
  const seconds = Number.parseFloat(headers.get('retry-after') ?? '');
  return seconds >= 0 ? Math.min(seconds * 1000, LONGEST_PAUSE_IN_MS) : undefined;
}
