import { prototypeOf } from '../walk/objects';

/**
 * Marks the prototypes of markers. It is registered, so that copies of this package know each other's markers
 * whatever a bundler calls the classes, and a symbol, so that no JSON can carry it.
 */
const MARKER = /* @__PURE__ */ Symbol.for('plainql.marker');

/**
 * Lets `typed` read a marker's text. As an optional key, it leaves every marker assignable to every other, as in
 * json-to-graphql-query, yet none a subtype of another, which a list or a ternary would drop. All share the key `~`.
 */
type Spelling<Text extends string> = { readonly [Key in Text | '~']?: never };

/**
 * An argument value that prints without quotes: an enum value, or any other one token.
 *
 * @example
 * jsonToGraphQLQuery({ query: { boats: { __args: { rig: new EnumType('KETCH') }, id: true } } });
 * // query { boats (rig: KETCH) { id } }
 */
export const EnumType = /* @__PURE__ */ markerClass('EnumType') as {
  new <Value extends string = string>(value: Value): EnumType<Value>;
  prototype: EnumType;
};

export interface EnumType<Value extends string = string> {
  value: string;
  /** Exists only in types. */
  readonly '~enum'?: Spelling<Value>;
}

/**
 * An argument value that refers to a variable.
 *
 * @example
 * jsonToGraphQLQuery({
 *   query: { __variables: { n: 'Int' }, boats: { __args: { first: new VariableType('n') }, id: true } },
 * });
 * // query ($n: Int) { boats (first: $n) { id } }
 */
export const VariableType = /* @__PURE__ */ markerClass('VariableType') as {
  new <Name extends string = string>(value: Name): VariableType<Name>;
  prototype: VariableType;
};

export interface VariableType<Name extends string = string> {
  value: string;
  /** Exists only in types. */
  readonly '~variable'?: Spelling<Name>;
  toJSON(): string;
}

export type MarkerKind = 'EnumType' | 'VariableType';

/** A subclass that was compiled to ES5 calls its parent without `new`, which a `class` would refuse. */
function markerClass(kind: MarkerKind): unknown {
  function Marker(this: { value: string }, value: string): void {
    this.value = value;
  }
  function toJSON(this: VariableType): string {
    return '$' + this.value;
  }
  Object.defineProperty(Marker.prototype, MARKER, { value: kind });
  if (kind === 'VariableType')
    Object.defineProperty(Marker.prototype, 'toJSON', { value: toJSON, writable: true });
  return Object.defineProperty(Marker, 'name', { value: kind });
}

/** The name of the marker class that an object is an instance of, if any. */
export function markerKind(value: object): MarkerKind | undefined {
  return (value as { [MARKER]?: MarkerKind })[MARKER] ?? oldMarkerKind(value);
}

/**
 * Other packages hand json-to-graphql-query's own markers to their users, and those have only a name and a shape.
 * JSON can spell `constructor.name`, but it cannot make a function.
 */
function oldMarkerKind(value: object): MarkerKind | undefined {
  for (let prototype = prototypeOf(value); prototype; prototype = prototypeOf(prototype)) {
    const type: unknown = prototype.constructor;
    const name = typeof type === 'function' && type.name;
    if (name !== 'EnumType' && name !== 'VariableType') continue;
    // Only a subclass may add keys. Any other class of that name is the caller's own, and holds data.
    const isSubclass = prototype !== prototypeOf(value) && 'value' in value;
    if (isSubclass || Object.keys(value).join() === 'value') return name;
  }
  return undefined;
}
