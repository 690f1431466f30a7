import type { Flat } from './answer';
import type { Declared, HasDefault, TypeIn } from './declarations';
import type { OperationKey } from './keys';
import type { Markers, Slot } from './markers';
import type { AnySchema, At, SchemaOf } from './schema';
import type { IsOpen, IsUnion } from './selection';

/**
 * The values that a query takes: `Variables<typeof query>`. They follow from `__variables`, from the operation's key
 * and from `variable` markers. One that is nullable, or has a default or a value of its own, is optional.
 */
export type Variables<Query> = unknown extends Query
  ? Record<string, unknown>
  : Query extends unknown
    ? IsOpen<Query> extends true
      ? Record<string, unknown>
      : [OperationKey<keyof Query>] extends [never]
        ? Values<Markers<Omit<Query, '~schema'>>, SchemaOf<Query>>
        : OfOperation<Query, OperationKey<keyof Query>>
    : never;

type OfOperation<Query, Key> = Key extends keyof Query
  ? Values<
      | Slots<Declared<Key, NonNullable<Query[Key]>>>
      | Markers<Omit<Query, '~schema' | Exclude<OperationKey<keyof Query>, Key>>>,
      SchemaOf<Query>
    >
  : never;

type Slots<Pair> = Pair extends [infer Name extends string, infer Text]
  ? Slot<Name, Text, false, 'named'>
  : never;

type Values<All, Schema> = [All] extends [Slot]
  ? Flat<
      {
        [S in All as string extends S['name'] ? never : Needed<S['name'], All>]: ValueOf<Owners<S>, Schema>;
      } & {
        [S in All as string extends S['name'] ? never : Exclude<S['name'], Needed<S['name'], All>>]?: ValueOf<
          Owners<S>,
          Schema
        >;
      } & {
        [S in All as Further<S, All>]: string extends S['name'] ? unknown : ValueOf<S, Schema> | undefined;
      }
    >
  : never;

type Sharing<All, Name> = All extends { name: Name } ? All : never;

/** A name that was asked for is never lost to a marker that is named after its key. */
type Owners<S> = [Extract<S, { site: 'named' }>] extends [never] ? S : Extract<S, { site: 'named' }>;

/** The name, if it must be given a value whichever marker gets it. */
type Needed<Name, All> = false extends IsRequired<Owners<Sharing<All, Name>>> ? never : Name;

type IsRequired<S> = S extends Slot
  ? [S['hasValue'], HasDefault<S['text']>, TypeIn<S['text']>] extends [false, false, `${string}!`]
    ? true
    : false
  : never;

/** Names that only the run time knows. Types cannot tell in which order markers clash, so any suffix will do. */
type Further<S extends Slot, All> = string extends S['name']
  ? string
  : S['site'] extends 'named'
    ? never
    : true extends IsUnion<Sharing<All, S['name']>>
      ? `${S['name']}${number}`
      : never;

type ValueOf<S, Schema> = S extends Slot
  ? string extends S['text']
    ? unknown
    : Input<TypeIn<S['text']>, Schema>
  : never;

type Input<Type, Schema> = Type extends `${infer Inner}!`
  ? NonNullInput<Inner, Schema>
  : NonNullInput<Type, Schema> | null;

type NonNullInput<Type, Schema> = Type extends `[${infer Inner}]`
  ? Input<Inner, Schema> extends infer Item
    ? readonly Item[]
    : never
  : Schema extends AnySchema
    ? Type extends keyof Schema['scalars']
      ? At<Schema['scalars'][Type], 'input'>
      : Type extends keyof Schema['enums']
        ? keyof Schema['enums'][Type]
        : At<At<Schema['inputs'], Type>, 'value'>
    : Type extends keyof BuiltIn
      ? BuiltIn[Type]
      : unknown;

interface BuiltIn {
  Boolean: boolean;
  Float: number;
  ID: string | number;
  Int: number;
  String: string;
}
