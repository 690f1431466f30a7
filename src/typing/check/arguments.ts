import type { AnySchema, Table } from '../schema';
import type { IsOpen } from '../selection';
import type { Fault, Text } from './fault';
import type { InheritedKey, Offer } from './offers';
import type { CheckInput } from './values';

/** What holds for a whole operation. The names are parameters because `keyof` in a member would make it invariant. */
export interface Scope<
  Schema extends AnySchema = AnySchema,
  Variables = unknown,
  TypeName extends string = keyof Schema['types'] & string,
  InputName extends string = keyof Schema['inputs'] & string,
> {
  schema: Schema;
  // Each step of a path into the schema costs the compiler again at every value, so the common ones are taken here.
  scalars: Schema['scalars'];
  inputs: Schema['inputs'];
  types: Schema['types'];
  typeName: TypeName;
  inputName: InputName;
  /** Pairs of name and declaration. */
  variables: Variables;
  /** The value is that of a variable, and is sent as JSON. */
  isJson: boolean;
}

export type NoKeys = Record<never, never>;

export type RequiredKeys<Inputs> = NoKeys extends Inputs
  ? never
  : { [Key in keyof Inputs]-?: undefined extends Inputs[Key] ? never : Key }[keyof Inputs];

export type CheckArguments<Given, Inputs, Owner, S extends Scope> = Given extends object
  ? Complete<Given, Inputs, Owner, 'argument'> &
      CheckInputs<Given, Inputs, `${Text<Owner>} has no argument`, S>
  : '__args takes an object of arguments';

export type CheckInputs<Given, Inputs, Unknown extends string, S extends Scope> = string extends keyof Given
  ? Given
  : {
      [Key in keyof Given]: Key extends keyof Inputs
        ? CheckEntry<Given[Key], Inputs[Key], S>
        : Key extends '~runtime' | '~input'
          ? unknown
          : // The methods of a class are no keys of its instances.
            Given[Key] extends undefined | CallableFunction
            ? Given[Key]
            : `${Unknown} ${Text<Key>}`;
    } & (keyof Given & InheritedKey extends never ? Offer<Inputs> : unknown);

type CheckEntry<Value, Type, S extends Scope> = undefined extends Type
  ? CheckInput<Value, Type & string, true, S> | Scalar<Type, S['scalars']>
  : CheckInput<Value, Type, false, S> | Scalar<Type, S['scalars']>;

/** What any check of this type takes. A value whose type is a type parameter, which no check can look into, needs it. */
type Scalar<Type, Scalars extends Table> = Type extends `${infer Name}!`
  ? Scalar<Name, Scalars>
  : Type extends keyof Scalars
    ? Scalars[Type]['input']
    : never;

export type Complete<Given, Inputs, Owner, Noun extends string> = NoKeys extends Inputs
  ? unknown
  : Given extends Record<RequiredKeys<Inputs>, unknown>
    ? unknown
    : IsOpen<Given> extends true
      ? unknown
      : Fault<`${Text<Owner>} needs the ${Noun} ${Text<Missing<Given, RequiredKeys<Inputs>>>}`>;

type Missing<Given, Key> = Key extends string ? (Given extends Record<Key, unknown> ? never : Key) : never;
