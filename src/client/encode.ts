import { hasFile } from '../request/hasFile';
import { toForm } from './multipart';

/** A request as it goes over HTTP. With a persisted query, it may lack its text. */
export interface Payload {
  readonly query?: string;
  readonly variables?: unknown;
  readonly extensions?: object;
}

/** A payload in the form in which `fetch` takes it. */
export interface Encoded {
  readonly url: string;
  readonly method: 'GET' | 'POST';
  readonly body?: string | FormData;
}

/** What RFC 9110 asks every server to take. */
const LONGEST_URL = 8000;

/** Puts a payload in the URL if it may go there and fits, and in a body otherwise. */
export function encode(url: string, payload: Payload, mayGet: boolean): Encoded {
  if (hasFile(payload.variables)) return { url, method: 'POST', body: toForm(payload) };
  const address = mayGet && withParameters(url, payload);
  if (address && address.length <= LONGEST_URL) return { url: address, method: 'GET' };
  return { url, method: 'POST', body: JSON.stringify(payload) };
}

/** The URL may be relative, so it is joined as text. `fetch` would escape each apostrophe, which counts for the length. */
function withParameters(url: string, payload: Payload): string {
  const parameters = Object.entries(payload).flatMap(([name, value]) => {
    const text = typeof value === 'string' ? value : JSON.stringify(value ?? {});
    return text === '{}' ? [] : `${name}=${encodeURIComponent(text).replace(/'/g, '%27')}`;
  });
  const address = url.replace(/#.*/, '');
  return address + (address.includes('?') ? '&' : '?') + parameters.join('&');
}
