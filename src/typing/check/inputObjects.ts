import type { Input } from '../Input';
import type { InputJson } from '../InputJson';
import type { AnySchema, Named, Table } from '../schema';
import type { IsAmong, IsOpen, IsUnion, List } from '../selection';
import type { CheckInputs, Complete, Scope } from './arguments';
import type { Expected, Fault, Text } from './fault';

export type CheckInputObject<
  Value,
  Type extends string,
  Entry extends Table,
  S extends Scope,
> = Value extends List | Date
  ? Expected<Type>
  : Value extends object
    ? keyof Entry['fields'] extends keyof Value
      ? CheckWhole<Value, Type, Entry, S>
      : CheckFields<Value, Type, Entry, S>
    : Expected<Type>;

/** An object with every field may have a type that was made from the schema, which needs no look at its fields. */
type CheckWhole<
  Value,
  Type extends string,
  Entry extends Table,
  S extends Scope,
> = '~input' extends keyof Value
  ? IsAmong<Value, Input<S['schema'], Type>> extends true
    ? Value
    : CheckFields<Value, Type, Entry, S>
  : IsAmong<Value, InputJson<S['schema'], Type>> extends true
    ? S['isJson'] extends true
      ? Value
      : ReachesEnum<Named<Entry['fields'][MaybeSetKeys<Value> & string]>, S['schema']> extends true
        ? `This type has strings for enums, so it suits only a variable. Declare it as Input<Schema, '${Type}'>, or pass it to variable()`
        : Value
    : CheckFields<Value, Type, Entry, S>;

/** Whether an enum is among some types or in their fields. It goes level by level, and visits each type once. */
type ReachesEnum<Names, Schema extends AnySchema, Seen = never> = [Names & keyof Schema['enums']] extends [
  never,
]
  ? [Names & keyof Schema['inputs']] extends [never]
    ? false
    : ReachesEnum<Exclude<FieldTypes<Names, Schema['inputs']>, Seen | Names>, Schema, Seen | Names>
  : true;

type FieldTypes<Name, Inputs extends Table> = Name extends keyof Inputs
  ? Named<Inputs[Name]['fields'][keyof Inputs[Name]['fields']]>
  : never;

type CheckFields<
  Value,
  Type extends string,
  Entry extends Table,
  S extends Scope,
> = 'oneOf' extends keyof Entry
  ? CheckOneOf<Value, Type> & CheckInputs<Value, NonNull<Entry['fields']>, `${Type} has no field`, S>
  : Complete<Value, Entry['fields'], Type, 'field'> &
      CheckInputs<Value, Entry['fields'], `${Type} has no field`, S>;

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
