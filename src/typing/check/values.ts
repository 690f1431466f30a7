import type { EnumType } from '../../notation/markers';
import type { AnySchema, Named, Nullable } from '../schema';
import type { List } from '../selection';
import type { Scope } from './arguments';
import type { Expected, Fault, Text } from './fault';
import type { CheckInputObject } from './inputObjects';
import type { CheckMarker, CheckReference } from './variables';

export type CheckInput<Value, Type, IsOptional, S extends Scope> = unknown extends Value
  ? Value
  : Value extends null | undefined
    ? CheckAbsent<Value, Type, IsOptional>
    : keyof Value & MarkerKey extends never
      ? CheckLiteral<Value, Nullable<Type>, S>
      : string extends keyof Value
        ? CheckLiteral<Value, Nullable<Type>, S>
        : '~variable' extends keyof Value
          ? CheckReference<Value, Spelled<Value['~variable']>, Type, IsOptional, S>
          : '~enum' extends keyof Value
            ? CheckToken<Value, Spelled<Value['~enum']>, Named<Type>, S['schema']>
            : CheckMarker<Value, Type, IsOptional, S>;

type MarkerKey = '~variable' | '~enum' | '~declares';

type CheckAbsent<Value, Type, IsOptional> = Value extends undefined
  ? IsOptional extends true
    ? Value
    : Expected<Type>
  : Type extends `${string}!`
    ? Expected<Type>
    : Value;

/** One value stands for a list of it. */
type CheckLiteral<Value, Type, S extends Scope> = Type extends S['inputName']
  ? CheckInputObject<Value, Type, S['inputs'][Type], S>
  : Type extends `[${infer Item}]`
    ? Value extends List
      ? { [I in keyof Value]: CheckInput<Value[I], Item, Item extends `${string}!` ? false : true, S> }
      : CheckLiteral<Value, Nullable<Item>, S>
    : Type extends keyof S['scalars']
      ? CheckScalar<Value, Type, S['scalars'][Type]['input']>
      : Type extends keyof S['schema']['enums']
        ? CheckName<Value, Type, keyof S['schema']['enums'][Type], S>
        : Expected<Type>;

type CheckScalar<Value, Type, Input> = Value extends Input
  ? Value
  : AsJson<Value> extends Input
    ? Value
    : Expected<Type>;

type AsJson<Value> = Value extends bigint
  ? number
  : Value extends { toJSON(key: string): infer Json }
    ? Json
    : Value;

/** In the text a string has quotes, which makes it no enum value. In JSON it is one. */
type CheckName<Value, Type, Names, S extends Scope> = S['isJson'] extends true
  ? Value extends string
    ? string extends Value
      ? Value
      : `${Value}` extends Names
        ? Value
        : Names
    : Names
  : `Expected ${Text<Type>}. Write new EnumType(name)`;

type Spelled<Spelling> = Exclude<keyof NonNullable<Spelling>, '~' | number>;

/** Markers are assignable to each other, so in a union the right one would cover for the wrong. This takes only one. */
export type Only<Kind extends string, Text> = {
  readonly [K in Kind]?: { readonly [T in Text & string]?: never };
};

/** An EnumType holds any one token. */
type CheckToken<Value, Token, Type, Schema extends AnySchema> = string extends Token
  ? Value
  : Type extends keyof Schema['enums']
    ? [`${Text<Token>}`] extends [keyof Schema['enums'][Type] | FitsAny]
      ? Only<'~enum', Token>
      : NoSuchValue<Token, Type, keyof Schema['enums'][Type] & string>
    : [TokenValue<Token>] extends [
          Type extends keyof Schema['scalars'] ? Schema['scalars'][Type]['input'] : never,
        ]
      ? Only<'~enum', Token>
      : Expected<Type>;

/** The marker is there to list the right values in the message. */
type NoSuchValue<Token, Type, Names extends string> = Type extends string
  ? Fault<`${Type} has no value ${Text<Exclude<Token, Names>>}`> & EnumType<Names>
  : never;

type FitsAny = 'null' | `$${string}`;

type TokenValue<Token> = Token extends `${number}`
  ? number
  : Token extends 'true' | 'false'
    ? boolean
    : Token extends FitsAny
      ? never
      : symbol;
