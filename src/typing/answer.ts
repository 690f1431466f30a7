import type { Collect, Field, Settled, TypeName } from './collect';
import type { Context, Part, Parts, PartsBelow } from './parts';
import type { SampleValue } from './sample';
import type { AnySchema, CompositeType, Named, Wrap } from './schema';

type Typed = Context<AnySchema>;

/** The answer to a selection on the type `Name` of a schema. */
export type Answer<Body, Name extends string, C extends Typed> = Variants<
  Parts<Body, Name, string, false, C>,
  C['schema']['types'][Name],
  C
>;

/** A shape for each type that a fragment singles out, and what is left for the rest. */
type Variants<P extends Part, Type extends CompositeType, C extends Typed> = Type['kind'] extends 'object'
  ? Exact<P, Type['possible'], C>
  : Abstract<P, Type, Singled<P, Type['possible']>, C>;

type Singled<P extends Part, Possible> = P extends unknown
  ? [Possible] extends [P['on']]
    ? never
    : P['on'] & Possible
  : never;

type Applying<P extends Part, Names> = P extends unknown ? ([Names] extends [P['on']] ? P : never) : never;

/** The same for one name, at half the cost. */
type ApplyingTo<P extends Part, Name> = P extends unknown ? (Name extends P['on'] ? P : never) : never;

type Exact<P extends Part, Name, C extends Typed> = Name extends string
  ? Shape<Collect<ApplyingTo<P, Name>, C['schema'], Name, Name>, C>
  : never;

type Abstract<
  P extends Part,
  Type extends CompositeType,
  Names,
  C extends Typed,
> = Type['possible'] extends Names
  ? Exact<P, Names, C>
  : Exact<P, Names, C> | Rest<Applying<P, Type['possible']>, Type, Names, C>;

/** The rest look alike unless `__typename` is selected. */
type Rest<
  P extends Part,
  Type extends CompositeType,
  Others,
  C extends Typed,
  Shared extends Field = Collect<P, C['schema'], string, false>,
> = TypeName extends Shared['type']
  ? Type['kind'] extends 'wide'
    ? Shape<Collect<P, C['schema'], Exclude<Type['possible'], Others>, false>, C>
    : Exact<P, Exclude<Type['possible'], Others>, C>
  : Shape<Shared, C>;

/** One flat object. Where fields share a key, `F` in these mapped types is the union of them. */
export type Shape<Fields extends Field, C extends Context> = Fields['maybe'] extends false
  ? { [F in Fields as F['key']]: ValueOf<F, C> }
  : Flat<Mixed<Fields, Extract<Fields, { maybe: false }>['key'], C>>;

type Mixed<Fields extends Field, Sure, C extends Context> = {
  [F in Fields as F['maybe'] extends 'open' ? string : F['key'] & Sure]: ValueOf<F, C>;
} & {
  [F in Fields as F['maybe'] extends 'open' ? never : Exclude<F['key'], Sure>]?: ValueOf<F, C>;
};

export type Flat<Type> = Type extends unknown ? { [Key in keyof Type]: Type[Key] } : never;

type ValueOf<F extends Field, C extends Context> = F['type'] extends Settled
  ? F['value']
  : C extends Typed
    ? F['type'] extends string
      ? Wrap<F['type'], Below<F, Named<F['type']>, C>>
      : F['value']
    : SampleValue<F, C>;

type Below<F extends Field, Name, C extends Typed> = Name extends string
  ? Variants<PartsBelow<F, F, Name, string, C>, C['schema']['types'][Name], C>
  : never;
