/** What an argument, or a key of an input object, takes. */
export type InputSource =
  // The name of a built-in scalar, `Json`, `Scalar` for any other scalar, or `Filter` for the filter of a table.
  string | { readonly enum: readonly string[] } | { readonly list: InputSource } | InputObject;

export interface InputObject {
  readonly keys: InputSources;
  readonly required?: readonly string[];
}

export type InputSources = Readonly<Record<string, InputSource>>;
