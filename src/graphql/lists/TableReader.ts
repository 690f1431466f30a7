import { getNamedType, isLeafType, type GraphQLInputObjectType, type GraphQLSchema } from 'graphql';
import type { Fields } from '../../filter/meaning/fields';
import type { InputSources, TableSource } from '../../filter/server/Source';
import { hasOwn } from '../../walk/objects';
import type { Conventions } from './Conventions';
import { FieldsWalk, type RelationStep } from './FieldsWalk';
import { fieldsWithKeys, type FieldWithKeys } from './filterKeys';
import { InputReader } from './InputReader';
import { keyOf } from './inputTypes';
import type { Corrections } from './options';
import { readColumn, type ColumnReading, type SchemaReading } from './readColumn';
import { readCount } from './readCount';
import { readRelation, type RelationReading } from './readRelation';
import type { RowType } from './rows';

/** What a user may name of a type of row, and what the schema says of each name. */
export interface TableReading {
  readonly fields: Fields;
  readonly table: TableSource;
}

/** A type of row under one filter, with what has been read of the two. */
interface FilteredRow {
  readonly type: RowType;
  readonly keyedFields: readonly FieldWithKeys[];
  readonly columns: readonly ColumnReading[];
  /** Its table, without relations. */
  readonly flat: TableSource;
  /** These are read when they are first needed, since they lead to the whole schema. */
  relations?: readonly (RelationReading & RelationStep<FilteredRow>)[];
  readonly tablesByDepth: TableSource[];
}

/** The names that servers give to a row's key. */
const KEY_NAMES = ['id', 'documentId'];

/** Reads the row types of one schema. Parts that are equal are one object, in all the tables that it gives. */
export class TableReader {
  readonly inputs = new InputReader();
  private readonly reading: SchemaReading;
  private readonly rows = new Map<string, FilteredRow>();
  private readonly walk = new FieldsWalk<FilteredRow>((row, withRelations) =>
    withRelations ? [...row.columns, ...this.relationsOf(row)] : row.columns,
  );

  constructor(schema: GraphQLSchema, conventions: Conventions, corrections: Corrections) {
    this.reading = { schema, conventions, corrections, inputs: this.inputs };
  }

  /** A row type with the relations that lie within `depth` of it. */
  read(type: RowType, filter: GraphQLInputObjectType | undefined, depth: number): TableReading {
    const row = this.rowOf(type, filter);
    return { fields: this.walk.fieldsOf(row, depth), table: this.tableOf(row, depth) };
  }

  private rowOf(type: RowType, filter: GraphQLInputObjectType | undefined): FilteredRow {
    const id = `${type.name} ${filter?.name}`;
    const row = this.rows.get(id) ?? this.readRow(type, filter);
    this.rows.set(id, row);
    return row;
  }

  private readRow(type: RowType, filter: GraphQLInputObjectType | undefined): FilteredRow {
    const keyedFields = fieldsWithKeys(type, filter, this.reading.conventions);
    const columns = keyedFields
      .filter(({ field }) => isLeafType(getNamedType(field.type)))
      .map((field) => readColumn(this.reading, type, field));
    const keys = columns.filter(canBeKey).map(({ name }) => name);
    const key = keys.find((name) => KEY_NAMES.includes(name)) ?? keys[0];
    const flat = {
      name: type.name,
      logic: this.readLogic(filter),
      columns: Object.fromEntries(columns.map(({ name, source }) => [name, source])),
      relations: {},
      ...(key && { key }),
    };
    return { type, keyedFields, columns, flat, tablesByDepth: [flat] };
  }

  private readLogic(filter: GraphQLInputObjectType | undefined): InputSources {
    const { logic, logicKeys = [], hasGroupsOutside } = this.reading.conventions;
    if (logic) {
      const isThere = (name: string): boolean => !!(hasGroupsOutside ? filter : keyOf(filter, name));
      return this.inputs.share(Object.fromEntries(Object.entries(logic).filter(([name]) => isThere(name))));
    }
    const keys = logicKeys.flatMap((name) => {
      const key = keyOf(filter, name);
      return key && getNamedType(key.type) === filter ? [[name, key] as const] : [];
    });
    return this.inputs.filterKeysOf(keys, filter);
  }

  private relationsOf(row: FilteredRow): NonNullable<FilteredRow['relations']> {
    return (row.relations ??= row.keyedFields.flatMap((field) => {
      const relation = readRelation(this.reading, row.type, field);
      if (!relation) return [];
      const source = { ...relation.source, ...readCount(this.reading, row.type, row.keyedFields, relation) };
      return [{ ...relation, source, to: this.rowOf(relation.type, relation.filter) }];
    }));
  }

  private tableOf(row: FilteredRow, depth: number): TableSource {
    return (row.tablesByDepth[depth] ??= this.withRelations(row, depth));
  }

  /** The table has the relations that the walk has kept in `fields`. */
  private withRelations(row: FilteredRow, depth: number): TableSource {
    const fields = this.walk.fieldsOf(row, depth);
    const relations = this.relationsOf(row)
      .filter(({ name }) => hasOwn(fields, name))
      .map(({ name, to, source, isForeignKey }) => {
        const table = this.tableOf(to, depth - 1);
        return [
          name,
          { ...source, table: isForeignKey ? withIdFilter(table, source.filter) : table },
        ] as const;
      });
    return relations.length ? { ...row.flat, relations: Object.fromEntries(relations) } : row.flat;
  }
}

function withIdFilter(table: TableSource, filter: InputSources | undefined): TableSource {
  return { ...table, columns: { ...table.columns, id: { ...table.columns.id, filter } } };
}

/** A key is never null, and has the operators that some servers lack for a Boolean. */
function canBeKey({ entry, source }: ColumnReading): boolean {
  const isRequired = typeof entry === 'string' && entry.endsWith('!');
  return !!source.filter && isRequired && entry !== 'Boolean!' && entry !== 'Opaque!';
}
