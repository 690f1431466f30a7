import type { IJsonToGraphQLOptions } from './options';
import { describe } from '../walk/describe';
import { QueryError, type Path, type QueryErrorCode } from '../walk/QueryError';

/** One pass over an input: where it stands, which gives every error its path, and what it may still spend. */
interface Walk {
  readonly options: IJsonToGraphQLOptions;
  /** The innermost open object or list. */
  at: Frame | undefined;
  /** What is left of the limits. */
  depth: number;
  nodes: number;
  text: number;
  /** Whether the current operation leaves `undefined` out of its arguments. */
  omits: boolean;
  /** The start of a long argument list, while its end is being printed. */
  done: string;
  /** The fragments so far, by name: `null` in a bare selection, which has no place for any. */
  fragments: Record<string, Fragment> | undefined | null;
  /** The variables that a read has met, for as long as it has met nothing else that a query may need. */
  references?: Set<string>;
}

interface Frame {
  readonly value: object;
  key: string | number;
  /** The object or list that holds this one. */
  readonly at: Frame | undefined;
}

export interface Fragment {
  readonly text: string;
  /** Whether a top-level key has printed it, so that it need not be appended. */
  done?: boolean;
}

/** The walk in progress. It is ambient because handing it to every function costs both size and speed. */
// eslint-disable-next-line no-var -- V8 checks on every read that a `let` is initialised
export var walk: Walk;

/** Runs a function as a walk of its own, so a getter or `toJSON` that starts another, or throws, leaves no trace. */
export function startWalk<I, R>(options: IJsonToGraphQLOptions, run: (input: I) => R, input: I): R {
  const outer = walk;
  const { ignoreFields, ignoreArgs, undefinedArgs } = options;
  walk = {
    options,
    at: undefined,
    depth: options.maxDepth ?? 256,
    nodes: options.maxNodes ?? 5e6,
    text: 1e8,
    omits: undefinedArgs === 'omit',
    done: '',
    fragments: undefined,
  };
  try {
    if (ignoreFields && !Array.isArray(ignoreFields))
      refuse('INVALID_OPTION', ignoreFields, 'a list for ignoreFields');
    if (ignoreArgs && !Array.isArray(ignoreArgs))
      refuse('INVALID_OPTION', ignoreArgs, 'a list for ignoreArgs');
    if (undefinedArgs && undefinedArgs !== 'omit' && undefinedArgs !== 'error')
      refuse('INVALID_OPTION', undefinedArgs, '"omit" or "error"');
    return run(input);
  } catch (error) {
    // Engines agree on neither the class of a stack overflow nor its message.
    if (/^Maximum call|^too much rec/.test((error as Error)?.message)) exceed('TOO_DEEP', 'the stack');
    throw error;
  } finally {
    walk = outer;
  }
}

/** Opens the object or list at the current key. */
export function enter(value: object): void {
  // Here and below, a limit that is no number stops the walk too.
  if (!(--walk.depth >= 0)) exceed('TOO_DEEP', 'maxDepth');
  walk.at = { value, key: '', at: walk.at };
}

/** Moves to a key of the innermost open object or list. */
export function visit(key: string | number): void {
  walk.at!.key = key;
  if (!(--walk.nodes >= 0)) exceed('TOO_LARGE', 'maxNodes');
}

export function leave(): void {
  walk.depth++;
  walk.at = walk.at!.at;
}

/** Counts printed characters. Without this, one long string in a shared branch could fill the heap. */
export function spend(length: number): void {
  if (!((walk.text -= length) >= 0)) exceed('TOO_LARGE', '100 MB');
}

export function depthLeft(): number {
  return walk.depth;
}

export function currentPath(): Path {
  return frames(walk.at).map((frame) => frame.key);
}

export function fail(code: QueryErrorCode, message: string): never {
  throw new QueryError(code, message, currentPath());
}

/** Fails with `<value> is not <expected>.`, where `expected` may go on to give the way out. */
export function refuse(code: QueryErrorCode, value: unknown, expected: string): never {
  fail(code, describe(value) + ' is not ' + expected + '.');
}

/** Reports a limit, or the cycle behind it. Every cycle ends at a limit, so sound input pays for no search. */
function exceed(code: QueryErrorCode, limit: string): never {
  const seen = new Set();
  for (const frame of frames(walk.at)) {
    if (seen.has(frame.value)) {
      walk.at = frame.at;
      fail('CYCLE', 'This object is in a cycle. Break it.');
    }
    seen.add(frame.value);
  }
  fail(code, 'The query exceeds ' + limit + '. Split it.');
}

function frames(frame: Frame | undefined): Frame[] {
  const list: Frame[] = [];
  for (; frame; frame = frame.at) list.unshift(frame);
  return list;
}
