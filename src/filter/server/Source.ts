import { ownValue } from '../../walk/objects';
import type { DeclaredFilters } from './DeclaredFilters';
import type { InputObject, InputSource, InputSources } from './InputSource';
import type { PageSigns, PagingSource, RelatedPage, SortingSource } from './Structure';

// What a schema says about one list, as plain data. `plainql lists` writes it into users' modules, so it falls under the
// stored-data promise: extend it, never reinterpret it.

export type { InputObject, InputSource, InputSources };

/** A field that lists rows. */
export interface Source {
  /** The name of the field. */
  readonly name: string;
  /** The fields that lead to it, if it is no root field. */
  readonly parents?: readonly ParentSource[];
  /** What its arguments take, as far as a program's `args` need it. */
  readonly inputs?: InputObject;
  /** The argument that takes the filter, if one does. */
  readonly filter?: string;
  /** What its arguments mean, where it is no family's list. */
  readonly filters?: DeclaredFilters;
  /** The arguments that sort and page. */
  readonly args: InputSources;
  /** The names of its other arguments. */
  readonly otherArgs: readonly string[];
  /** The arguments that have to be given. */
  readonly requiredArgs: readonly string[];
  /** The keys from the field to its rows, such as `edges` and `node`. */
  readonly rows: readonly string[];
  readonly table: TableSource;
  /** Sort keys that tell any two rows apart. */
  readonly uniqueKey: readonly string[];
  /** Set where nothing proves that they do, and the user has not vouched for them. Further columns then break ties. */
  readonly mayTie?: boolean;
  readonly total?: Total;
  /** Which of `hasNextPage` and `endCursor` its `pageInfo` has. */
  readonly pageInfo?: readonly string[];
  /** The keys from the field to those two. The default is `['pageInfo']`. */
  readonly pageInfoAt?: readonly string[];
  /** In place of those two, on a list that no family made. So too `paging` and `sorting`, which its dialect follows. */
  readonly signs?: PageSigns;
  readonly paging?: PagingSource;
  readonly sorting?: SortingSource;
  readonly maxPageSize?: number;
  /** The size of a page for a view without a limit, where the server's greatest is not known. */
  readonly usualPageSize?: number;
  /** Set where `and` and `or` can stand only at the top of the filter. */
  readonly hasFlatGroups?: boolean;
  /** Set where the sort input seems to take any keys, but the server reads only one column of the row. */
  readonly sortsByOneColumn?: boolean;
  /** Set where the server ends every sort with the rows' primary key, so that no two rows tie. */
  readonly addsKey?: boolean;
  /** The variant of the dialect that goes first, where the schema shows a version whose words mean something else. */
  readonly variant?: string;
}

export interface ParentSource {
  readonly name: string;
  readonly inputs: InputObject;
}

export interface Total {
  /** The keys from a field to the count. */
  readonly at: readonly string[];
  /** The field beside the list that counts, if it is not the list's own. */
  readonly counter?: {
    readonly name: string;
    /** The keys from its arguments to its filter. */
    readonly filter: readonly string[];
    /** Which of the list's other arguments it has too. */
    readonly otherArgs: readonly string[];
  };
}

/** A type of row, and its filter input. */
export interface TableSource {
  /** The name of the type. */
  readonly name: string;
  /** The keys of the filter that join or negate filters. */
  readonly logic: InputSources;
  readonly columns: Readonly<Record<string, ColumnSource>>;
  readonly relations: Readonly<Record<string, RelationSource>>;
  /** A column that is never null, and that the filter has. */
  readonly key?: string;
}

interface FieldSource {
  /** The field's keys in the filter, less its name: `''` for `title`, and `_not` for `title_not`. */
  readonly filter?: InputSources;
  /** The key between the row and the field, as `attributes` is in Strapi 4. */
  readonly under?: string;
  /** Set where the sort input seems to take the field, but would not sort by it. */
  readonly isUnsortable?: boolean;
}

export interface ColumnSource extends FieldSource {
  /** Another name that the sort input may have for it. */
  readonly sortAlias?: string;
  /** Set where the filter seems to take a test for null, but the server would fail on one. */
  readonly lacksNullTest?: boolean;
  /** A regular expression that all its values match, where the server fails on any other text or changes it. */
  readonly form?: string;
  /** The name of its scalar, if that says nothing of its values, so that it counts as an `ID`. */
  readonly unknownScalar?: string;
  /** How many bits its whole numbers have. */
  readonly bits?: number;
  /** Set for a number that the server sends as text, as it does an `ID`. */
  readonly comesAsText?: boolean;
}

export interface RelationSource extends FieldSource {
  readonly table: TableSource;
  /** The keys from the field to the related rows. */
  readonly rows?: readonly string[];
  /** The arguments that ask for as many related rows as the server gives. */
  readonly args?: Readonly<Record<string, unknown>>;
  /** The keys from the row to the number of its related rows, if the server counts them. */
  readonly countAt?: readonly string[];
  /** Set where the field gives only a page of the related rows. */
  readonly page?: RelatedPage;
  /** Set for a composite value, which a filter cannot tell from one that is full of nulls. */
  readonly isEmbedded?: boolean;
}

/** Such as `repository.issues`. */
export function pathOf({ parents = [], name }: Source): string {
  return [...parents.map((parent) => parent.name), name].join('.');
}

export function columnIn(table: TableSource | undefined, name: string): ColumnSource | undefined {
  return ownValue(table?.columns, name) as ColumnSource | undefined;
}

export function relationIn(table: TableSource | undefined, name: string): RelationSource | undefined {
  return ownValue(table?.relations, name) as RelationSource | undefined;
}

/** What names have in common across conventions: `asc_nulls_first` and `AscNullsFirst`. A double `_` stays. */
export function wordsOf(name: string): string {
  return name.replace(/_+/g, (run) => (run.length > 1 ? '__' : '')).toLowerCase();
}
