import { GraphQLError, Lexer, parse, Source, TokenKind, type DocumentNode } from 'graphql';
import { describe } from '../walk/describe';
import { readLimit, type Limits } from '../walk/limits';
import { isObject } from '../walk/objects';
import { QueryError, type QueryErrorCode } from '../walk/QueryError';
import { fromGraphQLError } from './located';

// A parsed token takes some 300 bytes, so the printer's default of 5,000,000 would fill the heap.
const MAX_TOKENS = 2_000_000;
const MAX_LENGTH = 32_000_000;

/** A document from text, within limits, or the document that was given. */
export function readDocument(input: unknown, limits: Limits): DocumentNode {
  const maxDepth = readLimit('maxDepth', limits.maxDepth, 256);
  const maxNodes = readLimit('maxNodes', limits.maxNodes, MAX_TOKENS);
  if (isObject(input) && input.kind === 'Document' && Array.isArray(input.definitions))
    return input as unknown as DocumentNode;
  const { body, name, locationOffset } = (isObject(input) ? input : { body: input }) as Partial<Source>;
  if (typeof body !== 'string') {
    const message = `${describe(input)} is not GraphQL text or a document. Give a string.`;
    throw new QueryError('INVALID_QUERY', message);
  }
  if (body.length > MAX_LENGTH)
    throw new QueryError('TOO_LARGE', `The text has more than ${MAX_LENGTH} characters. Split it.`);
  // Editors do not count a byte-order mark as a column.
  const source = new Source(body.replace(/^\ufeff/, ''), name, locationOffset);
  return parsing(() => {
    checkSize(source, maxDepth, maxNodes);
    return parse(source);
  });
}

/** Runs graphql-js's parser, whose errors become ours. */
export function parsing<T>(run: () => T): T {
  try {
    return run();
  } catch (error) {
    if (error instanceof GraphQLError) throw fromGraphQLError('INVALID_TEXT', error);
    if (error instanceof RangeError)
      throw new QueryError('TOO_DEEP', 'The text exceeds the stack. Split it.');
    throw error;
  }
}

/** The parser recurses and has no limit on depth, so the tokens are counted first. */
function checkSize(source: Source, maxDepth: number, maxTokens: number): void {
  const lexer = new Lexer(source);
  const exceed = (code: QueryErrorCode, limit: string): never => {
    const positions = [lexer.token.start];
    throw fromGraphQLError(code, new GraphQLError(`The text ${limit}. Split it.`, { source, positions }));
  };
  for (let tokens = 1, depth = 0; lexer.advance().kind !== TokenKind.EOF; tokens++) {
    const { kind } = lexer.token;
    if ('{[('.includes(kind)) depth++;
    else if ('}])'.includes(kind)) depth--;
    if (depth > maxDepth) exceed('TOO_DEEP', `nests more than ${maxDepth} deep`);
    if (tokens > maxTokens) exceed('TOO_LARGE', `has more than ${maxTokens} tokens`);
  }
}
