import type { Shape } from './answer';
import type { CollectSamples, Field, TypeName } from './collect';
import type { HeadKey } from './keys';
import type { Context, Part, Parts, PartsBelow } from './parts';
import type { ListOf } from './schema';
import type { Falsy, IsOpen, List, ObjectIn } from './selection';
import type { Leaf } from './t';

/** The answer to a selection without a schema, which the selection is a sample of. */
export type SampleAnswer<Body, C extends Context> = Branches<Parts<Body, string, never, false, C>, C>;

/** A shape for each innermost branch. */
type Branches<P extends Part, C extends Context, All extends Part = P> = P extends unknown
  ? [Deeper<All, P['on']>] extends [never]
    ? Shape<CollectSamples<Around<All, P['on']>>, C>
    : never
  : never;

type Deeper<P extends Part, On> = P extends unknown
  ? [On] extends [P['on']]
    ? [P['on']] extends [On]
      ? never
      : P
    : never
  : never;

type Around<P extends Part, On> = P extends unknown ? ([P['on']] extends [On] ? P : never) : never;

export type SampleValue<F extends Field, C extends Context> = Intersect<
  F,
  Branches<PartsBelow<F, F, string, never, C>, C>
>;

/** Each mention of a field says something of its value. */
type Intersect<F extends Field, Inner> = (
  F extends unknown
    ? (value: Sample<Unwidened<F['value']>, Inner> & (F['type'] extends TypeName ? string : unknown)) => void
    : never
) extends (value: infer Value) => void
  ? Value
  : never;

/** Without `as const`, the `false` of `flag ? t.string : false` is a `boolean`. */
type Unwidened<Value> = boolean extends Value
  ? [ObjectIn<Value>] extends [never]
    ? Value
    : Exclude<Value, true>
  : Value;

type Sample<Value, Inner> = unknown extends Value
  ? unknown
  : Value extends Falsy
    ? never
    : Present<Value, Inner> | (Value extends { readonly '~nullable': true } ? null : never);

type Present<Value, Inner> =
  Value extends Leaf<infer Type>
    ? Type
    : Value extends List
      ? ListOf<Sample<Value[0], Inner>>
      : [ObjectIn<Value>] extends [never]
        ? unknown
        : [IsOpen<Value>, Exclude<keyof Value, HeadKey>] extends [false, never]
          ? unknown
          : Inner;
