import type { AnySchema, Table } from '../schema';
import type { IsOpen, IsUnion, List } from '../selection';
import type { Expected, Fault, Text } from './fault';
import type { InheritedKey, Offer } from './offers';
import type { CheckInput } from './values';

/** What holds for a whole operation. */
export interface Scope<Schema extends AnySchema = AnySchema, Variables = unknown> {
  schema: Schema;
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

type CheckInputs<Given, Inputs, Unknown extends string, S extends Scope> = string extends keyof Given
  ? Given
  : {
      [Key in keyof Given]: Key extends keyof Inputs
        ? | CheckInput<Given[Key], Inputs[Key] & string, undefined extends Inputs[Key] ? true : false, S>
          | Scalar<Inputs[Key], S['schema']['scalars']>
        : Key extends '~runtime'
          ? unknown
          : // The methods of a class are no keys of its instances.
            Given[Key] extends undefined | CallableFunction
            ? Given[Key]
            : `${Unknown} ${Text<Key>}`;
    } & (keyof Given & InheritedKey extends never ? Offer<Inputs> : unknown);

/** What any check of this type takes. A value whose type is a type parameter, which no check can look into, needs it. */
type Scalar<Type, Scalars extends Table> = Type extends `${infer Name}!`
  ? Scalar<Name, Scalars>
  : Type extends keyof Scalars
    ? Scalars[Type]['input']
    : never;

type Complete<Given, Inputs, Owner, Noun extends string> = NoKeys extends Inputs
  ? unknown
  : Given extends Record<RequiredKeys<Inputs>, unknown>
    ? unknown
    : IsOpen<Given> extends true
      ? unknown
      : Fault<`${Text<Owner>} needs the ${Noun} ${Text<Missing<Given, RequiredKeys<Inputs>>>}`>;

type Missing<Given, Key> = Key extends string ? (Given extends Record<Key, unknown> ? never : Key) : never;

export type CheckInputObject<Value, Type, Input extends Table, S extends Scope> = Value extends List | Date
  ? Expected<Type>
  : Value extends object
    ? 'oneOf' extends keyof Input
      ? CheckOneOf<Value, Type> &
          CheckInputs<Value, NonNull<Input['fields']>, `${Text<Type>} has no field`, S>
      : Complete<Value, Input['fields'], Type, 'field'> &
          CheckInputs<Value, Input['fields'], `${Text<Type>} has no field`, S>
    : Expected<Type>;

type NonNull<Fields> = { [Key in keyof Fields]: `${Text<Fields[Key]>}!` };

type CheckOneOf<Value, Type> =
  IsOpen<Value> extends true
    ? unknown
    : IsUnion<SetKeys<Value>> extends false
      ? [SetKeys<Value>] extends [never]
        ? [MaybeSetKeys<Value>] extends [never]
          ? Fault<`${Text<Type>} takes exactly one field`>
          : unknown
        : unknown
      : Fault<`${Text<Type>} takes exactly one field`>;

type SetKeys<Value> = { [Key in keyof Value]-?: undefined extends Value[Key] ? never : Key }[keyof Value];
type MaybeSetKeys<Value> = {
  [Key in keyof Value]-?: Value[Key] extends undefined ? never : Key;
}[keyof Value];
