// Code that is generic in its query. The compiler must not go looking through all that a Result can be.
import { t, type Result, type Variables } from 'plainql';
import { same } from './same.js';

declare function send<const Query extends object>(
  query: Query,
  variables?: Variables<Query>,
): Promise<Result<Query>>;

type Data<Query> = Result<Query>;

export const expected = (): Promise<{ count: number }> => send({ query: { count: t.number } });
export const wrapped: typeof send = (query, variables) => send(query, variables);
export const inferred = <Query extends object>(query: Query) => send(query);
export const aliased = <Query extends object>(query: Query): Promise<Data<Query>> => send(query);
export const cast = <Query extends object>(query: Query) => send(query as object) as Promise<Result<Query>>;
export const values = <Query>(variables: Variables<Query>): Record<string, unknown> => variables;
export const keys = <Query>(data: Result<Query>) => Object.keys(data);
// error: is not assignable to type 'string'
export const wrong = <Query>(data: Result<Query>): string => data;
// error: is not assignable to type 'Result<B>'
export const other = <A, B>(data: Result<A>): Result<B> => data;

same<Awaited<ReturnType<typeof inferred<{ count: typeof t.number }>>>, { count: number }>(true);
