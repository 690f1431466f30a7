import type { Flat } from './answer';
import type { Declared, HasDefault, TypeIn } from './declarations';
import type { Json } from './InputJson';
import type { DefinitionKey, OperationKey } from './keys';
import type { Markers, Slot } from './markers';
import type { SchemaOf } from './schema';
import type { IsOpen, IsUnion } from './selection';

/**
 * The values that a query takes: `Variables<typeof query>`. They follow from `__variables`, from the operation's key
 * and from `variable` markers. One that is nullable, or has a default or a value of its own, is optional.
 */
export type Variables<Query> = [Query, Sealed<Query>] extends [
  Query,
  { type: infer Values extends Record<string, unknown> },
]
  ? Values
  : never;

/** Sealed for the reason that `Result` is. */
interface Sealed<in out Query> {
  type: VariablesOf<Query>;
}

type VariablesOf<Query> = unknown extends Query
  ? Record<string, unknown>
  : Query extends unknown
    ? IsOpen<Query> extends true
      ? Record<string, unknown>
      : OperationKey<keyof Query> extends never
        ? Values<never, Markers<Query>, SchemaOf<Query>>
        : OfOperation<Query, OperationKey<keyof Query>>
    : never;

type OfOperation<Query, Key> = Key extends keyof Query
  ? Values<
      Declarations<Declared<Key, Query[Key] & object>>,
      Markers<Query[Key] | Query[keyof Query & DefinitionKey]>,
      SchemaOf<Query>
    >
  : never;

type Declarations<Pair> = Pair extends [string, unknown] ? Slot<Pair[0], Pair[1], false, 'named'> : never;

type Values<Written, Marked, Schema> = [Marked] extends [never]
  ? Shape<Unrivalled<Written, Schema>>
  : Shape<Settle<Written | Marked, Written | Marked, Schema>>;

/** A key of the result, and whether it is `'required'`, `'optional'` or a `'pattern'`. */
interface Entry<Name extends string = string, Value = unknown, Need = unknown> {
  name: Name;
  value: Value;
  need: Need;
}

type Shape<All extends Entry> = Flat<
  { [E in All as E['need'] extends 'optional' ? never : E['name']]: E['value'] } & {
    [E in All as E['need'] extends 'optional' ? E['name'] : never]?: E['value'];
  }
>;

type Unrivalled<S, Schema> = S extends Slot
  ? string extends S['name']
    ? Entry<string, unknown, 'pattern'>
    : Entry<S['name'], ValueOf<S, Schema>, Need<S>>
  : never;

/** Types cannot tell in which order markers clash, so any of them may get the name, and any suffix will do. */
type Settle<S, All, Schema> = S extends Slot
  ? string extends S['name']
    ? Unrivalled<S, Schema>
    : | Entry<
          S['name'],
          ValueOf<Owners<Sharing<All, S['name']>>, Schema>,
          'optional' extends Need<Owners<Sharing<All, S['name']>>> ? 'optional' : 'required'
        >
      | (S['site'] extends 'named'
          ? never
          : IsUnion<Sharing<All, S['name']>> extends false
            ? never
            : Entry<`${S['name']}${number}`, ValueOf<S, Schema> | undefined, 'pattern'>)
  : never;

type Sharing<All, Name> = All extends { name: Name } ? All : never;

/** A name that was asked for is never lost to a marker that is named after its key. */
type Owners<S> = [Extract<S, { site: 'named' }>] extends [never] ? S : Extract<S, { site: 'named' }>;

type Need<S> = S extends Slot
  ? TypeIn<S['text']> extends `${string}!`
    ? true extends S['hasValue'] | HasDefault<S['text']>
      ? 'optional'
      : 'required'
    : 'optional'
  : never;

type ValueOf<S, Schema> = S extends Slot
  ? string extends S['text']
    ? unknown
    : Json<TypeIn<S['text']>, Schema>
  : never;
