import type { AnySchema, Named, Nullable } from './schema';
import type { List } from './selection';

// https://spec.graphql.org/September2025/#sec-List.Input-Coercion

/**
 * What a variable of an input object's type takes: the generated type, such as `$Where`, or the same with one value in
 * the place of any list. `Variables` is made of these.
 */
export type InputJson<Schema extends AnySchema, Name extends keyof Schema['inputs']> =
  // The second includes the first, but the compiler would compare them through every input type that they reach.
  | Schema['inputs'][Name]['value']
  | Coerced<Schema['inputs'][Name]['value'], Schema['inputs'][Name]['fields'], Schema>;

/** The generated type says which fields are optional or nullable, and for `@oneOf` which are ruled out. */
type Coerced<Value, Fields, Schema> = {
  [Key in keyof Value]: unknown extends Value[Key]
    ? Value[Key]
    : [Value[Key]] extends [undefined]
      ? never
      : NonNullJson<Nullable<NonNullable<Fields[Key & keyof Fields]>>, Schema> | (Value[Key] & null);
};

/** What a variable takes, by its type as GraphQL spells it. */
export type Json<Type, Schema> = Type extends `${infer Inner}!`
  ? NonNullJson<Inner, Schema>
  : NonNullJson<Type, Schema> | null;

type NonNullJson<Type, Schema> = Type extends `[${infer Inner}]`
  ? Json<Inner, Schema> extends infer Item
    ? readonly Item[] | Single<NonNullJson<Named<Inner>, Schema>>
    : never
  : Schema extends AnySchema
    ? Type extends keyof Schema['scalars']
      ? Schema['scalars'][Type]['input']
      : Type extends keyof Schema['enums']
        ? keyof Schema['enums'][Type]
        : Type extends keyof Schema['inputs']
          ? InputJson<Schema, Type>
          : unknown
    : Type extends keyof BuiltIn
      ? BuiltIn[Type]
      : unknown;

/** One value stands for a list of it, unless it is null or, as a custom scalar may be, a list itself. */
type Single<Value> = unknown extends Value
  ? NonNullable<unknown>
  : [Extract<Value, List | null | undefined>] extends [never]
    ? Value
    : Exclude<Value, List | null | undefined>;

interface BuiltIn {
  Boolean: boolean;
  Float: number;
  ID: string | number;
  Int: number;
  String: string;
}
