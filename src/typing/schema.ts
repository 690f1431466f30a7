// The form of what `plainql types` writes. Types of fields and arguments are spelled as in GraphQL: `'[ID!]!'`.

/** Arguments or input fields. Those that may be left out are optional. */
export type Inputs = object;

export interface FieldType {
  type: string;
  args?: Inputs;
}

export interface CompositeType {
  fields: object;
  /** The fields that `__scalars` selects. */
  scalars: string;
  /** The object types that a value can have. */
  possible: string;
  /** An interface or union is `'wide'` if it has too many possible types to give each a shape of its own. */
  kind: 'object' | 'abstract' | 'wide';
}

/** Only the outline is stated, since comparing a schema with more would cost in proportion to its size. */
export interface AnySchema {
  roots: object;
  scalars: object;
  enums: object;
  inputs: object;
  types: object;
  directives: object;
}

/** A member of a table, or `never`. */
export type At<Table, Key> = Table[Key & keyof Table];

/** The name inside the brackets and marks of a type. */
export type Named<Type> = Type extends `${infer Inner}!`
  ? Named<Inner>
  : Type extends `[${infer Inner}]`
    ? Named<Inner>
    : Type;

/** A value in the lists and nulls of a type. */
export type Wrap<Type, Value> = Type extends `${infer Inner}!`
  ? WrapList<Inner, Value>
  : WrapList<Type, Value> | null;

type WrapList<Type, Value> = Type extends `[${infer Inner}]`
  ? Wrap<Inner, Value> extends infer Item
    ? Item[]
    : never
  : Value;

/** The schema that `typed` has noted on a query, or `undefined`. */
export type SchemaOf<Query> = '~schema' extends keyof Query ? NonNullable<Query['~schema']> : undefined;
