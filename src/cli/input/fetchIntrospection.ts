import { getIntrospectionQuery, type IntrospectionOptions } from 'graphql';
import { Fault, reasonOf } from '../Fault';
import { decode } from './decode';
import { isJson } from './Input';
import { parseJson } from './parseJson';
import { redact, type Endpoint } from './readEndpoint';
import { readBytes } from './readInput';

/** A server rejects a query for what is newer than itself, so each try asks for less. */
const TRIES: (IntrospectionOptions & { oneOf?: boolean })[] = [
  { directiveIsRepeatable: true, inputValueDeprecation: true, oneOf: true },
  { directiveIsRepeatable: true, inputValueDeprecation: true },
  { directiveIsRepeatable: true },
  {},
];

const MAX_REDIRECTS = 5;

interface Answer {
  data?: { __schema?: unknown } | null;
  errors?: { message?: unknown }[];
}

/** Asks a server for its schema. */
export async function fetchIntrospection(
  endpoint: Endpoint,
  { followsRedirects = true } = {},
): Promise<object> {
  const { name, seconds } = endpoint;
  const signal = AbortSignal.timeout(Math.ceil(seconds * 1000));
  try {
    let failure = '';
    for (const options of TRIES) {
      const body = JSON.stringify({
        query: getIntrospectionQuery(options),
        operationName: 'IntrospectionQuery',
      });
      const [response, note] = await post(endpoint, body, signal, followsRedirects);
      const answer = await readAnswer(name, response);
      const errors = errorsIn(answer);
      if (response.ok && !errors && answer?.data?.__schema) return answer.data;
      failure = `The server answered HTTP ${response.status}${errors ? `: ${errors}` : ', without a schema.'}${note}`;
      // Asking for less helps only where the query was the trouble.
      if ([401, 403, 404, 429].includes(response.status) || !(errors || response.status === 400)) break;
    }
    throw new Fault(name, failure);
  } catch (error) {
    if (signal.aborted)
      throw new Fault(name, `No whole answer came in ${seconds} s. Try again, or raise --timeout.`);
    if (error instanceof Fault) throw new Fault(error.place, redact(endpoint, error.message));
    throw new Fault(
      name,
      `The request failed: ${redact(endpoint, reasonOf((error as Error).cause ?? error))}.`,
    );
  }
}

/** Gives introspection JSON back, unless it is a failed answer, whose schema may have holes. */
export function refuseErrors(name: string, json: unknown): object {
  const errors = errorsIn(json as Answer | null);
  if (errors) throw new Fault(name, `This is a failed answer, not a schema: ${errors}`);
  const { __schema } = (json as Answer | null)?.data ?? (Object(json) as { __schema?: unknown });
  if (!__schema)
    throw new Fault(name, 'This JSON has no "__schema". Give the answer to an introspection query.');
  return json as object;
}

/** Follows redirects itself: fetch would carry most headers to another origin, and turn the POST into a GET. */
async function post(
  endpoint: Endpoint,
  body: string,
  signal: AbortSignal,
  followsRedirects: boolean,
): Promise<[Response, note: string]> {
  let { url, headers: given } = endpoint;
  let note = '';
  for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
    const headers = {
      'content-type': 'application/json',
      accept: 'application/graphql-response+json, application/json',
      ...Object.fromEntries(given),
    };
    const response = await fetch(url, { method: 'POST', headers, body, signal, redirect: 'manual' });
    const location = [301, 302, 303, 307, 308].includes(response.status) && response.headers.get('location');
    if (!location) return [response, note];
    if (!followsRedirects) return [response, ' This command follows no redirect. Give the final URL.'];
    await response.body?.cancel();
    url = new URL(location, url);
    if (!/^https?:$/.test(url.protocol)) throw new Error('it was redirected away from HTTP');
    if (url.origin !== endpoint.url.origin && [...given].length) {
      given = new Headers();
      note = ` It had redirected to ${url.origin}, which got none of your headers. Give that URL, if you trust it.`;
    }
  }
  throw new Error(`it was redirected more than ${MAX_REDIRECTS} times`);
}

/** The body, if it is JSON. An error page is better described by its status than by its syntax. */
async function readAnswer(name: string, response: Response): Promise<Answer | undefined> {
  if (!response.body) return undefined;
  const bytes = await readBytes(name, response.body);
  try {
    const input = decode(name, bytes);
    return isJson({ name: '', text: input.text }) ? (parseJson(input) as Answer) : undefined;
  } catch (error) {
    if (response.ok) throw error;
    return undefined;
  }
}

function errorsIn(answer: Answer | null | undefined): string {
  if (!Array.isArray(answer?.errors)) return '';
  return answer.errors
    .map((error) => (typeof error?.message === 'string' ? error.message : JSON.stringify(error)))
    .join(' ');
}
