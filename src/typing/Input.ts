import type { AnySchema, At, ListOf, Nullable } from './schema';
import type { IsAmong } from './selection';

/**
 * An input object to build piece by piece and give as an argument: `const where: Input<Schema, 'Where'> = {}`. Its
 * enums are `EnumType`s, and its lists are arrays that can grow. It holds no variables.
 */
export type Input<Schema extends AnySchema, Name extends keyof Schema['inputs']> = Fields<
  Schema['inputs'][Name]['value'],
  Schema['inputs'][Name]['fields'],
  Schema
> & {
  /**
   * Exists only in types. It keeps one table's filter from passing for another's, and spares the compiler a look at every
   * input type that this one reaches.
   */
  readonly '~input'?: { name: Name; self: Input<Schema, Name> };
};

/** Whether a type is an `Input` itself. A spread of one has its `~input` too, but may have anything beside it. */
export type IsInput<Value> = '~input' extends keyof Value
  ? IsAmong<Value, At<NonNullable<Value['~input']>, 'self'>>
  : false;

/** The generated type says which fields are optional or nullable, and for `@oneOf` which are ruled out. */
type Fields<Value, Types, Schema extends AnySchema> = {
  [Key in keyof Value]: unknown extends Value[Key]
    ? Value[Key]
    : [Value[Key]] extends [undefined]
      ? never
      : NonNullLiteral<Nullable<NonNullable<Types[Key & keyof Types]>>, Schema> | (Value[Key] & null);
};

type Literal<Type, Schema extends AnySchema> = Type extends `${infer Inner}!`
  ? NonNullLiteral<Inner, Schema>
  : NonNullLiteral<Type, Schema> | null;

type NonNullLiteral<Type, Schema extends AnySchema> = Type extends `[${infer Item}]`
  ? ListOf<Literal<Item, Schema>>
  : Type extends keyof Schema['scalars']
    ? Schema['scalars'][Type]['input']
    : Type extends keyof Schema['enums']
      ? EnumTypeOf<keyof Schema['enums'][Type]>
      : Input<Schema, Type & keyof Schema['inputs']>;

/** Every `EnumType` is assignable to every other, and a `VariableType` too. This takes only those with a right name. */
type EnumTypeOf<Names extends PropertyKey> = {
  value: string;
  readonly '~enum'?: { readonly [Name in Names]?: never };
  toJSON?: never;
};
