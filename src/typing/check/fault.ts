// A check is the type that its input must be assignable to. Where the input is right, that is the input's own type.
// Where it is wrong, it is a sentence, which the compiler quotes at the faulty key:
//
//   Type 'true' is not assignable to type '"Boat has no field nmae"'.

declare const MESSAGE: unique symbol;

/**
 * A sentence that a union with `string` does not swallow, and that leaves an object's completions in place.
 * It stands first in an intersection, because the compiler cuts the rest short.
 */
export interface Fault<Message> {
  /** In a tuple, because an intersection with two different literals under one key is `never`. */
  [MESSAGE]: [Message];
}

export type Text<Name> = Name & (string | number);

export type Expected<Type> = Fault<`Expected ${Text<Type>}`>;
