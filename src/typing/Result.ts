import type { Answer } from './answer';
import type { Definition, DefinitionKey, Definitions, HeadKey, OperationKey, OperationOf } from './keys';
import type { Context } from './parts';
import type { SampleAnswer } from './sample';
import type { AnySchema, At, SchemaOf } from './schema';
import type { Falsy, IsOpen } from './selection';

/**
 * The `data` that answers a query: `Result<typeof query>`. It follows from the schema if the query went through
 * `typed`, and otherwise from its `t` leaves. Whatever neither tells is `unknown`.
 */
export type Result<Query> = [Query, Sealed<Query>] extends [
  Query,
  { type: infer Data extends Record<string, unknown> },
]
  ? Data
  : never;

/**
 * While `Query` is a type parameter, the compiler infers from and compares with every branch that it can reach, which
 * here takes minutes. It looks neither into an invariant interface nor behind `infer`.
 */
interface Sealed<in out Query> {
  type: ResultOf<Query>;
}

type ResultOf<Query> = unknown extends Query
  ? Record<string, unknown>
  : Query extends unknown
    ? IsOpen<Query> extends true
      ? Record<string, unknown>
      : Roots<Query, Exclude<keyof Query, HeadKey>, Context<SchemaOf<Query>, Definitions<Query>>>
    : never;

type Roots<Query, Key extends keyof Query, C> = C extends Context
  ? [Key] extends [OperationKey<Key> | DefinitionKey]
    ? OperationKey<Key> extends never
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
    : C extends Context<AnySchema>
      ? [Name] extends [never]
        ? Record<string, unknown>
        : Name extends keyof C['schema']['types'] & string
          ? Answer<Exclude<Body, Falsy>, Name, C>
          : Record<string, unknown>
      : SampleAnswer<Exclude<Body, Falsy>, C>;
