import { GraphQLError, parse, Source, type DocumentNode } from 'graphql';
import { fromGraphQL } from '../../graphql';
import { QueryError } from '../../index';
import { Fault } from '../Fault';
import { placeAt, type Input } from './Input';
import { withoutOptions } from './PlainData';

/** Parses operations or SDL, with every node's place. */
export function parseGraphQL({ name, text }: Input): DocumentNode {
  const source = new Source(text, name);
  try {
    // graphql-js's parser has no limits, so the library's are applied first.
    fromGraphQL(source);
  } catch (error) {
    if (!(error instanceof QueryError) || error.code.startsWith('TOO_')) throw faultOf(error, name);
  }
  try {
    return parse(source);
  } catch (error) {
    throw faultOf(error, name);
  }
}

/** An error about GraphQL text, at the place that it knows, or else in the input of this name. */
export function faultOf(error: unknown, name: string): Fault {
  if (error instanceof RangeError) return new Fault(name, 'The input is too deep or too large. Split it.');
  const cause = error instanceof QueryError ? (error.cause ?? error) : error;
  if (cause instanceof QueryError) return new Fault(name, withoutOptions(cause.message));
  if (!(cause instanceof GraphQLError)) throw error;
  const { source, positions, message } = cause;
  const place = source && positions && placeAt({ name: source.name, text: source.body }, positions[0]!);
  return new Fault(place ?? name, message);
}
