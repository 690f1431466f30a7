import type { Page } from '../meaning/format';
import type { Args } from '../server/Dialect';
import type { Keys, PageSigns } from '../server/Structure';
import type { PlainRow } from './readRows';
import type { QueryNode, Selection } from './selection';

/**
 * Where a list stands in a query and in its answer, and which arguments the program gives it. A family's root field has
 * `rootLayout`. Any other list brings its own with its dialect, so that only the programs that use one bundle it.
 */
export interface Layout {
  /** The option `args`, checked. */
  readonly otherArgs: Args;
  /** Whether those sort the list, so that no key may be added. */
  readonly isSortedByArgs?: boolean;
  /** The keys from the data to the object that has the list's field. */
  readonly ownerAt: Keys;
  /** The keys to the object that tells of the page. The signs and the total start there. */
  readonly pageAt: Keys;
  readonly signs: PageSigns;

  /** Puts the list's field into an operation, and gives its node. */
  placeField(operation: QueryNode, args: ViewArgs): QueryNode;
  /** Prepares an operation for the field that counts the list's rows, and gives the arguments for that. */
  placeCounter(operation: QueryNode, filter: Args): Args;
  /** Adds to a row's node what `check` needs. */
  selectChecks?(row: QueryNode, selection: Selection): void;
  /** Throws if the data has less than it seems to. */
  check?(data: unknown, selection?: Selection): void;
  /** Puts right what the signs seem to say, and throws if the page is not the one that was asked for. `page` is at `pageAt`. */
  review?(answer: Answer, asked: Page, page: unknown): Answer;
}

export interface GivenArgs {
  readonly args?: unknown;
  readonly parentArgs?: unknown;
}

/** The arguments for the parts of a view. */
export interface ViewArgs {
  readonly filter: Args;
  readonly sort: Args;
  readonly page: Args;
}

/** What the server has sent for one page. */
export interface Answer {
  /** With the one more, if that was asked for. */
  readonly rows: readonly PlainRow[];
  readonly total: number | undefined;
  readonly hasNextPage: unknown;
  readonly endCursor: unknown;
}
