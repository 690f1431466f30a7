import type { Answer } from './answer';
import type { Definition, DefinitionKey, Definitions, HeadKey, OperationKey, OperationOf } from './keys';
import type { Context } from './parts';
import type { AnySchema, At, SchemaOf } from './schema';
import type { Falsy, IsOpen } from './selection';

/**
 * The `data` that answers a query: `Result<typeof query>`. It follows from the schema if the query went through
 * `typed`, and otherwise from its `t` leaves. Whatever neither tells is `unknown`.
 */
export type Result<Query> = unknown extends Query
  ? Record<string, unknown>
  : Query extends unknown
    ? IsOpen<Query> extends true
      ? Record<string, unknown>
      : Roots<Query, Exclude<keyof Query, HeadKey>, Context<SchemaOf<Query>, Definitions<Query>>>
    : never;

type Roots<Query, Key extends keyof Query, C> = C extends Context
  ? [Key] extends [OperationKey<Key> | DefinitionKey]
    ? [OperationKey<Key>] extends [never]
      ? Fragment<C['fragments'], C>
      : Operation<Query, OperationKey<Key>, C>
    : Root<Query, At<Query, '__typeName'>, C>
  : never;

type Operation<Query, Key, C extends Context> = Key extends keyof Query
  ? Root<
      Query[Key],
      C['schema'] extends AnySchema ? At<C['schema']['roots'], OperationOf<Key>> : undefined,
      C
    >
  : never;

type Fragment<D, C extends Context> = D extends Definition ? Root<D['body'], D['on'], C> : never;

type Root<Body, Name, C extends Context> = unknown extends Body
  ? Record<string, unknown>
  : [Body] extends [Falsy]
    ? never
    : C['schema'] extends AnySchema
      ? [Name & keyof C['schema']['types']] extends [never]
        ? Record<string, unknown>
        : string extends Name
          ? Record<string, unknown>
          : Answer<Exclude<Body, Falsy>, Name, C>
      : Answer<Exclude<Body, Falsy>, undefined, C>;
