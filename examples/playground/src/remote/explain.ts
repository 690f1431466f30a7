import { QueryError } from 'plainql';
import { ResponseError } from 'plainql/client';
import { asError, Problem } from './Problem';
import { redact } from './redact';

/** Servers either say that introspection is off, or deny that they have its fields. */
const ABOUT_INTROSPECTION = /introspect|__schema|__Type\b/i;

const MAX_QUOTE = 1000;

/** Says why a request failed, and what to do. A server may quote the header, so its words are redacted. */
export function explain(thrown: unknown, headerValue: string): Problem {
  if (thrown instanceof Problem) return thrown;
  const error = asError(thrown);
  const quote = redact(error.message, headerValue).slice(0, MAX_QUOTE);
  if (error instanceof ResponseError) return explainAnswer(error, quote);
  if (error instanceof QueryError && error.path[0] === 'headers')
    return new Problem(
      'Not a header',
      'Give a name such as Authorization, without a colon or spaces, and a value in Latin letters.',
    );
  if (error.name === 'TimeoutError')
    return new Problem('Too slow', 'The server did not answer within a minute. Try again.');
  // These come of `unpack`, such as for a parent that was not found, and say what to do.
  if (error instanceof QueryError && error.code !== 'INVALID_SCHEMA') return new Problem(error.code, quote);
  return new Problem('Unreadable answer', quote);
}

function explainAnswer({ status, errors }: ResponseError, quote: string): Problem {
  const said = errors.length ? [`The server said: ${quote}`] : [];
  if (errors.some(({ message }) => ABOUT_INTROSPECTION.test(message))) return noIntrospection(...said);
  if (status === 401 || status === 403)
    return new Problem('Not allowed', `The server answered with HTTP ${status}. Check the header.`, ...said);
  // A browser hides a redirect that is not followed behind the status 0.
  if (status === 0)
    return new Problem(
      'Redirected',
      'The server points to another URL. The page does not follow, since the header would go along. Give the final URL.',
    );
  if (said.length) return new Problem('The server gave an error', quote);
  const advice = status >= 500 ? 'Try again later.' : 'Check the URL, which often ends in /graphql.';
  return new Problem('No GraphQL answer', `${quote} ${advice}`);
}

export function noAnswer(): Problem {
  return new Problem(
    'Blocked by CORS, or unreachable',
    'Either the server does not allow this page to read its answers (CORS), or it cannot be reached. The browser’s console says which.',
    `To allow this page, the server must answer OPTIONS and POST with "Access-Control-Allow-Origin: ${location.origin}". Its Access-Control-Allow-Headers must name Content-Type, and your header if you send one.`,
    ...(location.protocol === 'https:'
      ? ['This page came over HTTPS, so the browser may also refuse a URL that starts with http:.']
      : []),
  );
}

export function noIntrospection(...said: string[]): Problem {
  return new Problem(
    'Introspection is off',
    'The page learns the lists from the schema, which this server does not give out. Use a development server, or the header of a role that may introspect.',
    'An application needs no introspection: "plainql lists" reads a schema file at build time.',
    ...said,
  );
}
