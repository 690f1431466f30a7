import { ownValue } from '../../walk/objects';

// `plainql lists --inputs` writes this data into users' modules, so it falls under the stored-data promise: extend it,
// never reinterpret it.

/**
 * An input type as plain data, from `withSchema(schema).input(name)` or from `plainql lists --inputs`. Spread it to add
 * the options of `toInput`.
 */
export interface InputType<Value = Record<string, unknown>> {
  readonly typeName: string;
  /** That type and all that it reaches, by name, since inputs may hold themselves. The built-in scalars are left out. */
  readonly types: Readonly<Record<string, Definition>>;
  /** Exists only in types. */
  readonly '~value'?: Value;
}

export type Definition = ScalarKind | { readonly enum: readonly string[] } | ObjectDefinition;

/** How a scalar is read. `Opaque` is passed on as it is, and so is a `Filter` inside an input. */
export type ScalarKind =
  | 'String'
  | 'Int'
  | 'Float'
  | 'Boolean'
  | 'ID'
  | 'Date'
  | 'DateTime'
  | 'BigInt'
  | 'Decimal'
  | 'UUID'
  | 'Opaque'
  | 'Json'
  | 'Upload'
  | 'Filter';

export interface ObjectDefinition {
  /** The type of each field as GraphQL spells it, such as `[String!]`. */
  readonly fields: Readonly<Record<string, string>>;
  /** What the server puts in the place of a field that is left out. */
  readonly defaults?: Readonly<Record<string, unknown>>;
  /** The fields that hold a day as its midnight in UTC, whatever the user's zone. */
  readonly days?: readonly string[];
  readonly isOneOf?: boolean;
  /** Set where the server leaves alone what is left out. Other nested objects may replace the whole value. */
  readonly isPatch?: boolean;
}

/** The type of one field or item, looked up. It has one of `item`, `object` and `kind`. */
export interface Type {
  readonly name: string;
  readonly isNonNull: boolean;
  readonly item?: Type;
  readonly object?: ObjectDefinition;
  readonly kind?: ScalarKind | 'Enum';
  readonly values?: readonly string[];
}

export function typeOf(types: InputType['types'], text: string): Type {
  const name = text.replace(/!$/, '');
  const named = { name, isNonNull: name !== text };
  if (name.startsWith('[')) return { ...named, item: typeOf(types, name.slice(1, -1)) };
  const definition = (ownValue(types, name) ?? name) as Definition;
  if (typeof definition === 'string') return { ...named, kind: definition };
  return 'enum' in definition
    ? { ...named, kind: 'Enum', values: definition.enum }
    : { ...named, object: definition };
}

export function fieldOf(types: InputType['types'], { object }: Type, key: string): Type | undefined {
  const text = ownValue(object?.fields, key) as string | undefined;
  return text === undefined ? undefined : typeOf(types, text);
}

/** An input object that is known by its place, whatever its name, to leave alone what it is not given. */
export function asPatch(type: Type): Type {
  return { ...type, object: { ...(type.object as ObjectDefinition), isPatch: true } };
}

/** The type of `set`, in an input that wraps a column's value as Prisma's do. The `set` of a relation is not one. */
export function setterOf(types: InputType['types'], type: Type): Type | undefined {
  const set = fieldOf(types, type, 'set');
  return (set?.item ?? set)?.kind ? set : undefined;
}
