import type { Condition } from '../meaning/condition';
import type { Context } from '../meaning/reading';
import type { ViewMeaning } from '../meaning/readView';
import type { Args } from '../server/Dialect';
import type { Server } from '../server/Server';
import type { Table } from '../server/Table';
import type { Refusal } from './Refusal';
import type { Write } from './Write';

/**
 * What the writer asks of a dialect whose filter is no regular input, but arguments that each take one rule. Only such a
 * dialect brings this code into a bundle.
 */
export interface Placing {
  /** The same condition in as few rules as it takes. */
  readonly simplify: (table: Table, condition: Condition) => Condition;
  /** Finds an argument for each rule. */
  readonly place: Write;
  /** Whether a list takes conditions like this one, apart from the values that its declaration refuses. */
  readonly takes: (table: Table, condition: Condition) => boolean;
  /** Whether some argument tests the field at a path. */
  readonly tests: (table: Table, path: string) => boolean;
  /** Reads a view's search and its params. */
  readonly readBeside: (context: Context, table: Table, search: string | undefined, params: Args) => Beside;
  /**
   * Joins those with the rules, and overrides each default that would filter, unless the program has `given` it. A refusal
   * is put in the words of the view's filter.
   */
  readonly finish: (table: Table, where: Args | Refusal, view: ViewMeaning, given: Args) => Args | Refusal;
}

export interface Beside {
  /** The arguments for them. */
  readonly beside: Args;
  /** Whether the search has an argument of its own. */
  readonly hasSearch: boolean;
}

export function placingOf({ dialect }: Server): Placing | undefined {
  return dialect.placing as Placing | undefined;
}
