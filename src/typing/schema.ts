// The form of what `plainql types` writes. Types of fields and arguments are spelled as in GraphQL, such as `'[ID!]!'`,
// and an argument or input field that may be left out is optional.

/** Entries by name. Any stricter type would have the compiler compare them all, at a cost that follows the schema. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Table = Record<string, any>;

export interface AnySchema {
  /** `{ query: 'Query' }` */
  roots: Table;
  /** `{ ID: { input: string | number; output: string } }` */
  scalars: Table;
  /** `{ Rig: { KETCH: true } }` */
  enums: Table;
  /** `{ Where: { fields: { name?: 'String' }; value: $Where; oneOf?: true } }` */
  inputs: Table;
  /** Objects, interfaces and unions, each a `CompositeType`. */
  types: Table;
  /** `{ skip: { if: 'Boolean!' } }` */
  directives: Table;
}

export interface CompositeType {
  /** An interface or union is `'wide'` if it has too many possible types to give each a shape of its own. */
  kind: 'object' | 'abstract' | 'wide';
  /** The object types that a value can have. */
  possible: string;
  /** The fields that `__scalars` selects: leaves that need no argument and are not deprecated. */
  scalars: string;
  /** `{ crew: { type: '[Person!]!'; args?: { first?: 'Int' } } }` */
  fields: Table;
}

/** A property of an object, or `never`. */
export type At<Type, Key> = Type[Key & keyof Type];

/** The name inside the brackets and marks of a type. */
export type Named<Type> = Type extends `[${string}]${string}`
  ? Named<ItemOf<Type>>
  : Type extends `${infer Name}!`
    ? Name
    : Type;

export type Nullable<Type> = Type extends `${infer Inner}!` ? Inner : Type;

type ItemOf<Type> = Type extends `[${infer Item}]!` ? Item : Type extends `[${infer Item}]` ? Item : never;

/** A value in the lists and nulls of a type. */
export type Wrap<Type, Value> = Type extends `[${string}`
  ? ListOf<Wrap<ItemOf<Type>, Value>> | (Type extends `${string}!` ? never : null)
  : Type extends `${string}!`
    ? Value
    : Value | null;

/** Behind a condition, so that editors show `Item[]` and not this name. */
export type ListOf<Item> = Item[] extends infer List ? List : never;

/** The schema that `typed` has noted on a query, or `false`. */
export type SchemaOf<Query> = '~schema' extends keyof Query ? NonNullable<Query['~schema']> : false;
