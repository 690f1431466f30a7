import {
  getNamedType,
  isInputObjectType,
  isLeafType,
  isNonNullType,
  type GraphQLInputField,
  type GraphQLSchema,
} from 'graphql';
import type { Fields } from '../../filter/meaning/fields';
import type { ColumnSource, InputSources, RelationSource, TableSource } from '../../filter/server/Source';
import { ownValue, setKey } from '../../walk/objects';
import { entryOf, knownTypeOf, type KnownType } from './columnType';
import type { Family } from './Family';
import { InputReader } from './InputReader';
import {
  comparesId,
  isSummary,
  logicOf,
  membersOf,
  relatedFilter,
  type Filter,
  type Member,
} from './members';
import type { Corrections } from './options';
import { rowsOf, type RowType } from './rows';
import { keyOf, takesArguments } from './signs';
import { withoutAbsent } from './withoutAbsent';

/** A type of row: what a user may name, and what the schema says of each name. */
export interface Read {
  readonly fields: Fields;
  readonly table: TableSource;
}

interface Link {
  readonly name: string;
  readonly type: RowType;
  readonly filter: Filter;
  readonly source: Omit<RelationSource, 'table'>;
  /** Whether the filter compares the related row's id under the relation's own name, and has nothing else of it. */
  readonly isForeignKey: boolean;
  entry(fields: Fields): Fields[string];
}

/** Operators nest this deep at most, as in Prisma's `{ not: { equals } }`. */
const OPERATOR_LEVELS = 2;

/** Reads the row types of one schema. Each is read once for each depth, or the work would be a power of the depth. */
export class TableReader {
  readonly inputs = new InputReader();
  private readonly tables = new Map<string, Read>();
  private readonly links = new Map<string, Link[]>();

  constructor(
    private readonly schema: GraphQLSchema,
    private readonly family: Family,
    private readonly corrections: Corrections,
  ) {}

  /** A row type with the relations that lie within `depth` of it. */
  read(row: RowType, filter: Filter, depth: number): Read {
    const id = `${row.name} ${filter?.name} ${depth}`;
    const read =
      this.tables.get(id) ?? (depth ? this.withRelations(row, filter, depth) : this.withColumns(row, filter));
    this.tables.set(id, read);
    return read;
  }

  private withColumns(row: RowType, filter: Filter): Read {
    const fields = {};
    const columns: Record<string, ColumnSource> = {};
    const keys: string[] = [];
    for (const member of membersOf(row, filter, this.family)) {
      if (!isLeafType(getNamedType(member.field.type))) continue;
      const { name } = member.field;
      const [entry, source] = this.readColumn(row, member);
      setKey(fields, name, entry);
      setKey(columns, name, source);
      if (source.filter && canBeKey(entry)) keys.push(name);
    }
    const key = keys.find((name) => name === 'id' || name === 'documentId') ?? keys[0];
    const table = { name: row.name, logic: this.readLogic(filter), columns, relations: {} };
    return { fields, table: { ...table, ...(key && { key }) } };
  }

  private readLogic(filter: Filter): InputSources {
    const { logic, dialect, hasGroupsOutside } = this.family;
    if (logic && filter && hasGroupsOutside) return this.inputs.share(logic);
    if (logic)
      return this.inputs.share(
        Object.fromEntries(Object.entries(logic).filter(([key]) => keyOf(filter, key))),
      );
    return this.inputsOf(
      logicOf(filter, dialect).map((key) => [key.name, key]),
      filter,
    );
  }

  private readColumn(row: RowType, { field, under, keys }: Member): [Fields[string], ColumnSource] {
    const { schema, family, corrections } = this;
    const input = keys.get('')?.type;
    const operators = getNamedType(input);
    const clues = {
      schema,
      row,
      field,
      isFilterable: keys.size > 0,
      operators: isInputObjectType(operators) ? operators.name : '',
    };
    const facts = family.column?.(clues) ?? {};
    const corrected = corrections.columns.get(field);
    const shown = getNamedType(field.type).name;
    const known =
      corrected ??
      (ownValue(corrections.scalars, shown) as KnownType | undefined) ??
      facts.known ??
      knownTypeOf(field.type, input, { ...family.scalars, ...corrections.scalars });
    const required = corrected?.required || (facts.required ?? isNonNullType(field.type));
    const source = {
      filter: keys.size && !facts.isUnfilterable ? this.inputsOf([...keys], undefined) : undefined,
      under,
      isUnsortable: facts.isUnsortable || hasNoOrder(shown),
      sortAlias: facts.sortAlias,
      lacksNullTest: facts.lacksNullTest,
      form: facts.form,
      bits: known.bits,
      comesAsText: (known.type === 'Int' || known.type === 'Float') && (shown === 'ID' || shown === 'String'),
    };
    return [
      this.inputs.share(entryOf(field.type, known, required)),
      this.inputs.share(withoutAbsent(source)),
    ];
  }

