import { persist, type Manifest } from '../compose';
import { QueryError, type IJsonToGraphQLOptions } from '../index';

/** The manifest entries of one query object. An operation without a name is listed under the one given. */
export async function operationsOf(
  query: object,
  name: string | undefined,
  options?: IJsonToGraphQLOptions,
): Promise<Manifest['operations']> {
  try {
    return (await persist(name === undefined ? [query] : { [name]: query }, options)).operations;
  } catch (error) {
    if (!(error instanceof QueryError)) throw error;
    // `persist` starts a path with the query's key, which the file does not have.
    throw new QueryError(error.code, causeOf(error), error.path.slice(1));
  }
}

/** An error's message without its path. */
export function causeOf({ code, path, message }: QueryError): string {
  return message.slice(new QueryError(code, '', path).message.length);
}
