/** The options of `jsonToGraphQLQuery`. */
export interface IJsonToGraphQLOptions {
  /** Prints one selection a line, indented by four spaces. */
  pretty?: boolean;
  /** Selection keys to leave out, at any depth. */
  ignoreFields?: string[];
  /** Selects fields whose value is falsy too, so that any sample object serves as a selection. */
  includeFalsyKeys?: boolean;
  /** Keys of arguments and input objects to leave out, at any depth. */
  ignoreArgs?: readonly string[];
  /** One rule for `undefined` in arguments. By default queries and subscriptions omit it, and all else refuses it. */
  undefinedArgs?: 'omit' | 'error';
  /** Prints keys, names and markers unchecked. Never combine it with text that you did not write. */
  unsafeRawText?: boolean;
  /** How many objects and lists may nest. The default is 256. */
  maxDepth?: number;
  /** How many keys and list items may be visited. The default is 5,000,000. */
  maxNodes?: number;
}
