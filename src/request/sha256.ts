import { QueryError } from '../walk/QueryError';

/** The SHA-256 of a text in hexadecimal, by which servers know a persisted query. */
export async function sha256(text: string): Promise<string> {
  if (!globalThis.crypto?.subtle)
    throw new QueryError(
      'UNSUPPORTED',
      'Persisted queries need Web Crypto. Use Node 20, or a page served over HTTPS.',
    );
  const digest = await crypto.subtle.digest('SHA-256', new TextEncoder().encode(text));
  return Array.from(new Uint8Array(digest), (byte) => byte.toString(16).padStart(2, '0')).join('');
}
