import type { Variable } from '../../notation/variable';
import type { HasDefault, TypeIn } from '../declarations';
import type { IsVariable } from '../markers';
import type { AnySchema, At } from '../schema';
import type { Falsy, IsOpen, IsUnion, List } from '../selection';
import type { Fault, Offer, Text } from './fault';

/** What holds for a whole operation. */
export interface Scope<Schema extends AnySchema = AnySchema, Variables = unknown> {
  schema: Schema;
  /** Pairs of name and declaration. */
  variables: Variables;
  /** The value is that of a variable, and is sent as JSON. */
  isJson: boolean;
}

interface JsonScope<Schema extends AnySchema> extends Scope<Schema, never> {
  isJson: true;
}

export type RequiredKeys<Table> =
  Partial<Table> extends Table
    ? never
    : { [Key in keyof Table]-?: undefined extends Table[Key] ? never : Key }[keyof Table];

export type CheckArguments<Given, Inputs, Owner, S extends Scope> = Given extends object
  ? CheckInputs<Given, Inputs, Owner, 'argument', S>
  : '__args takes an object of arguments';

type CheckInputs<Given, Inputs, Owner, Noun extends string, S extends Scope> = string extends keyof Given
  ? Given
  : {
      [Key in keyof Given]: Key extends keyof Inputs
        ? CheckInput<Given[Key], Inputs[Key] & string, undefined extends Inputs[Key] ? true : false, S>
        : Key extends '~runtime'
          ? unknown
          : Given[Key] extends undefined
            ? undefined
            : `${Text<Owner>} has no ${Noun} ${Text<Key>}`;
    } & Offer<Inputs> &
      ([Missing<Given, RequiredKeys<Inputs>>] extends [never]
        ? unknown
        : IsOpen<Given> extends true
          ? unknown
          : Fault<`${Text<Owner>} needs the ${Noun} ${Text<Missing<Given, RequiredKeys<Inputs>>>}`>);

type Missing<Given, Key> = Key extends string ? (Given extends Record<Key, unknown> ? never : Key) : never;

type CheckInput<Value, Type, IsOptional, S extends Scope> = unknown extends Value
  ? Value
  : Value extends undefined
    ? IsOptional extends true
      ? Value
      : Expected<Type>
    : Value extends null
      ? Type extends `${string}!`
        ? Expected<Type>
        : Value
      : Value extends object
        ? KindOf<Value> extends '~variable'
          ? CheckReference<Value, Spelled<Value, '~variable'>, Type, IsOptional, S>
          : KindOf<Value> extends '~declares'
            ? CheckMarker<Value, Type, IsOptional, S>
            : CheckLiteral<Value, Nullable<Type>, S>
        : CheckLiteral<Value, Nullable<Type>, S>;

type Expected<Type> = `Expected ${Text<Type>}`;
type Nullable<Type> = Type extends `${infer Inner}!` ? Inner : Type;

type KindOf<Value> = string extends keyof Value
  ? undefined
  : IsVariable<Value> extends true
    ? '~declares'
    : '~variable' extends keyof Value
      ? '~variable'
      : '~enum' extends keyof Value
        ? '~enum'
        : undefined;

type Spelled<Marker, Kind> = Exclude<keyof NonNullable<At<Marker, Kind>>, '' | number>;

/** One value stands for a list of it. */
type CheckLiteral<Value, Type, S extends Scope> = Type extends `[${infer Item}]`
  ? Value extends List
    ? { [I in keyof Value]: CheckInput<Value[I], Item, Item extends `${string}!` ? false : true, S> }
    : CheckLiteral<Value, Nullable<Item>, S>
  : Type extends keyof S['schema']['scalars']
    ? CheckScalar<Value, Type, At<S['schema']['scalars'][Type], 'input'>>
    : Type extends keyof S['schema']['enums']
      ? CheckEnum<Value, Type, keyof S['schema']['enums'][Type], S>
      : CheckObject<Value, Type, At<S['schema']['inputs'], Type>, S>;

type CheckScalar<Value, Type, Input> = Value extends Input
  ? Value
  : AsJson<Value> extends Input
    ? Value
    : Expected<Type>;

/** An EnumType holds any one token. */
type AsJson<Value> = Value extends bigint
  ? number
  : KindOf<Value> extends '~enum'
    ? TokenValue<Spelled<Value, '~enum'>>
    : Value extends { toJSON(key: string): infer Json }
      ? Json
      : Value;

