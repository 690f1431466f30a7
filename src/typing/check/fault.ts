// A check is the type that its input must be assignable to. Where the input is right, that is the input's own type.
// Where it is wrong, it is a sentence, which the compiler quotes at the faulty key:
//
//   Type 'true' is not assignable to type '"Boat has no field nmae"'.

declare const MESSAGE: unique symbol;

/** A sentence for an object that lacks something. Unlike a string, it leaves the editor's completions in place. */
export interface Fault<Message> {
  [MESSAGE]: Message;
}

/** Keys for an editor to offer, with the descriptions and deprecations of their declarations. */
export type Offer<Table> = { [Key in keyof Table]?: unknown };

export type Text<Name> = Name & (string | number);
