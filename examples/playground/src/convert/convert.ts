import type { Expression } from 'acorn';
import { GraphQLError } from 'graphql';
import { format, fromPlainData, jsonToGraphQLQuery, QueryError } from 'plainql';
import { fromGraphQL } from 'plainql/graphql';
import { parseObject, placeOf, type Place } from './objectSyntax';
import { readObject } from './readObject';
import { toOptions, type Settings } from './settings';
import { writeObject } from './writeObject';

export interface Failure {
  readonly error: Error;
  readonly place?: Place;
}

export function objectToGraphQL(text: string, settings: Settings): string | Failure {
  if (!text.trim()) return '';
  let root: Expression | undefined;
  try {
    root = parseObject(text);
    // The limits are for the printer to apply: a marker is one level deeper as plain data.
    const query = fromPlainData(readObject(root), { maxDepth: Infinity });
    return (settings.format ? format : jsonToGraphQLQuery)(query, toOptions(settings));
  } catch (thrown) {
    const error = thrown as Error;
    if (root && error instanceof QueryError && error.path.length)
      return { error, place: placeOf(root, error.path) };
    return failureAt(error, text, (thrown as { pos?: number }).pos);
  }
}

export function graphQLToObject(text: string): string | Failure {
  if (!text.trim()) return '';
  try {
    return writeObject(fromGraphQL(text));
  } catch (thrown) {
    const error = thrown as Error;
    return failureAt(
      error,
      text,
      error.cause instanceof GraphQLError ? error.cause.positions?.[0] : undefined,
    );
  }
}

/** Marks the word at an offset. The editor names its line and column, so the message need not. */
function failureAt(error: Error, text: string, start: number | undefined): Failure {
  if (start === undefined) return { error };
  error.message = error.message.replace(/\.? \((\d+:\d+|line \d+, column \d+)\)$/, '.');
  return { error, place: { start, end: start + /^(\w+|.?)/u.exec(text.slice(start))![0].length } };
}
