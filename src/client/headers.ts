import { refuseOption } from './checkOptions';
import type { HeaderList } from './options';

/**
 * Joins lists of headers. A later list replaces a header of an earlier one, or removes it with `null` or `undefined`.
 * `new Headers` would check and join as well, but it is slow, and its errors quote the value.
 */
export function joinHeaders(...lists: (HeaderList | undefined)[]): Record<string, string> {
  const headers = new Map<string, string | undefined>();
  for (const list of lists) readHeaders(list ?? {}).forEach((text, name) => headers.set(name, text));
  return Object.fromEntries([...headers].filter((pair): pair is [string, string] => pair[1] !== undefined));
}

/** Checks and copies a list. The names are in lower case, and one without a value stays, to remove that header. */
export function readHeaders(list: HeaderList): Map<string, string | undefined> {
  if (typeof list !== 'object') refuseHeaders();
  const headers = new Map<string, string | undefined>();
  const isPairs = Symbol.iterator in list;
  for (const pair of isPairs ? (list as Headers) : Object.entries(list)) {
    const [given, value] = Array.isArray(pair) && pair.length === 2 ? pair : refuseHeaders();
    const name = String(given).toLowerCase();
    const text = value == null ? undefined : checkHeader(name, value);
    // Pairs add up, as they do for `fetch`. In an object, a second spelling of a name is meant to replace the first.
    const before = isPairs ? headers.get(name) : undefined;
    const separator = name === 'cookie' ? '; ' : ', ';
    headers.set(name, before && text ? before + separator + text : before || text);
  }
  return headers;
}

function checkHeader(name: string, value: unknown): string {
  // A promise, for one, would be sent as the text "[object Promise]".
  const text = Object(value) === value ? refuseHeaders() : String(value).trim();
  return /^[\w!#$%&'*+.^`|~-]+$/.test(name) && !/[^\t -~\x80-\xff]/.test(text) ? text : refuseHeaders();
}

function refuseHeaders(): never {
  refuseOption('headers', 'an object of valid names and strings, without line breaks');
}
