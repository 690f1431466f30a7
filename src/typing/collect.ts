import type { FieldName, ResponseKey } from './keys';
import type { Part } from './parts';
import type { At } from './schema';
import type { Falsy, IsConditional, IsOpen, IsSelected, NonFieldKey } from './selection';

// https://spec.graphql.org/October2021/#CollectFields()

/** One mention of a field. Several may share a key. */
export interface Field<Key = PropertyKey, Type = unknown, Value = unknown, Maybe = unknown> {
  key: Key;
  /** As the schema spells it, or `undefined` if that is unknown. For `__typename`, its values in a tuple. */
  type: Type;
  value: Value;
  /** It may be missing from the answer. */
  maybe: Maybe;
}

/** Stands for the fields of a selection that is built at run time. */
type AnyField = Field<string, undefined, unknown, 'open'>;

/**
 * The fields that parts select on values of the types `Names`. They are looked up in the type `Exact`, which may
 * be stricter than its interfaces, or else in the type that each part is written on.
 */
export type Collect<P, Types, Names, Exact = undefined> = P extends Part
  ? | (IsOpen<P['body']> extends true ? AnyField : never)
    | (string extends keyof P['body']
        ? never
        : Own<
            P['body'],
            keyof P['body'],
            At<At<Types, Exact extends string ? Exact : P['scope']>, 'fields'>,
            At<Types, P['scope']>,
            Names,
            P['maybe']
          >)
  : never;

type Own<Body, Key extends keyof Body, Fields, Scope, Names, Maybe> = Key extends NonFieldKey
  ? Key extends '__scalars'
    ? [Scope] extends [never]
      ? AnyField
      : Scalars<Exclude<At<Scope, 'scalars'>, keyof Body>, Body[Key], Fields, Maybe>
    : never
  : Mention<Key, Body[Key], Fields, Names, Maybe>;

type Scalars<Name, Value, Fields, Maybe> = Name extends unknown
  ? Mention<Name, Value, Fields, never, Maybe>
  : never;

type Mention<Key, Value, Fields, Names, Maybe, Selected = IsSelected<Value>> = [Selected] extends [false]
  ? never
  : Field<
      ResponseKey<Key>,
      TypeOf<FieldName<Key, Exclude<Value, Falsy>>, Fields, Names>,
      Value,
      false extends Selected ? true : Maybe extends true ? true : IsConditional<Key, Value>
    >;

type TypeOf<Name, Fields, Names> = Name extends '__typename'
  ? [Names]
  : [Fields] extends [never]
    ? undefined
    : Name extends keyof Fields
      ? At<Fields[Name], 'type'>
      : undefined;
