import type { Filter } from '../../../filter';

/** A likely wrong meaning of a rule, and the filters that may tell it from the declared one. */
export interface Edge {
  /** It fits after "tell it from". */
  readonly rival: string;
  /**
   * A `needed` rival must be ruled out for the rule to be held. An `optional` one must be only if the rows can do that, and
   * a `rare` one is tried if requests are left over.
   */
  readonly weight: 'needed' | 'optional' | 'rare';
  /** The best come first. */
  readonly tries: readonly Try[];
}

export interface Try {
  readonly filter: Filter;
  /** What the server would answer if it had the wrong meaning. */
  readonly rival: Filter;
  /** Set for a value that no row has. A server may reject such a value without being wrong. */
  readonly isMadeUp?: boolean;
}