type TokenValue<Token> = string extends Token
  ? never
  : Token extends `${number}`
    ? number
    : Token extends 'true' | 'false'
      ? boolean
      : Token extends 'null' | `$${string}`
        ? never
        : symbol;

type CheckEnum<Value, Type, Names, S extends Scope> =
  KindOf<Value> extends '~enum'
    ? string extends Spelled<Value, '~enum'>
      ? Value
      : `${Text<Spelled<Value, '~enum'>>}` extends Names | 'null' | `$${string}`
        ? Value
        : `${Text<Type>} has no value ${Text<Exclude<Spelled<Value, '~enum'>, Names>>}`
    : S['isJson'] extends true
      ? Value extends string
        ? string extends Value
          ? Value
          : `${Value}` extends Names
            ? Value
            : Names
        : Names
      : `Expected ${Text<Type>}. Write new EnumType(name)`;

type CheckObject<Value, Type, Input, S extends Scope> = Value extends List | Date
  ? Expected<Type>
  : Value extends object
    ? KindOf<Value> extends '~enum'
      ? [TokenValue<Spelled<Value, '~enum'>>] extends [never]
        ? Value
        : Expected<Type>
      : 'oneOf' extends keyof Input
        ? CheckInputs<Value, NonNull<At<Input, 'fields'>>, Type, 'field', S> & CheckOneOf<Value, Type>
        : CheckInputs<Value, At<Input, 'fields'>, Type, 'field', S>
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

// Variables

/** A name that the operation does not declare may be declared by a marker, or in a query that this is merged with. */
type CheckReference<Value, Name, Type, IsOptional, S extends Scope> = [
  Unfit<Extract<S['variables'], [Name, unknown]>[1], Type, IsOptional>,
] extends [never]
  ? Value
  : string extends Name
    ? Value
    : `Expected ${Text<Type>}, but $${Text<Name>} is ${Text<Unfit<Extract<S['variables'], [Name, unknown]>[1], Type, IsOptional>>}`;

type CheckMarker<Value, Type, IsOptional, S extends Scope> =
  Value extends Variable<infer Declaration, string | undefined, infer Held>
    ? [Unfit<Declaration, Type, IsOptional>] extends [never]
      ? [Held] extends [
          CheckInput<
            Held,
            string extends Declaration ? Type : TypeIn<Declaration>,
            true,
            JsonScope<S['schema']>
          >,
        ]
        ? Value
        : `The value of this variable is no ${Text<TypeIn<Declaration>>}`
      : `Expected ${Text<Type>}, but the variable is ${Text<TypeIn<Declaration>>}`
    : Value;

/** The declared type, if it may not be used here: https://spec.graphql.org/October2021/#IsVariableUsageAllowed() */
type Unfit<Declaration, Type, IsOptional> = Declaration extends string
  ? string extends Declaration
    ? never
    : Fits<
          TypeIn<Declaration>,
          true extends IsOptional | HasDefault<Declaration> ? Nullable<Type> : Type
        > extends true
      ? never
      : TypeIn<Declaration>
  : never;

type Fits<Given, Type> = Given extends Type
  ? true
  : Given extends `${infer Inner}!`
    ? Fits<Inner, Nullable<Type>>
    : [Given, Type] extends [`[${infer GivenItem}]`, `[${infer Item}]`]
      ? Fits<GivenItem, Item>
      : false;

// Directives

/** Clients have directives of their own, so only those of the schema are checked. */
export type CheckDirectives<Given, S extends Scope> = Given extends List
  ? { [I in keyof Given]: CheckDirectives<Given[I], S> }
  : Given extends object
    ? {
        [Name in keyof Given]: Name extends keyof S['schema']['directives']
          ? CheckDirective<Given[Name], S['schema']['directives'][Name], `@${Text<Name>}`, S>
          : Given[Name];
      } & Offer<S['schema']['directives']>
    : Given;

type CheckDirective<Given, Inputs, Name extends string, S extends Scope> = unknown extends Given
  ? Given
  : Given extends Falsy
    ? Given
    : Given extends { readonly if: infer Condition extends string }
      ? string extends Condition
        ? Given
        : Condition extends `$${string}`
          ? Given
          : CheckArguments<Given, Inputs, Name, S>
      : Given extends object
        ? CheckArguments<Given, Inputs, Name, S>
        : [RequiredKeys<Inputs>] extends [never]
          ? Given
          : `${Name} needs the argument ${Text<RequiredKeys<Inputs>>}`;
