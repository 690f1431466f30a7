import { describe } from '../../walk/describe';
import { isRecord, ownValue, setKey } from '../../walk/objects';
import { QueryError } from '../../walk/QueryError';
import { isRelation, type ColumnAt } from '../meaning/fields';
import { COUNT } from '../meaning/impliedFields';
import type { RelatedPage } from '../server/Structure';
import type { Table, TableColumn, TableRelation } from '../server/Table';

/** The chosen fields of a row, by name. It makes the query's selection, and later reads the answer. */
export type Selection = Map<string, Selected>;

export interface Selected {
  /** The keys from a row of the answer to the value, or to the related rows. */
  readonly keys: readonly string[];
  readonly args?: object;
  /** Set for a to-many that the server may cut short. */
  readonly page?: RelatedPage;
  readonly related?: Selection;
  readonly isMany: boolean;
  /** Whether a `null` in place of the whole row may stand for a null in this field. */
  readonly mayHideRow: boolean;
}

export type QueryNode = Record<string, unknown>;

export function selectionOf(table: Table, columns: readonly ColumnAt[]): Selection {
  const root: Selection = new Map();
  for (const at of columns) {
    const { through, column } = table.along(at);
    let selection = root;
    for (const field of [...through, column]) {
      if (!field.isKnown) refuseUnknown(table, at);
      for (const [name, fresh] of stepsOf(table, field)) {
        const selected = selection.get(name) ?? fresh;
        selection.set(name, selected);
        selection = selected.related ?? selection;
      }
    }
  }
  return root;
}

function refuseUnknown({ server }: Table, { path, column }: ColumnAt): never {
  if (column.counts)
    throw new QueryError(
      'UNSUPPORTED',
      `${server.name} has no count of ${column.counts.name}, so ${describe(path)} cannot be selected. If the schema has one, run "plainql lists" again. Otherwise select a column of those rows.`,
      ['paths'],
    );
  throw new QueryError(
    'UNKNOWN_FIELD',
    `${describe(path)} is in fields, but is no column of this list. Take it out, or raise the list's depth.`,
  );
}

/** A field is one step into a plain row. A count is two, since it stands inside `_count`, which the answer need not have. */
function stepsOf(table: Table, field: TableColumn | TableRelation): [name: string, Selected][] {
  if (isRelation(field) || !field.counts) return [[field.name, selectedOf(table, field)]];
  const plain = { isMany: false, mayHideRow: false };
  return [
    [COUNT, { ...plain, keys: [], related: new Map() }],
    [field.counts.name, { ...plain, keys: field.countAt ?? [] }],
  ];
}

function selectedOf({ server }: Table, field: TableColumn | TableRelation): Selected {
  const { name, type, required, under } = field;
  const own = {
    keys: under ? [under, name] : [name],
    isMany: type === 'many',
    mayHideRow: !!server.dialect.hidesNullRows && !required && type !== 'many',
  };
  if (!isRelation(field)) return own;
  return {
    ...own,
    keys: [...own.keys, ...(field.rows ?? [])],
    args: field.args,
    page: field.page,
    related: new Map(),
  };
}

/** Adds a selection to a node of a query object. */
export function select(node: QueryNode, selection: Selection): void {
  for (const [name, { keys, args, related }] of selection) {
    if (args) nodeAt(node, keys.slice(0, keys.indexOf(name) + 1)).__args = args;
    if (related) select(nodeAt(node, keys), related);
    else selectLeaf(node, keys);
  }
}

export function selectLeaf(node: QueryNode, keys: readonly string[]): void {
  const leaf = keys.at(-1);
  if (leaf !== undefined) setKey(nodeAt(node, keys.slice(0, -1)), leaf, true);
}

/** What some keys lead to in an answer. Of a list on the way, the last item counts. */
export function valueAt(data: unknown, keys: readonly string[] | undefined): unknown {
  return keys?.reduce((value, key) => ownValue([value].flat().at(-1), key), data);
}

/** The node that some keys lead to. It is made if it is not there yet. */
export function nodeAt(root: QueryNode, keys: readonly string[]): QueryNode {
  return keys.reduce((node, key) => {
    const known = ownValue(node, key);
    const inner = isRecord(known) ? known : {};
    setKey(node, key, inner);
    return inner;
  }, root);
}
