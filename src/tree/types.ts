import type { RawObject } from '../walk/objects';

// A query object with its spellings resolved: `read` makes one, `write` turns it back, and features work between.
//
// Argument values stay as the notation has them, after `toJSON`: JSON data, bigint, `undefined`, markers and
// files. A reference to a variable is always a VariableType.

export type Selection = Field | InlineFragment | Spread;

export interface Field {
  readonly kind: 'field';
  /** The response key: the alias, or else the name. */
  readonly key: string;
  readonly name: string;
  readonly args: RawObject | undefined;
  readonly directives: readonly Directive[];
  /** None for a leaf, and otherwise at least one. */
  readonly selections: readonly Selection[] | undefined;
}

export interface InlineFragment {
  readonly kind: 'inline';
  readonly typeName: string | undefined;
  readonly directives: readonly Directive[];
  readonly selections: readonly Selection[];
}

export interface Spread {
  readonly kind: 'spread';
  readonly name: string;
  readonly directives: readonly Directive[];
}

export interface Directive {
  readonly name: string;
  readonly args: RawObject | undefined;
}

export type OperationType = 'query' | 'mutation' | 'subscription';

/** An operation, a fragment definition or a bare selection. */
export interface Definition {
  readonly type: OperationType | 'fragment' | 'selection';
  readonly name?: string;
  readonly typeName?: string;
  /** The text of each variable's type, default and directives. */
  readonly variables?: ReadonlyMap<string, string>;
  readonly directives: readonly Directive[];
  readonly selections: readonly Selection[];
  /** A fragment that travels with its spreads, not under a top-level key. */
  readonly isObject?: boolean;
  /** The reserved keys of a bare selection, which belong to whatever the caller makes of it. */
  readonly head?: RawObject;
}

export interface Tree {
  /** The operations, or the one bare selection, or in a file of fragments those that no other uses. */
  readonly roots: readonly Definition[];
  readonly fragments: ReadonlyMap<string, Definition>;
}

export const NO_DIRECTIVES: readonly Directive[] = [];

/** A field with nothing but a name. */
export function leafNamed(name: string): Field {
  return {
    kind: 'field',
    key: name,
    name,
    args: undefined,
    directives: NO_DIRECTIVES,
    selections: undefined,
  };
}
