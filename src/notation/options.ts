import { refuseOption, type Limits } from '../walk/limits';

/** The options of `jsonToGraphQLQuery`. */
export interface IJsonToGraphQLOptions {
  /** Prints one selection a line, indented by four spaces. */
  pretty?: boolean;
  /** Selection keys to leave out, at any depth. A path such as `owner.pin` leaves out `pin` only under `owner`. */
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

/** The options as the stages get them. */
export interface Options extends IJsonToGraphQLOptions {
  /** The function that was called takes no option but limits, so no message may advise another. */
  readonly isStrict?: boolean;
}

/** A caller's limits and nothing else. With raw text, for one, a key could hide a field from `omit`. */
export function strictOptions(limits?: Limits): Options {
  return { maxDepth: limits?.maxDepth, maxNodes: limits?.maxNodes, isStrict: true };
}

export function checkOptions({ ignoreFields, ignoreArgs, undefinedArgs }: Options): void {
  if (ignoreFields && !Array.isArray(ignoreFields)) refuseOption('ignoreFields', ignoreFields, 'an array');
  if (ignoreArgs && !Array.isArray(ignoreArgs)) refuseOption('ignoreArgs', ignoreArgs, 'an array');
  if (undefinedArgs && undefinedArgs !== 'omit' && undefinedArgs !== 'error')
    refuseOption('undefinedArgs', undefinedArgs, '"omit" or "error"');
}

/** Whether `ignoreFields` or `ignoreArgs` has a key. Any falsy value stands for no list. */
export function isIgnored(key: string, list: readonly string[] | undefined): boolean {
  return !!list && list.includes(key);
}

/**
 * Whether `undefined` may be left out of arguments. Leaving `id` out of `where: { id: undefined }` would make a
 * mutation delete every row, and a fragment or a bare selection may end up in one.
 */
export function omitsUndefined({ undefinedArgs }: Options, isQueryOrSubscription: boolean): boolean {
  return undefinedArgs ? undefinedArgs === 'omit' : isQueryOrSubscription;
}
