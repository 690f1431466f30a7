import type { At, CompositeType } from '../schema';
import type { Falsy, NonFieldKey } from '../selection';
import type { CheckArguments, Scope } from './arguments';
import type { CheckDirectives } from './directives';
import type { CheckField } from './field';
import type { CheckFragmentKey, CheckFragments } from './fragments';
import type { InheritedKey, Notation, Offer, OperationNotation } from './offers';
import type { CheckDeclarations } from './variables';

/** What an object stands for, which decides the reserved keys that it takes. */
export type Owner = FieldOwner | 'operation' | 'inline' | 'spread';

export interface FieldOwner<Name = unknown, Arguments = unknown> {
  name: Name;
  args: Arguments;
}

export type CheckSelection<Body, Name extends string, O extends Owner, S extends Scope> = CheckKeys<
  Body,
  Place<Name, S['types'][Name], O, S>
>;

/** Where a selection stands. `Name` is a union if the type is not known, and then a field of any member will do. */
export interface Place<
  Name extends string = string,
  Type extends CompositeType = CompositeType,
  O extends Owner = Owner,
  S extends Scope = Scope,
> {
  name: Name;
  fields: Type['fields'];
  leaves: Type['scalars'];
  owner: O;
  scope: S;
}

/** Most keys are leaves set to a boolean, so those take the shortest way. */
type CheckKeys<Body, P extends Place> = string extends keyof Body
  ? Body
  : {
      [Key in keyof Body]: Key extends P['leaves']
        ? Body[Key] extends boolean
          ? boolean
          : CheckField<Key, Body[Key], P>
        : Key extends NonFieldKey
          ? CheckReserved<Key, Body[Key], P['name'], P['owner'], P['scope']>
          : CheckField<Key, Body[Key], P>;
    } & (keyof Body & InheritedKey extends never
      ? Offer<P['fields']> & (P['owner'] extends 'operation' ? OperationNotation : Notation)
      : unknown);

export type CheckReserved<
  Key,
  Value,
  Name extends string,
  O extends Owner,
  S extends Scope,
> = unknown extends Value
  ? Value
  : Value extends Falsy
    ? Value
    : Key extends '__args' | '__aliasFor'
      ? O extends FieldOwner
        ? Key extends '__args'
          ? CheckArguments<Value, O['args'], O['name'], S>
          : Value
        : `${Key} belongs to a field`
      : Key extends '__on' | '__all_on'
        ? CheckFragments<Value, Name, Key extends '__on' ? 'inline' : 'spread', S>
        : Key extends '__directives'
          ? CheckDirectives<Value, S>
          : Key extends '__variables' | '__name'
            ? [Key, O] extends [string, 'operation'] | ['__name', 'spread']
              ? CheckDeclarations<Value, S['schema']>
              : `${Key} belongs to an operation`
            : Key extends `...${string}`
              ? CheckFragmentKey<Key, Value, Name, S>
              : Key extends '__scalars'
                ? CheckScalars<Value, Name, S['schema']['roots']>
                : Value;

type CheckScalars<Value, Name, Roots> = [Name] extends [Exclude<At<Roots, 'mutation'>, At<Roots, 'query'>>]
  ? '__scalars would run every mutation that needs no argument. Name the ones to run'
  : Value extends true
    ? Value
    : '__scalars takes true or false';
