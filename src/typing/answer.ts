import type { Collect, Field } from './collect';
import type { HeadKey } from './keys';
import type { Context, Part, Parts } from './parts';
import type { AnySchema, At, CompositeType, Named, Wrap } from './schema';
import type { Blend, Falsy, IsOpen, IsUnion, List, ObjectIn } from './selection';
import type { Leaf } from './t';

/** The answer to a selection on the type `Name`. */
export type Answer<Body, Name, C extends Context> = Variants<Start<Body, Name, false, C>, Name, C>;

type Start<Body, Name, Maybe, C extends Context> = Parts<
  Blend<Body>,
  Name,
  C['schema'] extends AnySchema ? string : never,
  Maybe,
  C
>;

type Variants<P, Name, C extends Context> = C['schema'] extends AnySchema
  ? At<C['schema']['types'], Name> extends infer Type extends CompositeType
    ? Type['kind'] extends 'object'
      ? Exact<P, Name, C['schema']['types'], C>
      : Abstract<P, Type, Singled<P, Type['possible']>, C['schema']['types'], C>
    : never
  : Branches<P, P, C>;

// With a schema: a shape for each type that a fragment singles out, and what is left for the rest.

type Singled<P, Possible> = P extends Part
  ? [Possible] extends [P['on']]
    ? never
    : P['on'] & Possible
  : never;

type Applying<P, Names> = P extends Part ? ([Names] extends [P['on']] ? P : never) : never;

type Exact<P, Name, Types, C extends Context> = Name extends unknown
  ? Shape<Collect<Applying<P, Name>, Types, Name, Name>, C>
  : never;

type Abstract<P, Type extends CompositeType, Names, Types, C extends Context> =
  | Exact<P, Names, Types, C>
  | ([Type['possible']] extends [Names] ? never : Rest<Applying<P, Type['possible']>, Type, Names, Types, C>);

/** The rest look alike unless `__typename` is selected. */
type Rest<P, Type extends CompositeType, Others, Types, C extends Context> = [
  Extract<Collect<P, Types, string>, { type: List }>,
] extends [never]
  ? Shape<Collect<P, Types, string>, C>
  : Type['kind'] extends 'wide'
    ? Shape<Collect<P, Types, Exclude<Type['possible'], Others>>, C>
    : Exact<P, Exclude<Type['possible'], Others>, Types, C>;

// Without a schema: a shape for each innermost branch.

type Branches<P, All, C extends Context> = P extends Part
  ? [Deeper<All, P['on']>] extends [never]
    ? Shape<Collect<Around<All, P['on']>, unknown, string>, C>
    : never
  : never;

type Deeper<P, On> = P extends Part
  ? [On] extends [P['on']]
    ? [P['on']] extends [On]
      ? never
      : P
    : never
  : never;
type Around<P, On> = P extends Part ? ([P['on']] extends [On] ? P : never) : never;

/** One flat object. Where fields share a key, `F` in these mapped types is the union of them. */
type Shape<Fields, C extends Context> = [Fields] extends [Field<PropertyKey, unknown, unknown, false>]
  ? { [F in Fields as F['key']]: ValueOf<F, C> }
  : [Fields] extends [Field]
    ? Flat<Mixed<Fields, Extract<Fields, { maybe: false }>['key'], C>>
    : never;

type Mixed<Fields extends Field, Sure, C extends Context> = {
  [F in Fields as F['maybe'] extends 'open' ? string : F['key'] & Sure]: ValueOf<F, C>;
} & {
  [F in Fields as F['maybe'] extends 'open' ? never : Exclude<F['key'], Sure>]?: ValueOf<F, C>;
};

export type Flat<Type> = Type extends unknown ? { [Key in keyof Type]: Type[Key] } : never;

type ValueOf<F extends Field, C extends Context> = C['schema'] extends AnySchema
  ? F['type'] extends string
    ? Wrap<F['type'], NamedValue<F, Named<F['type']>, C['schema'], C>>
    : F['type'] extends List
      ? F['type'][0]
      : unknown
  : Intersect<F, Variants<Below<F, F, undefined, C>, undefined, C>>;

type NamedValue<F, Name, Schema extends AnySchema, C extends Context> = Name extends keyof Schema['scalars']
  ? At<Schema['scalars'][Name], 'output'>
  : Name extends keyof Schema['enums']
    ? keyof Schema['enums'][Name]
    : Variants<Below<F, F, Name, C>, Name, C>;

/** The parts below the mentions of a field. A sole mention is there whenever its field is. */
type Below<F, All, Name, C extends Context> = F extends Field
  ? unknown extends F['value']
    ? Start<object, Name, true, C>
    : [ObjectIn<F['value']>] extends [never]
      ? never
      : Start<ObjectIn<F['value']>, Name, F['maybe'] extends true ? IsUnion<All> : false, C>
  : never;

/** Each mention of a field says something of its value. */
type Intersect<F, Inner> = (
  F extends Field
    ? (value: Sample<F['value'], Inner> & (F['type'] extends List ? string : unknown)) => void
    : never
) extends (value: infer Value) => void
  ? Value
  : never;

type Sample<Value, Inner> = unknown extends Value
  ? unknown
  : Value extends Falsy
    ? never
    : Present<Value, Inner> | Null<Value>;

/** An index signature has every key, so only the value tells. */
type Null<Value> = Value extends { readonly '~nullable': true } ? null : never;

type Present<Value, Inner> =
  Value extends Leaf<infer Type>
    ? Type
    : Value extends List
      ? Sample<Value[0], Inner> extends infer Item
        ? Item[]
        : never
      : [ObjectIn<Value>] extends [never]
        ? unknown
        : [IsOpen<Value>, Exclude<keyof Value, HeadKey>] extends [false, never]
          ? unknown
          : Inner;
