import { unescape } from 'node:querystring';
import { UsageError } from '../Fault';

export interface EndpointOptions {
  header?: string[];
  timeout?: string;
}

/** A server to ask. */
export interface Endpoint {
  /** What messages call it: the URL without its credentials and its query. */
  readonly name: string;
  readonly url: URL;
  readonly headers: Headers;
  readonly seconds: number;
  /** What no message may hold, even where the server repeats it. */
  readonly secrets: readonly string[];
}

const MAX_SECONDS = 86_400;

/** Checks a URL and its options. Its errors quote none of them, since any may be a secret. */
export function readEndpoint(address: string, { header = [], timeout = '30' }: EndpointOptions): Endpoint {
  if (!/^https?:/i.test(address) || !URL.canParse(address))
    throw new UsageError('The URL is not valid. It must start with https:// or http://.');
  const seconds = Number(timeout);
  if (!(seconds > 0 && seconds <= MAX_SECONDS))
    throw new UsageError(`--timeout takes a number of seconds, above 0 and at most ${MAX_SECONDS}.`);

  const url = new URL(address);
  const headers = new Headers(header.map(readHeader));
  const [user, password] = [unescape(url.username), unescape(url.password)];
  // fetch refuses a URL with credentials.
  if ((user || password) && !headers.has('authorization'))
    headers.set('authorization', `Basic ${Buffer.from(`${user}:${password}`).toString('base64')}`);
  url.username = url.password = '';

  const values = [...headers.values(), ...url.searchParams.values(), url.search.slice(1), user, password];
  // A server may repeat a token without its "Bearer", or one cookie of several.
  const parts = values.flatMap((value) => value.split(/[\s;,=]+/)).filter((part) => part.length >= 4);
  const secrets = [...values, ...parts].filter(Boolean).sort((a, b) => b.length - a.length);
  return { name: url.origin + url.pathname, url, headers, seconds, secrets };
}

function readHeader(text: string, index: number): [string, string] {
  const [, name, value] = /^([\w!#$%&'*+.^`|~-]+)\s*:(.*)$/s.exec(text.trim()) ?? [];
  if (!name || !value) throw new UsageError(`Header ${index + 1} is not of the form --header 'Name: value'.`);
  if (/[^\t -~]/.test(value))
    throw new UsageError(`The value of header ${index + 1} has a line break, or a character outside ASCII.`);
  return [name, value.trim()];
}

/** Text from the server or the network, with the secrets blanked out. */
export function redact({ secrets }: Endpoint, text: string): string {
  if (!secrets.length) return text;
  const patterns = secrets.map((secret) => {
    const literal = secret.replace(/\W/g, '\\$&');
    // So that a value such as "1" leaves a status code whole.
    return secret.length < 4 ? `(?<!\\w)${literal}(?!\\w)` : literal;
  });
  return text.replace(new RegExp(patterns.join('|'), 'g'), '***');
}