  private withRelations(row: RowType, filter: Filter, depth: number): Read {
    const own = this.read(row, filter, 0);
    const fields = { ...own.fields };
    const relations = {};
    for (const link of this.linksOf(row, filter)) {
      const related = this.read(link.type, link.filter, depth - 1);
      if (!Object.keys(related.fields).length) continue;
      setKey(fields, link.name, link.entry(related.fields));
      setKey(relations, link.name, {
        ...link.source,
        table: link.isForeignKey ? withIdFilter(related.table, link.source.filter) : related.table,
      });
    }
    return Object.keys(relations).length ? { fields, table: { ...own.table, relations } } : own;
  }

  private linksOf(row: RowType, filter: Filter): Link[] {
    const id = `${row.name} ${filter?.name}`;
    const links =
      this.links.get(id) ??
      membersOf(row, filter, this.family).flatMap((member) => this.readLink(row, member) ?? []);
    this.links.set(id, links);
    return links;
  }

  private readLink(row: RowType, { field, under, keys }: Member): Link | undefined {
    const { name } = field;
    const rows = rowsOf(field.type);
    if (!rows || rows.type === this.schema.getQueryType() || isSummary(row, field)) return undefined;
    const { type, isMany } = rows;
    const { family } = this;
    const clues = { schema: this.schema, field, related: type, isMany, keys };
    const filter = family.relatedFilter
      ? family.relatedFilter(clues)
      : relatedFilter(family.dialect, name, isMany, keys);
    const isForeignKey = !filter && !isMany && comparesId(keys.get('')) && 'id' in type.getFields();
    const usable = [...keys].filter(([suffix]) => isForeignKey || !OF_FOREIGN_KEY.test(suffix));
    const source = withoutAbsent({
      filter: filter || isForeignKey ? this.inputsOf(usable, filter) : undefined,
      under,
      rows: rows.keys.length ? rows.keys : undefined,
      args: isMany ? family.allRelated?.find((args) => takesArguments(field, args)) : undefined,
      ...family.relation?.({ ...clues, isFilterable: !!filter }),
    });
    const required = isNonNullType(field.type) && !rows.keys.length;
    const entry = (fields: Fields): Fields[string] =>
      isMany ? { many: fields } : { one: fields, ...(required && { required }) };
    return { name, type, filter, source, isForeignKey, entry };
  }

  private inputsOf(keys: (readonly [string, GraphQLInputField])[], filter: Filter): InputSources {
    const entries = keys.flatMap(([name, { type }]) => {
      const input = this.inputs.inputOf(type, filter ? 1 : OPERATOR_LEVELS, filter);
      return input ? [[name, input] as const] : [];
    });
    return this.inputs.share(Object.fromEntries(entries));
  }
}

/** The Graph compares a to-one's id in twenty ways, which are needless where its filter can enter the relation. */
const OF_FOREIGN_KEY = /^_(not_|gt|lt|in|contains|starts|ends)/;

function withIdFilter(table: TableSource, filter: InputSources | undefined): TableSource {
  return { ...table, columns: { ...table.columns, id: { ...table.columns.id, filter } } };
}

/** A key is never null, and has the operators that some servers lack for a Boolean. */
function canBeKey(entry: Fields[string]): boolean {
  return typeof entry === 'string' && entry.endsWith('!') && entry !== 'Boolean!' && entry !== 'Opaque!';
}

/** Postgres has no order for `json` and `xml`. A scalar such as Hasura's `_text` is an array, and so not one value. */
function hasNoOrder(scalar: string): boolean {
  return /json|^xml$/i.test(scalar) || scalar.startsWith('_');
}
