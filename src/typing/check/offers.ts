/** Keys for an editor to offer, with the descriptions and deprecations of their declarations. */
export type Offer<Table> = { [Key in keyof Table]?: unknown };

/** TypeScript 5.0 gives each side of an intersection these keys of every object, so one that has them gets no offers. */
export type InheritedKey =
  | 'constructor'
  | 'hasOwnProperty'
  | 'isPrototypeOf'
  | 'propertyIsEnumerable'
  | 'toLocaleString'
  | 'toString'
  | 'valueOf';

export interface LeafNotation {
  /** The arguments of this field. */
  __args?: unknown;
  /** The field to select, if this key is an alias. */
  __aliasFor?: unknown;
  /** Directives by name, such as `{ include: { if: '$full' } }`. */
  __directives?: unknown;
}

export interface Notation extends LeafNotation {
  /** The name of the object's type. */
  __typename?: unknown;
  /** An inline fragment, `{ __typeName: 'T', ...fields }`, or a list of them. */
  __on?: unknown;
  /** A list of fragment objects or names. */
  __all_on?: unknown;
  /** Selects every leaf that needs no argument and is not deprecated. Only `withSchema` can send it. */
  __scalars?: unknown;
}

export interface OperationNotation {
  /** The name of the operation. */
  __name?: unknown;
  /** The types of its variables by name, such as `{ first: 'Int = 10' }`. */
  __variables?: unknown;
  __directives?: unknown;
}
