import { isFile, isNodeStream } from '../notation/files';
import { markerKind } from '../notation/markers';
import { applyToJSON, isLiteral, refuseValue } from '../notation/values';
import { walk, type Cursor } from '../walk/Cursor';
import type { Limits } from '../walk/limits';
import { isRecord, setKey, type RawObject } from '../walk/objects';
import { QueryError } from '../walk/QueryError';
import { checkSendOptions } from './checkOptions';
import type { FullResult } from './Client';
import { exchange } from './exchange';
import type { SendOptions } from './options';
import { resultOf } from './reply';
import { within } from './signals';

/** A request whose text is finished, as `toRequest` makes one. */
interface TextRequest {
  query: string;
  variables?: object | null;
  operationName?: string | null;
  extensions?: object;
}

/**
 * Posts GraphQL text, or a request, and gives the data. It is far smaller than `createClient`, which also takes query
 * objects, uploads files and retries.
 *
 * @throws {ResponseError} for any answer but complete data. With `full`, partial data will do.
 * @example
 * const fetch = async () => Response.json({ data: { boat: { name: 'Tern' } } });
 * send('/graphql', jsonToGraphQLQuery({ query: { boat: { name: true } } }), { fetch });
 * // { boat: { name: 'Tern' } }
 */
export function send<Data = Record<string, unknown>>(
  url: string | URL,
  request: string | TextRequest,
  options: SendOptions & { full: true },
): Promise<FullResult<Data>>;
export function send<Data = Record<string, unknown>>(
  url: string | URL,
  request: string | TextRequest,
  options?: SendOptions & { full?: false },
): Promise<Data>;
export function send<Data = Record<string, unknown>>(
  url: string | URL,
  request: string | TextRequest,
  options?: SendOptions,
): Promise<Data | FullResult<Data>>;
export async function send(
  url: string | URL,
  request: string | TextRequest,
  options?: SendOptions,
): Promise<unknown> {
  const settings = { ...options };
  checkSendOptions(url, settings);
  // The copy leaves behind the `toJSON` with which a request of `toRequest` guards its files.
  const body = bodyOf(typeof request === 'string' ? { query: request } : { ...request }, settings);
  const outcome = await within(settings.signal, settings.timeout, (signal) =>
    exchange(settings, {}, { url: String(url), method: 'POST', body }, signal),
  );
  if ('failure' in outcome) throw outcome.failure;
  return resultOf(outcome, settings.full);
}

function bodyOf(request: TextRequest, limits: Limits): string {
  if (typeof request.query !== 'string')
    throw new QueryError('INVALID_QUERY', 'send takes text. Print the query, or use toRequest.');
  return JSON.stringify(walk(limits, (cursor) => copyJson(cursor, request, '')));
}

/**
 * Copies a value for `JSON.stringify`, which alone would write a file or a Set as `{}`, and fail on a bigint. The
 * result is that of `toJson`, which knows more cases and is too large for this import.
 */
function copyJson(cursor: Cursor, given: unknown, key: string): unknown {
  const value = applyToJSON(cursor, given, key);
  if (typeof value === 'bigint') return Number.isSafeInteger(Number(value)) ? Number(value) : String(value);
  if (value === undefined || typeof value === 'string' || isLiteral(value)) return value;
  if (isFile(value) || isNodeStream(value as RawObject))
    cursor.fail('INVALID_VALUE', 'A file cannot be JSON. Use createClient.');
  const isList = Array.isArray(value);
  if (!isList && (!isRecord(value) || markerKind(value))) refuseValue(cursor, value);

  const copy = isList ? [] : {};
  cursor.enter(value);
  for (const [name, item] of Object.entries(value)) {
    cursor.visit(name);
    setKey(copy, name, copyJson(cursor, item, name));
  }
  cursor.leave();
  return copy;
}
