import { GraphQLError, type ASTNode } from 'graphql';
import { QueryError, type Path, type QueryErrorCode } from '../walk/QueryError';

/** One of graphql-js's errors as ours. It stays as the `cause`, with its source and locations. */
export function fromGraphQLError(code: QueryErrorCode, cause: GraphQLError, path?: Path): QueryError {
  const [place] = cause.locations ?? [];
  const message = shorten(cause.message) + (place ? ` (line ${place.line}, column ${place.column})` : '');
  return Object.defineProperty(new QueryError(code, message, path), 'cause', {
    value: cause,
    writable: true,
    configurable: true,
  });
}

export function failAt(node: ASTNode, code: QueryErrorCode, message: string): never {
  throw fromGraphQLError(code, new GraphQLError(message, { nodes: node }));
}

/** graphql-js quotes a value whole, however long it is. */
function shorten(message: string): string {
  return message.length > 600 ? `${message.slice(0, 300)}...${message.slice(-300)}` : message;
}
