import type { AfterDots, TypeCondition } from '../keys';
import type { Falsy, List } from '../selection';
import type { Scope } from './arguments';
import type { CheckSelection, Owner } from './selection';

export type CheckFragments<
  Value,
  Parent extends string,
  O extends Owner,
  S extends Scope,
> = unknown extends Value
  ? Value
  : Value extends List
    ? { [I in keyof Value]: CheckFragments<Value[I], Parent, O, S> }
    : Value extends { readonly __typeName: string }
      ? CheckFragment<Value, Value['__typeName'], Parent, O, S>
      : Value extends object
        ? CheckSelection<Value, Parent, O, S> & { __typeName?: Possible<Parent, S> }
        : Value extends Falsy
          ? Value
          : O extends 'spread'
            ? Value & string
            : '__on takes an inline fragment, or a list of them';

type Possible<Name extends string, S extends Scope> = S['types'][Name]['possible'];

type CanBe<Parent extends string, Name extends string, S extends Scope> = Name extends Parent
  ? true
  : Name extends S['typeName']
    ? Possible<Name, S> & Possible<Parent, S> extends never
      ? false
      : true
    : false;

type CheckFragment<
  Body,
  Name extends string,
  Parent extends string,
  O extends Owner,
  S extends Scope,
> = string extends Name
  ? CheckSelection<Body, Parent | Possible<Parent, S>, O, S>
  : CanBe<Parent, Name, S> extends true
    ? CheckSelection<Body, Name, O, S>
    : { [Key in keyof Body]: Key extends '__typeName' ? Possible<Parent, S> : Body[Key] };

export type CheckFragmentKey<
  Key,
  Value,
  Parent extends string,
  S extends Scope,
  Name = TypeCondition<Key>,
> = Name extends string
  ? CanBe<Parent, Name, S> extends true
    ? CheckInline<Value, Name, S>
    : `${Parent} can never be ${Name}`
  : AfterDots<Key> extends ''
    ? CheckInline<Value, Parent, S>
    : Value;

type CheckInline<Value, Name extends string, S extends Scope> = Value extends object
  ? CheckSelection<Value, Name, 'inline', S>
  : `A fragment needs a selection of ${Name}`;
