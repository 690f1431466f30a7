/** A leaf whose answer has the type `Type`. At run time it is `true`. */
export interface Leaf<Type> {
  readonly '~type': Type;
}

type Leaves = {
  /** A `String` or an `ID`. */
  readonly string: Leaf<string>;
  /** An `Int` or a `Float`. */
  readonly number: Leaf<number>;
  readonly boolean: Leaf<boolean>;
  /** A leaf, list or selection that may be `null`. */
  nullable<const Value>(this: void, value: Value): Value & { readonly '~nullable': true };
  /** A leaf with one possible value, such as the `__typename` of a branch. */
  constant<const Value extends string | number | boolean | null>(this: void, value: Value): Leaf<Value>;
  /** An enum, given as a list of its values or as a TypeScript enum of strings. */
  oneOf<const Value extends string | number | boolean>(
    this: void,
    values: readonly Value[] | Readonly<Record<string, Value>>,
  ): Leaf<Value>;
  /** A custom scalar. Nothing is converted, so name the type that arrives in the JSON. */
  custom<Type = unknown>(this: void): Leaf<Type>;
};

const leaf = (): true => true;

/**
 * Leaves that print as `true` does, and tell `Result` the type of their answer. `[leaf]` is a list.
 *
 * @example
 * jsonToGraphQLQuery({ query: { boats: [{ name: t.string, tags: t.nullable([t.string]) }] } });
 * // query { boats { name tags } }
 */
export const t = {
  string: true,
  number: true,
  boolean: true,
  nullable: (value: unknown) => value,
  constant: leaf,
  oneOf: leaf,
  custom: leaf,
} as unknown as Leaves;
