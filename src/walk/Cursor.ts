import { describe } from './describe';
import { readLimit, type Limits } from './limits';
import { QueryError, type Path, type QueryErrorCode } from './QueryError';

/** An open object or list, and the key at which the cursor stands in it. */
interface Frame {
  readonly value: object;
  key: string | number;
  readonly parent: Frame | undefined;
}

/** A value that was taken from an open object or list. */
export interface Reading {
  readonly frame: Frame;
  readonly key: string | number;
  readonly value: unknown;
  readonly previous: Reading | null;
}

/**
 * Where one pass over an input stands, and how much more it may do. That gives every error its path, and stops a
 * cycle or an input that doubles at each level. `walk` makes one.
 */
export class Cursor {
  /** How many more objects and lists may be opened inside the current one. */
  depthLeft: number;
  /** The last value that was noted. A pass that another may follow sets this to null, which starts the noting. */
  lastReading: Reading | null | undefined = undefined;
  /** The innermost open object or list. */
  frame: Frame | undefined = undefined;
  private nodesLeft: number;
  private bytesLeft = 100_000_000;

  constructor({ maxDepth, maxNodes }: Limits) {
    this.depthLeft = readLimit('maxDepth', maxDepth, 256);
    this.nodesLeft = readLimit('maxNodes', maxNodes, 5_000_000);
  }

  /** Opens the object or list at the current key. */
  enter(value: object): void {
    if (--this.depthLeft < 0) this.exceed('TOO_DEEP', 'maxDepth. Raise it, or split the query');
    this.frame = { value, key: '', parent: this.frame };
  }

  /** Moves to a key of the innermost open object or list. */
  visit(key: string | number): void {
    this.frame!.key = key;
    if (--this.nodesLeft < 0) this.exceed('TOO_LARGE', 'maxNodes. Raise it, or split the query');
  }

  /** Notes the value at the current key, which a getter may have made, and gives it back. */
  note<T>(value: T): T {
    const previous = this.lastReading;
    if (previous !== undefined)
      this.lastReading = { frame: this.frame!, key: this.frame!.key, value, previous };
    return value;
  }

  /** Closes the innermost open object or list. */
  leave(): void {
    this.depthLeft++;
    this.frame = this.frame!.parent;
  }

  /** Counts the memory that the result takes. Without this, one long string in a shared branch could fill the heap. */
  spend(bytes: number): void {
    this.bytesLeft -= bytes;
    if (this.bytesLeft < 0) this.exceed('TOO_LARGE', '100 MB. Split the query');
  }

  /** The keys from the root of the input to the current one. */
  path(): Path {
    return framesTo(this.frame).map((frame) => frame.key);
  }

  fail(code: QueryErrorCode, message: string): never {
    throw new QueryError(code, message, this.path());
  }

  /** Fails with a sentence about a value. If that is the current key, the path ends at the object that has it. */
  refuse(code: QueryErrorCode, subject: unknown, predicate: string): never {
    if (this.frame && this.frame.key === subject) this.leave();
    this.fail(code, `${describe(subject)} ${predicate}`);
  }

  /** Reports a limit, or the cycle behind it. Every cycle ends at a limit, so sound input pays for no search. */
  exceed(code: QueryErrorCode, limit: string): never {
    const seen = new Set();
    for (const { value, parent } of framesTo(this.frame)) {
      if (seen.has(value)) {
        this.frame = parent;
        this.fail('CYCLE', 'This object contains itself. Break the cycle.');
      }
      seen.add(value);
    }
    this.fail(code, `The query exceeds ${limit}.`);
  }
}

/** Runs one pass over an input with a cursor of its own. */
export function walk<T>(limits: Limits, run: (cursor: Cursor) => T): T {
  const cursor = new Cursor(limits);
  try {
    return run(cursor);
  } catch (error) {
    if (isStackOverflow(error)) cursor.exceed('TOO_DEEP', 'the call stack. Split the query');
    throw error;
  }
}

/** Runs a function one key further down, where the input has no object to open. */
export function under<T>(cursor: Cursor, key: string | number, run: () => T): T {
  cursor.enter({});
  cursor.visit(key);
  const result = run();
  cursor.leave();
  return result;
}

/** Runs one pass with `key` as the start of every error's path. */
export function walkUnder<T>(key: string | undefined, limits: Limits, run: (cursor: Cursor) => T): T {
  return walk(limits, (cursor) => (key === undefined ? run(cursor) : under(cursor, key, () => run(cursor))));
}

/** Engines agree on neither the class of a stack overflow nor its message. */
function isStackOverflow(error: unknown): boolean {
  return /^Maximum call|^too much rec/.test((error as Error)?.message);
}

function framesTo(last: Frame | undefined): Frame[] {
  const frames = [];
  for (let frame = last; frame; frame = frame.parent) frames.push(frame);
  return frames.reverse();
}
