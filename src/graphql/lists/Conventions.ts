import type { GraphQLInputField, GraphQLInputObjectType, GraphQLSchema } from 'graphql';
import type { Args } from '../../filter/server/Dialect';
import type { InputSources, RelationSource } from '../../filter/server/Source';
import type { KnownType } from './columnType';
import type { RowType, SchemaField, Wrapping } from './rows';

/** What a server's types of rows and filters mean, beyond what any schema shows. With `{}`, only the latter is read. */
export interface Conventions {
  readonly wrapping?: Wrapping;
  /** Scalars whose names mean something else here. */
  readonly scalars?: Readonly<Record<string, KnownType>>;
  /** Keys that only the operators of text have. They show a scalar of an unknown name to be text. */
  readonly textOperators?: readonly string[];
  /** Whether permissions may hide the row of a to-one that the schema says is never null. */
  readonly hidesRequiredRows?: boolean;
  /** What is known of a column, beyond its types. */
  column?(column: ColumnClues): ColumnFacts;
  relation?(relation: RelationClues): Partial<Omit<RelationSource, 'table'>>;
  /** What ends the name of a field that only shows another field in a second way, and so is no relation. */
  readonly twinSuffix?: RegExp;
  /** Where a row may have the number of a to-many's rows, as dotted paths. The default is a connection's `totalCount`. */
  countsOf?(name: string): readonly string[];
  /** The keys that lead to a count's operators, inside the filter of the field that has it. */
  readonly countFilterAt?: readonly string[];
  /** Arguments that lift the default page size of a to-many. The first that the field takes are used. */
  readonly allRelated?: readonly Args[];

  /** The keys of a filter that join or negate filters of the same type. */
  readonly logicKeys?: readonly string[];
  /** In their place: what each such key takes, for a schema in which those inputs have types of their own. */
  readonly logic?: InputSources;
  /** Whether the dialect moves groups out of a relation, whose own filter then needs no `logic`. */
  readonly hasGroupsOutside?: boolean;

  /** What may follow a field's name in a key of the filter that takes one value, beside the likes of `_not`. */
  readonly operatorSuffix?: RegExp;
  /** What may follow a relation's name in a key of the filter that holds an object, such as `_some`. */
  readonly relationSuffix?: RegExp;
  /** What follows a to-one's name in the keys that compare its id. They are needless where the filter can enter it. */
  readonly foreignKeySuffix?: RegExp;
  /** Where the filter of a to-one's row may stand. The first place that the schema has counts. */
  readonly toOneFilterAt?: readonly FilterPlace[];
  readonly toManyFilterAt?: readonly FilterPlace[];
  /** The filter of a relation's rows, where no such place can say it. */
  relatedFilter?(relation: RelationClues): GraphQLInputObjectType | undefined;
}

/** `{ suffix: '_some' }` is the key `items_some`, and `{ inside: ['some'] }` is the key `some` inside `items`. */
export interface FilterPlace {
  readonly suffix?: string;
  readonly inside?: readonly string[];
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
