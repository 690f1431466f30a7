import type { List } from '../selection';
import type { Fault, Text } from './fault';

// The compiler reports a fault at its key only within the literal that it is given. For an object that is passed by
// name, it prints each level of the two types, and the cause last. So the check of a faulty object starts with the cause:
//
//   Argument of type '{ … }' is not assignable to parameter of type 'Fault<"Boat has no field nmae, at query.boats.nmae"> & …'.

/**
 * The check of a query, which says the cause first if the query fails it. Where a value's type is a type parameter, the
 * verdict stays open; inside an object, that counts as no failure.
 */
export type Explained<Query, Check> = [Query, { fits: Query extends Check ? true : false }] extends [
  unknown,
  { fits: false },
]
  ? Explain<Query, Check, ''>
  : Check;

type Explain<Value, Check, Path extends string> = Prefix<
  Check,
  Causes<Misfits<Value, Check, Path>>,
  Value,
  Path
>;

/** The levels below get their causes too, since a literal may hold an object that is passed by name. */
type Prefix<Check, Cause, Value, Path extends string> = [Cause] extends [never]
  ? Check
  : Check extends Fault<unknown>
    ? Check
    : Check extends object
      ? Fault<Cause> & { [Key in keyof Check]: Explain<Member<Value, Key>, Check[Key], Append<Path, Key>> }
      : Check;

/** A value that fails its check. */
interface Misfit<Value = unknown, Check = unknown, Path extends string = string> {
  value: Value;
  check: Check;
  path: Path;
}

type Misfits<Value, Check, Path extends string> = [Check] extends [never]
  ? never
  : Value extends Check
    ? never
    : Misfit<Value, Check, Path>;

/** The sentences of the first level that has any. A recursive type has no last level. */
type Causes<Level, Depth extends string = ''> = [Level] extends [never]
  ? never
  : Depth extends '................................................................'
    ? never
    : [Sentences<Level>] extends [never]
      ? Causes<Below<Merged<Level>>, `${Depth}.`>
      : Sentences<Level>;

type Sentences<M> = M extends Misfit
  ? [SentenceIn<M['check']>] extends [never]
    ? M['value'] extends string
      ? `${M['value']} is not allowed, at ${M['path']}`
      : never
    : M['path'] extends ''
      ? SentenceIn<M['check']>
      : `${SentenceIn<M['check']>}, at ${M['path']}`
  : never;

type SentenceIn<Check> =
  Check extends Fault<infer Message extends string> ? Message : Extract<Check, `${string} ${string}`>;

/** Many keys of a recursive filter lead to one type. Without those keys they are one member, which is searched once. */
type Merged<M> = M extends Misfit
  ? M['value'] extends List
    ? M
    : M['path'] extends `${infer Field}__args.${infer Argument}.${string}`
      ? Misfit<M['value'], M['check'], `${Field}__args.${Argument}.`>
      : M
  : never;

type Below<M> = M extends Misfit<object> ? MisfitsAt<M, KeyIn<M['value']>> : never;

type KeyIn<Value> = Value extends List
  ? number extends Value['length']
    ? number
    : keyof Value & `${number}`
  : keyof Value;

type MisfitsAt<M extends Misfit, Key> = Key extends unknown
  ? Misfits<Member<M['value'], Key>, Member<M['check'], Key>, Append<M['path'], Key>>
  : never;

/** What the members of a union have under a key. One `unknown` would swallow the rest. */
type Member<Parent, Key> = Parent extends object
  ? Key extends keyof Parent
    ? unknown extends Parent[Key]
      ? never
      : Parent[Key]
    : Parent extends List
      ? Key extends `${number}`
        ? Parent[number]
        : never
      : never
  : never;

/** Inside an argument only the last key is kept, or a recursive filter would have more paths than the compiler can hold. */
type Append<Path extends string, Key> = number extends Key
  ? Path
  : Key extends `${number}`
    ? `${Path}[${Key}]`
    : Path extends `${infer Field}__args.${infer Argument}.${string}`
      ? `${Field}__args.${Argument}...${Text<Key>}`
      : Path extends ''
        ? `${Text<Key>}`
        : `${Path}.${Text<Key>}`;
