import { hasOwn } from '../../walk/objects';
import {
  isRelation,
  readField,
  type Column,
  type ColumnAt,
  type Fields,
  type Relation,
} from '../meaning/fields';
import { COUNT, TYPENAME } from '../meaning/impliedFields';
import { conformFilter } from './conform';
import type { Args } from './Dialect';
import { firstOf } from './firstOf';
import { serverOf, type Say, type Server, type ServerOptions } from './Server';
import { columnIn, relationIn, type ColumnSource, type RelationSource, type TableSource } from './Source';

interface Presence {
  /** Whether the server has the field. `fields` may name one that the schema lacks. */
  readonly isKnown: boolean;
  readonly isFilterable: boolean;
}

/** A column of `fields`, with what the schema says of it. */
export type TableColumn = Column & ColumnSource & Pick<RelationSource, 'countAt'> & Presence;

/** The same for a relation, which leads on to the table of its rows. */
export type TableRelation = Relation & Omit<RelationSource, 'table'> & Presence & { readonly table: Table };

export interface TablePath extends ColumnAt {
  readonly through: readonly TableRelation[];
  readonly column: TableColumn;
}

/** What a schema says of rows that it lacks. */
const UNKNOWN_ROWS: TableSource = { name: '', logic: {}, columns: {}, relations: {} };

/** The root of the tree of columns. Callers spread and trim lists, so each call makes its own. */
export function tableOf(options: ServerOptions & { readonly fields: Fields }): Table {
  const server = serverOf(options);
  return new Table(server, options.fields, server.source?.table, 0);
}

/**
 * One type of row on a server: its `fields`, joined with what the schema says of each as they are asked for. Without a
 * schema, every field and every spelling is taken on trust. Those who use a table need not know which it is.
 */
export class Table {
  private readonly related = new Map<string, Table>();

  constructor(
    readonly server: Server,
    readonly fields: Fields,
    readonly source: TableSource | undefined,
    /** How many relations lead to it. */
    readonly depth: number,
  ) {}

  /** Whether a spelling that the server lacks would be noticed, so that an unlikely one is safe to try. */
  get checksSpellings(): boolean {
    return this.source !== undefined;
  }

  /** A column that is never null and that the filter has, even if `fields` has been trimmed of it. */
  get key(): string | undefined {
    return this.source?.key;
  }

  column(column: Column): TableColumn {
    if (column.counts) return this.count(column, column.counts.name);
    if (column.name === TYPENAME)
      return { ...column, isKnown: true, isFilterable: false, isUnsortable: true };
    const source = columnIn(this.source, column.name);
    const { isKnown, isFilterable } = this.presenceOf(source);
    // V8 is several times slower to add keys to an object that starts with a spread.
    return { isKnown, isFilterable, ...source, ...column };
  }

  relation(relation: Relation): TableRelation {
    const { name, fields } = relation;
    const source = relationIn(this.source, name);
    const rows = this.source && (source?.table ?? UNKNOWN_ROWS);
    const table = this.related.get(name) ?? new Table(this.server, fields, rows, this.depth + 1);
    this.related.set(name, table);
    const { isKnown, isFilterable } = this.presenceOf(source);
    return { isKnown, isFilterable, ...source, ...relation, table };
  }

  /** Joins each step of a path that starts here. */
  along({ path, through: relations, column }: ColumnAt): TablePath {
    const through: TableRelation[] = [];
    const last = (): Table => through.at(-1)?.table ?? this;
    for (const relation of relations) through.push(last().relation(relation));
    return { path, through, column: last().column(column) };
  }

  /** The key of the filter that takes a list of conditions, if it has one of this kind. */
  groupKey(kind: 'and' | 'or'): string | undefined {
    const key = this.server.dialect[kind];
    return key !== undefined && (!this.source || hasOwn(this.source.logic, key)) ? key : undefined;
  }

  /** Whether a key of the filter holds the operators of one column. */
  isColumnKey(key: string): boolean {
    return this.source ? !!columnIn(this.source, key) : isColumnOf(this.fields, key);
  }

  /** The first spelling of a filter that the server takes. */
  spell(say: Say): Args | undefined {
    return firstOf(this.server.variants, (variant) => {
      const where = say(variant);
      return where && this.source ? conformFilter(this.source, where) : where;
    });
  }

  private count(column: Column, name: string): TableColumn {
    const relation = relationIn(this.source, name);
    // A row's type may have a `_count` of just this shape.
    const isInPlace = !!columnIn(relationIn(this.source, COUNT)?.table, name);
    const countAt = relation?.countAt ?? (isInPlace ? [COUNT, name] : undefined);
    const isFilterable = !!this.server.dialect.countFields && this.presenceOf(relation).isFilterable;
    return { ...column, isKnown: !this.source || !!countAt, isFilterable, countAt };
  }

  private presenceOf(source: ColumnSource | RelationSource | undefined): Presence {
    return { isKnown: !this.source || !!source, isFilterable: !this.source || !!source?.filter };
  }
}

function isColumnOf(fields: Fields, name: string): boolean {
  return hasOwn(fields, name) && !isRelation(readField(fields, name));
}
