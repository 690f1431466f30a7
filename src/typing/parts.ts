import type { Field } from './collect';
import type { IsConditional } from './conditions';
import type { AfterDots, Definition, FragmentKey, TypeCondition } from './keys';
import type { AnySchema } from './schema';
import type { Blend, Falsy, IsUnion, Item, Items, ObjectIn } from './selection';
import type { Leaf } from './t';

/** What holds for a whole query. */
export interface Context<Schema = AnySchema | false, Fragments = Definition> {
  schema: Schema;
  fragments: Fragments;
}

/** One of the objects that make up a selection set: the field's own, or a fragment's. */
export interface Part<Body = unknown, Scope = string, On = unknown, Maybe = unknown> {
  body: Body;
  /** The name of the type that it is written on. */
  scope: Scope;
  /** With a schema, the object types that it applies to. Without, the branches that it stands in. */
  on: On;
  /** It may be left out. */
  maybe: Maybe;
}

/** A selection and its fragments, at any depth, side by side. */
export type Parts<Body, Scope extends string, On, Maybe, C extends Context> = Unfold<
  Part<Blend<Body>, Scope, On, Maybe>,
  C
>;

/** The parts below the mentions of a field. A sole mention is there whenever its field is. */
export type PartsBelow<F extends Field, All, Scope extends string, On, C extends Context> = F extends unknown
  ? Parts<ObjectIn<F['value']>, Scope, On, F['maybe'] extends true ? IsUnion<All> : false, C>
  : never;

type Unfold<P extends Part, C extends Context> = keyof P['body'] & FragmentKey extends never
  ? P
  : string extends keyof P['body']
    ? P
    : Fragments<P['body'], keyof P['body'] & FragmentKey, P, C> extends infer Inner extends Part
      ? P | Inner
      : never;

type Fragments<Body, Key extends keyof Body, Outer extends Part, C extends Context> = Key extends '__on'
  ? Listed<Items<Body[Key]>, 'inline', Outer, C>
  : Key extends '__all_on'
    ? Listed<Items<Body[Key]>, SpreadKind<Items<Body[Key]>>, Outer, C>
    : Keyed<Key, Items<Body[Key]>, Outer, C>;

/** Without a schema, nothing tells which of several spreads on different types apply. */
type Kind = 'inline' | 'spread' | 'rival';
type SpreadKind<I extends Item> = true extends IsUnion<TypeNameOf<I['value']>> ? 'rival' : 'spread';
type TypeNameOf<Value> = Value extends { readonly __typeName: infer Name } ? Name : never;

type Listed<I, K extends Kind, Outer extends Part, C extends Context> = I extends Item
  ? I['value'] extends string
    ? Spread<I['value'], I['maybe'], Outer, C>
    : Enter<I['value'], TypeNameOf<I['value']>, K, I['maybe'] | IsConditional<'', I['value']>, Outer, C>
  : never;

type Keyed<Key, I, Outer extends Part, C extends Context> = I extends Item
  ? TypeCondition<Key> extends string
    ? Enter<I['value'], TypeCondition<Key>, 'inline', I['maybe'] | IsConditional<Key, I['value']>, Outer, C>
    : AfterDots<Key> extends ''
      ? Enter<I['value'], never, 'inline', I['maybe'] | IsConditional<Key, I['value']>, Outer, C>
      : Spread<AfterDots<Key>, I['maybe'] | IsConditional<Key, I['value']>, Outer, C>
  : never;

/** A name that the top level does not define may select anything. */
type Spread<
  Name,
  Maybe,
  Outer extends Part,
  C extends Context,
  Found = Extract<C['fragments'], { name: Name }>,
> = string extends Name
  ? Unknown<Outer>
  : [Found] extends [never]
    ? Unknown<Outer>
    : Found extends Definition
      ? Enter<Exclude<Found['body'], Falsy>, Found['on'], 'spread', Maybe, Outer, C>
      : never;

type Unknown<Outer extends Part> = Part<object, Outer['scope'], Outer['on'], true>;

type Enter<Body, Name, K extends Kind, Maybe, Outer extends Part, C extends Context> = Narrow<
  Body,
  Name & string,
  K,
  Any<Maybe | Outer['maybe']>,
  Outer,
  C
>;

type Any<Flags> = true extends Flags ? true : false;

type Narrow<Body, Name extends string, K extends Kind, Maybe, Outer extends Part, C extends Context> = [
  Name,
] extends [never]
  ? Parts<Body, Outer['scope'], Outer['on'], Maybe, C>
  : C['schema'] extends AnySchema
    ? Name extends keyof C['schema']['types']
      ? Parts<Body, Name, Outer['on'] & C['schema']['types'][Name]['possible'], Maybe, C>
      : Parts<Body, Outer['scope'], Outer['on'], true, C>
    : IsBranch<Body, K> extends true
      ? // Without `as const` a type's name is just a string, and only its selection tells a branch from the next.
        Parts<Body, Name, Outer['on'] | (string extends Name ? Body : Name), Maybe, C>
      : Parts<Body, Name, Outer['on'], K extends 'rival' ? true : Maybe, C>;

type IsBranch<Body, K extends Kind> = K extends 'inline'
  ? true
  : Body extends { readonly __typename: Leaf<infer Name> }
    ? string extends Name
      ? false
      : true
    : false;
