import type { IsConditional } from './conditions';
import type { FieldName, ResponseKey } from './keys';
import type { Part } from './parts';
import type { AnySchema, CompositeType, Named, Table, Wrap } from './schema';
import type { Falsy, IsOpen, IsSelected, NonFieldKey, ObjectIn } from './selection';
import type { Leaf } from './t';

// https://spec.graphql.org/October2021/#CollectFields()

/** One mention of a field. Several may share a key. */
export interface Field<Key = PropertyKey, Type = unknown, Value = unknown, Maybe = unknown> {
  key: Key;
  /** The field's type as the schema spells it, if it has a selection. */
  type: Type;
  /** What the query says, or for `Settled` and, with a schema, `TypeName` the answer itself. */
  value: Value;
  /** It may be missing from the answer. */
  maybe: Maybe;
}

// What stands for the type of a field that needs no look below it.
export type Settled = 0;
export type TypeName = 1;

/** Stands for the fields of a selection that is built at run time. */
type AnyField = Field<string, Settled, unknown, 'open'>;

/**
 * The fields that parts select on values of the types `Names`. They are looked up in the type `Exact`, which may be
 * stricter than its interfaces, or if that is `false` in the type that each part is written on.
 */
export type Collect<
  P extends Part,
  Schema extends AnySchema,
  Names,
  Exact extends string | false,
> = P extends unknown
  ? string extends keyof P['body']
    ? AnyField
    : | (IsOpen<P['body']> extends true ? AnyField : never)
      | Own<
          P['body'],
          keyof P['body'],
          Lookup<
            Schema,
            Schema['types'][Exact extends string ? Exact : P['scope']],
            P['scope'],
            Names,
            P['maybe']
          >
        >
  : never;

interface Lookup<
  Schema extends AnySchema = AnySchema,
  Type extends CompositeType = CompositeType,
  Scope extends string = string,
  Names = unknown,
  Maybe = unknown,
> {
  schema: Schema;
  fields: Type['fields'];
  leaves: Type['scalars'];
  scalars: Schema['types'][Scope]['scalars'];
  names: Names;
  maybe: Maybe;
}

/** Most keys are leaves set to `true`, so those take the shortest way. */
type Own<Body, Key extends keyof Body, L extends Lookup> = Key extends L['leaves']
  ? Body[Key] extends true
    ? Field<Key, Settled, Output<L['fields'][Key]['type'], L['schema']>, L['maybe']>
    : Mention<Key, Body[Key], L>
  : Key extends NonFieldKey
    ? Key extends '__scalars'
      ? Scalars<Exclude<L['scalars'], keyof Body>, Body[Key], L>
      : never
    : Mention<Key, Body[Key], L>;

type Scalars<Name, Value, L extends Lookup> = Name extends unknown ? Mention<Name, Value, L> : never;

type Mention<Key, Value, L extends Lookup> =
  IsSelected<Value> extends false
    ? never
    : Typed<
        ResponseKey<Key>,
        FieldName<Key, Value>,
        Value,
        IsOptional<Key, Value> extends true ? true : L['maybe'],
        L
      >;

type IsOptional<Key, Value> = IsSelected<Value> extends true ? IsConditional<Key, Value> : true;

type Typed<Key, Name, Value, Maybe, L extends Lookup> = Name extends keyof L['fields']
  ? OfType<Key, L['fields'][Name]['type'], Value, Maybe, L['schema']>
  : Name extends '__typename'
    ? Field<Key, TypeName, L['names'], Maybe>
    : Field<Key, Settled, unknown, Maybe>;

type OfType<Key, Type, Value, Maybe, Schema extends AnySchema> =
  Named<Type> extends keyof Schema['types']
    ? Field<Key, Type, Value, Maybe>
    : Field<Key, Settled, Told<Type, Exclude<Value, Falsy>, Schema>, Maybe>;

/** A `t` leaf tells the type of a custom scalar that the schema leaves `unknown`. */
type Told<Type, Value, Schema extends AnySchema> =
  (Type extends `[${string}` ? ObjectIn<Value> : Value) extends Leaf<infer Scalar>
    ? unknown extends Output<Named<Type>, Schema>
      ? Wrap<Type, Scalar>
      : Output<Type, Schema>
    : Output<Type, Schema>;

/** Behind a condition, so that the compiler works it out once for each type. */
type Output<Type, Schema extends AnySchema> = Type extends unknown
  ? Wrap<Type, NamedOutput<Named<Type>, Schema['scalars'], Schema['enums']>>
  : never;

type NamedOutput<Name, Scalars extends Table, Enums> = Name extends keyof Enums
  ? keyof Enums[Name]
  : Scalars[Name & string]['output'];

/** The same without a schema, where every value is a sample of its answer. */
export type CollectSamples<P extends Part> = P extends unknown
  ? string extends keyof P['body']
    ? AnyField
    : (IsOpen<P['body']> extends true ? AnyField : never) | Samples<P['body'], keyof P['body'], P['maybe']>
  : never;

type Samples<Body, Key extends keyof Body, Maybe> = Key extends NonFieldKey
  ? Key extends '__scalars'
    ? Body[Key] extends Falsy
      ? never
      : AnyField
    : never
  : IsSelected<Body[Key]> extends false
    ? never
    : Field<
        ResponseKey<Key>,
        FieldName<Key, Body[Key]> extends '__typename' ? TypeName : false,
        Body[Key],
        IsOptional<Key, Body[Key]> extends true ? true : Maybe
      >;
