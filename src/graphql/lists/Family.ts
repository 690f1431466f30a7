import type { GraphQLInputField, GraphQLInputObjectType, GraphQLSchema } from 'graphql';
import type { Args, Dialect } from '../../filter/server/Dialect';
import type { InputSources, Source, TableSource } from '../../filter/server/Source';
import type { KnownType } from './columnType';
import type { SchemaField, RowType, Rows } from './rows';

/** How to know one family of servers by its schema, and what its schemas mean that others do not. */
export interface Family {
  readonly dialect: Dialect;
  /** The names that the filter argument may have. The default is the dialect's. */
  readonly filterArguments?: readonly string[];
  recognises(root: Root): boolean;

  /** Scalars whose names mean something else here. */
  readonly scalars?: Readonly<Record<string, KnownType>>;
  /** What the family knows of a column, beyond its types. */
  column?(column: ColumnClues): ColumnFacts;
  relation?(relation: RelationClues): { isUnsortable?: boolean; isEmbedded?: boolean };
  /** What may follow a relation's name in a key of the filter that holds an object, such as `_some`. */
  readonly relationSuffix?: RegExp;
  /** The filter of a relation's rows. The default is the input at the place where the dialect would put one. */
  relatedFilter?(relation: RelationClues): GraphQLInputObjectType | undefined;
  /** The keys that may take further filters, for a schema in which those have types of their own. */
  readonly logic?: InputSources;
  /** Whether the dialect moves groups out of a relation, whose own filter then needs no `logic`. */
  readonly hasGroupsOutside?: boolean;
  /** Arguments that lift the default page size of a to-many. The first that the field takes are used. */
  readonly allRelated?: readonly Args[];

  /** Where a count may stand in a field's value, as dotted paths. `''` is the value itself. */
  readonly totals: readonly string[] | ((root: Root) => string[]);
  /** Whether a root field that counts is to be trusted more than the list's own count. */
  readonly prefersCounter?: boolean;
  /** The arguments that such a field takes, but does not heed. */
  readonly uncounted?: readonly string[];
  /** What the names of a list and of the root field that counts its rows have in common. */
  stem?(name: string): string;
  /** The sets of sort keys that may tell rows apart, best first. Keys that look up one row are tried after them. */
  uniqueKeys?(root: Root, table: TableSource): string[][];
  source?(root: Root): Pick<Source, 'maxPageSize' | 'variant' | 'hasFlatGroups' | 'sortsByOneColumn'>;
}

/** A root field that has rows and a filter. */
export interface Root {
  readonly schema: GraphQLSchema;
  readonly field: SchemaField;
  readonly rows: Rows;
  readonly filterArgument: string;
  readonly filter: GraphQLInputObjectType;
}

export interface ColumnClues {
  readonly schema: GraphQLSchema;
  readonly row: RowType;
  readonly field: SchemaField;
  readonly isFilterable: boolean;
  /** The name of the input type that holds its operators, such as `StringNullableFilter`, or `''`. */
  readonly operators: string;
}

export interface ColumnFacts {
  readonly known?: KnownType;
  readonly required?: boolean;
  readonly isUnsortable?: boolean;
  /** Set where the filter seems to take the column, but would give wrong rows. */
  readonly isUnfilterable?: boolean;
  readonly sortAlias?: string;
  readonly lacksNullTest?: boolean;
  readonly form?: string;
}

export interface RelationClues {
  readonly schema: GraphQLSchema;
  readonly field: SchemaField;
  readonly related: RowType;
  readonly isMany: boolean;
  /** Its keys in the filter, by what follows the field's name. */
  readonly keys: ReadonlyMap<string, GraphQLInputField>;
  /** Whether the filter takes rules on the related rows. It is not yet known to `relatedFilter`. */
  readonly isFilterable?: boolean;
}
