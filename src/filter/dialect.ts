import type { Column } from './fields';
import type { Sort } from './format';
import type { Value } from './values';

/** Arguments of a field, or an input object among them. */
export type Args = Record<string, unknown>;

/** What a dialect may be asked to write. Each `not…` and `ne` may drop nulls, as SQL does: they are added back. */
export type Comparison =
  | 'eq'
  | 'ne'
  | 'in'
  | 'notIn'
  | 'lt'
  | 'lte'
  | 'gt'
  | 'gte'
  | 'contains'
  | 'notContains'
  | 'startsWith'
  | 'notStartsWith'
  | 'endsWith'
  | 'notEndsWith'
  | 'isNull'
  | 'notNull';

/** An operator's key, as in `{ _eq: value }`, or a function to such an object: `undefined` if a type lacks it. */
export type Spelling = string | ((value: unknown, type: Column['type']) => Args | undefined);

/**
 * How one kind of server spells a filter. Spread one to derive your own. What is left out is said another way where
 * that is exact, and otherwise refused.
 */
export interface Dialect {
  /** Its name in messages. */
  readonly name: string;
  /** The argument that takes the filter. */
  readonly argument: string;
  /** The keys that take a list of conditions. */
  readonly and: string;
  readonly or: string;
  readonly not?: (where: Args) => Args;
  /** A filter that no row meets. The default asks for a field to be both null and not. */
  readonly never?: () => Args;

  readonly operators: Readonly<Partial<Record<Comparison, Spelling>>>;
  /** The same with `ignoreCase`. */
  readonly caseless?: Readonly<Partial<Record<Comparison, Spelling>>>;
  /** Puts an operator's object on a field. The default is `{ [name]: test }`. */
  readonly field?: (name: string, test: Args) => Args;
  /** Converts values by type, or gives `undefined` for one that the server would change. Enums default to `EnumType`. */
  readonly values?: Readonly<Partial<Record<Column['type'], (value: Value) => unknown>>>;

  readonly toOne?: RelationSpellings;
  readonly toMany?: RelationSpellings;
  /** How many relations a rule may pass through. The default is any number. */
  readonly maxRelations?: number;
  /** A condition that every row meets, for a server whose joins let a missing row pass for one full of nulls. */
  readonly rowExists?: () => Args;

  /** The arguments for at least one sort key, or `undefined` if the server cannot sort so. */
  readonly sort: (keys: readonly Sort[]) => Args | undefined;
  /** The arguments for a page. Those that are `undefined` are left out. */
  readonly page: (limit: number | undefined, offset: number | undefined) => Args;
  /** The least and the greatest `limit` that the server honours. */
  readonly pageSizes?: readonly [number, number];
}

export interface RelationSpellings {
  /** A related row meets the condition. */
  readonly some: (name: string, where: Args) => Args;
  /** No related row does. */
  readonly none?: (name: string, where: Args) => Args;
  /** All related rows do. It is used only where no null can be met. */
  readonly every?: (name: string, where: Args) => Args;
  /** There is a related row at all. */
  readonly exists: (name: string) => Args;
  readonly missing?: (name: string) => Args;
}
