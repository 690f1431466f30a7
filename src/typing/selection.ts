import type { FragmentKey, HeadKey } from './keys';
import type { Leaf } from './t';

// What the value of a key means, with or without a schema.

export type Falsy = false | 0 | 0n | '' | null | undefined;

export type List = readonly unknown[];

/** Whether a type has several members, even ones that look alike. */
export type IsUnion<Type, Whole = Type> = Type extends unknown
  ? (<T>() => T extends Type ? 1 : 2) extends <T>() => T extends Whole ? 1 : 2
    ? false
    : true
  : never;

/** Whether a type is itself a member of a union, and not merely assignable to one. */
export type IsAmong<Type, Union> = true extends IsSame<Type, Union> ? true : false;

type IsSame<Type, Other> = Other extends unknown
  ? (<T>() => T extends Type ? 1 : 2) extends <T>() => T extends Other ? 1 : 2
    ? true
    : false
  : never;

/** Whether the keys of an object are known only at run time. Of the types without keys, `{}` is taken as written. */
export type IsOpen<Value> = string extends keyof Value
  ? true
  : '~runtime' extends keyof Value
    ? true
    : keyof Value extends never
      ? string extends Value
        ? false
        : true
      : false;

/** Whether an object is built at run time from more than paths, which cannot have arguments. */
export type MayHaveArguments<Body> = '~runtime' extends keyof Body
  ? unknown extends Body['~runtime']
    ? true
    : Body['~runtime'] extends 'paths' | undefined
      ? false
      : true
  : false;

/** The object in a field's value, if it has one. A list is sample data. */
export type ObjectIn<Value> = unknown extends Value
  ? object
  : Value extends List
    ? ObjectIn<Value[0]>
    : Value extends Date
      ? never
      : Value extends object
        ? Value
        : never;

export interface Item<Value = unknown, Maybe = boolean> {
  value: Value;
  /** It may be switched off, or another may stand in its place. */
  maybe: Maybe;
}

/** The items under a key that holds one or a list. The union in an array type is that of all its items. */
export type Items<Value, Maybe = IsUnion<Value>> = unknown extends Value
  ? Item<object, true>
  : Value extends Falsy
    ? never
    : Value extends List
      ? number extends Value['length']
        ? Items<Value[number], [Extract<Value[number], Falsy>] extends [never] ? Maybe : true>
        : { [I in keyof Value]: Items<Value[I], Maybe extends true ? true : IsUnion<Value[I]>> }[number]
      : Item<Value, Maybe>;

/** Whether a field with this value is printed: `true`, `false`, or `boolean` if that is known only at run time. */
export type IsSelected<Value> = unknown extends Value
  ? boolean
  : Value extends true | Leaf<unknown> | Date
    ? true
    : Value extends Falsy
      ? false
      : Value extends List
        ? [ObjectIn<Value>] extends [never]
          ? true
          : IsSelected<ObjectIn<Value>>
        : Value extends object
          ? SelectsAny<Value>
          : string extends Value
            ? boolean
            : number extends Value
              ? boolean
              : true;

/** A branch with nothing left in it disappears. One plain leaf settles that without a look at the depths. */
type SelectsAny<Body> =
  PlainLeaves<Body, keyof Body> extends HeadKey
    ? IsOpen<Body> extends true
      ? true
      : keyof Body extends HeadKey
        ? keyof Body extends never
          ? false
          : true
        : Tally<Votes<Body, Exclude<keyof Body, HeadKey>>>
    : true;

type PlainLeaves<Body, Key extends keyof Body> = Key extends unknown
  ? Body[Key] extends true | Leaf<unknown>
    ? Key
    : never
  : never;

type Votes<Body, Key extends keyof Body> = Key extends '__on' | '__all_on'
  ? ItemVotes<Items<Body[Key]>>
  : [IsSelected<Body[Key]>];

type ItemVotes<I> = I extends Item
  ? [(I['value'] extends string ? true : IsSelected<I['value']>) | (I['maybe'] extends true ? false : never)]
  : never;

type Tally<Vote> = [Extract<Vote, [true]>] extends [never]
  ? [Vote] extends [[false]]
    ? false
    : boolean
  : true;

/** One object for the alternatives of `flag ? a : b`, in which a key that some lack may be `undefined`. */
export type Blend<Body> =
  KeyOfAny<Body> extends keyof Body ? Body : { [Key in KeyOfAny<Body>]: ValueInAny<Body, Key> };

type KeyOfAny<Body> = Body extends unknown ? keyof Body : never;
type ValueInAny<Body, Key> = Body extends unknown ? (Key extends keyof Body ? Body[Key] : undefined) : never;

export type NonFieldKey = HeadKey | FragmentKey | '__scalars' | '~runtime';
