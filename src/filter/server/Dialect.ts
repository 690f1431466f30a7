import type { Column } from '../meaning/fields';
import type { Sort } from '../meaning/format';
import type { Value } from '../meaning/values';
import type { Source, TableSource } from './Source';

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
  | 'notNull'
  | 'hasAny'
  | 'notHasAny'
  | 'hasAll'
  | 'notHasAll';

/** An operator's key, as in `{ _eq: value }`, or a function to such an object: `undefined` if a type lacks it. */
export type Spelling = string | ((value: unknown, type: Column['type']) => Args | undefined);

/**
 * How one kind of server spells a filter. Spread one to derive your own. What is left out is said another way where
 * that is exact, and otherwise refused.
 */
export interface Dialect {
  /** Its name in messages. */
  readonly name: string;
  /** The argument that takes the filter. Without one, the filter's keys are the field's own arguments. */
  readonly argument?: string;
  /** The keys that take a list of conditions. Without `and`, conditions are joined as the keys of one object. */
  readonly and?: string;
  readonly or?: string;
  readonly not?: (where: Args) => Args;
  /**
   * A filter that no row meets. The default asks for a field to be both null and not. Here and below, `key` is a
   * column that is never null, which only a list knows.
   */
  readonly never?: (key?: string) => Args;

  readonly operators: Readonly<Partial<Record<Comparison, Spelling>>>;
  /** The same with `ignoreCase`. */
  readonly caseless?: Readonly<Partial<Record<Comparison, Spelling>>>;
  /** Puts an operator's object on a field. The default is `{ [name]: test }`. */
  readonly field?: (name: string, test: Args) => Args | undefined;
  /** Whether two operators in one such object would not both have to hold. */
  readonly hasLoneOperators?: boolean;
  /** Converts values by type, or gives `undefined` for one that the server would change. Enums default to `EnumType`. */
  readonly values?: Readonly<Partial<Record<Column['type'], (value: Value) => unknown>>>;

  /** Text that is not sent to a column of an unknown scalar, since it is wrong for some type that the scalar may stand for. */
  readonly needsKnownType?: (text: string) => boolean;

  /** How many bits the server's BigInt has. A number beyond them is never sent. */
  readonly bigIntBits?: number;
  /** Which values the database of a list fails on. The default is what Postgres does. */
  readonly database?: Database;
  /** Whether the server shows a null array as `[]`, so that an array which is never null may yet be so in a filter. */
  readonly hidesNullArrays?: boolean;

  /** Whether the server gives `null` for a row in a list when all that is selected of it is null. */
  readonly hidesNullRows?: boolean;

  readonly toOne?: RelationSpellings;
  readonly toMany?: RelationSpellings;
  /** The ways to put an operator's object on the number of a to-many's rows. The first that the server takes is used. */
  readonly countFields?: readonly ((name: string, test: Args) => Args)[];
  /** The paths that `sort` may be given to sort by that number, best first. */
  readonly countSorts?: (name: string) => readonly string[];
  /** How many relations a rule may pass through. The default is any number. */
  readonly maxRelations?: number;
  /** A condition that every row meets, for a server whose joins let a missing row pass for one full of nulls. */
  readonly rowExists?: (key?: string) => Args;
  /** Whether a to-many may take one rule and yet refuse two, as it does where `limits` has a shared join. */
  readonly sharesJoins?: boolean;
  /** What the server cannot do with a filter as a whole. Keep those of the dialect that you spread. */
  readonly limits?: readonly Limit[];
  /** How the rules of a declared list find their arguments. It is opaque, as a limit is. */
  readonly placing?: object;

  /** The arguments for at least one sort key, or `undefined` if the server cannot sort so. Each key has its column. */
  readonly sort: (keys: readonly Sort[], columns?: readonly Column[], source?: Source) => Args | undefined;
  /** The names of an argument that lists columns with which the sort has to start. */
  readonly distinctArguments?: readonly string[];
  /** The arguments for a page, or `undefined` if the server has no such page. Arguments that are `undefined` are left out. */
  readonly page: (limit: number | undefined, offset: number | undefined, source?: Source) => Args | undefined;
  /** The arguments that start a page after a cursor. */
  readonly after?: (cursor: string, source?: Source) => Args | undefined;
  /** The way out for a sort or a page that a list refuses, where the usual one would not help. */
  readonly adviceOnSort?: (keys: readonly Sort[], source: Source) => string;
  /** Whether the server's cursors lose rows when a sort key is null, or whether this one would. `last` is only where nulls come last. */
  readonly cursorsSkipNulls?: boolean | 'last' | ((cursor: string) => boolean);
  readonly adviceOnPage?: (limit: number | undefined, source: Source) => string | undefined;
  /** The values in a cursor, one for each sort key, if the server rounds its numbers to doubles there. */
  readonly doublesInCursor?: (cursor: string) => readonly unknown[];
  /** Whether the server would fail on a cursor that it has given. */
  readonly refusesOwnCursor?: (cursor: string) => boolean;
  /** Where a list stands in its query, unless it is a family's root field. It is opaque, as a limit is. */
  readonly layout?: object;
  /** Whether an offset or a cursor must come with a limit. */
  readonly needsLimit?: boolean;
  /** The least and the greatest `limit` that the server honours. */
  readonly pageSizes?: readonly [number, number];
  /** The arguments that the field which counts a list's rows must be given beside the filter. */
  readonly counterArgs?: Args;
  /** Throws if a list's rows show that the server may have left something out of them. */
  readonly checkRows?: (rows: readonly Args[], table: TableSource) => void;

  /** How other versions and generators of the family spell things. A list tries them where its schema refuses the above. */
  readonly variants?: Readonly<Record<string, Variant>>;
  /** What the schema says, in the dialect of a list. With it, `{ dialect, fields }` is all that `toArgs` needs. */
  readonly source?: Source;
}

/** The dialect of a family, each of which has an argument for its filter, and both kinds of group. */
export type FamilyDialect = Dialect & Required<Pick<Dialect, 'argument' | 'and' | 'or'>>;

/** Something that a server cannot do, such as nest its groups. It works on plainql's inner form of a filter, and is opaque. */
export interface Limit {
  (inner: never): unknown;
}

export interface Database {
  /** Whether its text cannot hold U+0000. */
  readonly forbidsNul?: boolean;
  /** How many digits a Decimal may have. */
  readonly maxDigits?: number;
}

/** Other spellings for some parts of a dialect. */
export interface Variant extends Partial<
  Pick<Dialect, 'not' | 'never' | 'operators' | 'caseless' | 'field' | 'sort' | 'page' | 'after'>
> {
  readonly toOne?: Partial<RelationSpellings>;
  readonly toMany?: Partial<RelationSpellings>;
}

/** Each gives `undefined` for a rule that the server cannot take there. */
export interface RelationSpellings {
  /** Whether the condition meets only real rows, so that it needs no `rowExists`. */
  readonly isSubquery?: boolean;
  /** A related row meets the condition. */
  readonly some: (name: string, where: Args) => Args | undefined;
  /** No related row does. */
  readonly none?: (name: string, where: Args) => Args | undefined;
  /** All related rows do. It is used only where no null can be met. */
  readonly every?: (name: string, where: Args) => Args | undefined;
  /** There is a related row at all. */
  readonly exists: (name: string, key?: string) => Args | undefined;
  readonly missing?: (name: string, key?: string) => Args | undefined;
}
