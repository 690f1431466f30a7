import type { Expression } from 'acorn';
import { GraphQLError } from 'graphql';
import { format, fromPlainData, jsonToGraphQLQuery } from 'plainql';
import { fromGraphQL } from 'plainql/graphql';
import { parseObject } from '../editor/objectSyntax';
import { placeOfKey } from '../editor/placeOf';
import { readObject } from '../editor/readObject';
import { failureAt, failureIn, type Failure, type Warning } from '../editor/remarks';
import { findSlips, type Slip } from './findSlips';
import { toOptions, type Settings } from './settings';
import { writeObject } from './writeObject';

/** The text for the other side, or why there is none. */
export interface Conversion {
  readonly text?: string;
  readonly warnings?: readonly Warning[];
  readonly failure?: Failure;
}

const MAX_WARNINGS = 5;

export function objectToGraphQL(text: string, settings: Settings): Conversion {
  if (!text.trim()) return { text: '' };
  const options = toOptions(settings);
  let root: Expression | undefined;
  try {
    root = parseObject(text);
    // The limits are for the printer to apply: a marker is one level deeper as plain data.
    const query = fromPlainData(readObject(root), { maxDepth: Infinity });
    return {
      text: (settings.format ? format : jsonToGraphQLQuery)(query, options),
      warnings: warningsOf(root, findSlips(query, options)),
    };
  } catch (thrown) {
    return { failure: failureIn(text, root, thrown) };
  }
}

export function graphQLToObject(text: string): Conversion {
  if (!text.trim()) return { text: '' };
  try {
    return { text: writeObject(fromGraphQL(text)) };
  } catch (thrown) {
    const error = thrown as Error;
    const start = error.cause instanceof GraphQLError ? error.cause.positions?.[0] : undefined;
    return { failure: failureAt(error, text, start) };
  }
}

function warningsOf(root: Expression, slips: readonly Slip[]): Warning[] {
  return slips
    .slice(0, MAX_WARNINGS)
    .map(({ message, path }) => ({ message, place: placeOfKey(root, path) }))
    .sort((a, b) => a.place.start - b.place.start);
}
