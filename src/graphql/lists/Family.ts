import type { GraphQLInputObjectType, GraphQLSchema } from 'graphql';
import type { Dialect } from '../../filter/server/Dialect';
import type { Source, TableSource } from '../../filter/server/Source';
import type { Conventions } from './Conventions';
import type { RowsAt, SchemaField } from './rows';

/** How to know one family of servers by its schema, and what its schemas mean that others do not. */
export interface Family extends Conventions {
  readonly dialect: Dialect;
  recognises(list: ListField): boolean;

  /** The names that the filter argument may have. The default is the dialect's. */
  readonly filterArguments?: readonly string[];
  /** The arguments that the dialect, in any of its variants, writes for a sort. */
  readonly sortArguments: readonly string[];
  /** The same for a page and a cursor. */
  readonly pageArguments: readonly string[];
  /** A sort key that is no column, but stands for the table's primary key. */
  readonly primaryKeySort?: string;

  /** Where a count may stand in a field's value, as dotted paths. `''` is the value itself. */
  readonly totals: readonly string[] | ((list: ListField) => string[]);
  /** Whether a root field that counts is to be trusted more than the list's own count. */
  readonly prefersCounter?: boolean;
  /** The arguments that such a field takes, but does not heed. */
  readonly uncounted?: readonly string[];
  /** What the names of a list and of the root field that counts its rows have in common. */
  stem?(name: string): string;
  /** The sets of sort keys that are known to be unique, best first. Those that may be null or cannot be sorted are passed over. */
  provenKeys(list: ListField, table: TableSource): string[][];
  source?(
    list: ListField,
  ): Pick<Source, 'maxPageSize' | 'variant' | 'hasFlatGroups' | 'sortsByOneColumn' | 'addsKey'>;
}

/** A field that has rows and a filter. */
export interface ListField {
  readonly schema: GraphQLSchema;
  readonly field: SchemaField;
  readonly rows: RowsAt;
  /** It is `''` where a user's dialect writes the field's own arguments, which `filter` then stands for. */
  readonly filterArgument: string;
  readonly filter: GraphQLInputObjectType;
}
