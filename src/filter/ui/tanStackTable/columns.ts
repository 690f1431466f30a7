import { describe } from '../../../walk/describe';
import { isObject } from '../../../walk/objects';
import type { PathOptions } from '../../list/paths';
import { countIn, isRelation, readField, type Fields } from '../../meaning/fields';
import { COUNT, TYPENAME } from '../../meaning/impliedFields';
import type { Context } from '../../meaning/reading';

/** What the reader needs of a `ColumnDef`. */
export interface TableColumn {
  readonly id?: string;
  readonly header?: unknown;
  readonly accessorKey?: unknown;
  readonly accessorFn?: unknown;
  readonly filterFn?: unknown;
  readonly enableGlobalFilter?: boolean;
  readonly columns?: readonly TableColumn[];
}

export interface TanStackTableOptions extends PathOptions {
  /** The table's column definitions. Its state tells neither a column's path nor its `filterFn`. */
  columns?: readonly TableColumn[];
  /** The table's option of this name. The default is `includesString`. */
  globalFilterFn?: unknown;
  /** The table's major version. The default is 9. In 8, `inNumberRange` counts a null as 0. */
  version?: 8 | 9;
}

/** A column of the table, with the field that it shows. */
export interface Leaf {
  readonly id: unknown;
  readonly path: unknown;
  readonly definition: TableColumn;
}

/** The columns that are no groups, if the caller has given any. */
export function leavesOf(context: Context<TanStackTableOptions>): Leaf[] | undefined {
  const { cursor, options } = context;
  const leavesIn = (columns: readonly TableColumn[]): Leaf[] => {
    const input: unknown = columns;
    if (!Array.isArray(input) || !input.every(isObject))
      cursor.fail(
        'INVALID_OPTION',
        `${describe(input)} is not valid for columns. Give the table's column definitions, as an array of objects.`,
      );
    cursor.enter(columns);
    const leaves = columns.flatMap((column) =>
      column.columns ? leavesIn(column.columns) : [leafOf(context, column)],
    );
    cursor.leave();
    return leaves;
  };
  return options.columns === undefined ? undefined : leavesIn(options.columns);
}

/** The column with an id of the state. Without a definition, the id alone has to tell the field. */
export function findLeaf(context: Context, leaves: readonly Leaf[] | undefined, id: unknown): Leaf {
  return leaves?.find((leaf) => leaf.id === id) ?? { id, path: pathOf(context, id), definition: {} };
}

function leafOf(context: Context, definition: TableColumn): Leaf {
  const { accessorKey, header } = definition;
  const key = typeof accessorKey === 'string' ? accessorKey : undefined;
  const id = definition.id ?? key?.replaceAll('.', '_') ?? header;
  return { id, path: key ?? pathOf(context, id), definition };
}

/** The table turns the dots of a path into underscores, which a field's own name may have too. */
function pathOf({ cursor, options }: Context, id: unknown): unknown {
  const find = (fields: Fields, rest: string, depthLeft: number): string | undefined => {
    const names = Object.keys(fields);
    if (names.includes(rest) || rest === TYPENAME) return rest;
    const count = rest.startsWith(`${COUNT}_`) ? countIn(fields, rest.slice(COUNT.length + 1)) : undefined;
    if (count) return count.name;
    for (const name of names.filter((name) => depthLeft > 0 && rest.startsWith(`${name}_`))) {
      const field = readField(fields, name);
      const inner = isRelation(field) && find(field.fields, rest.slice(name.length + 1), depthLeft - 1);
      if (inner) return `${name}.${inner}`;
    }
    return undefined;
  };
  return (typeof id === 'string' && find(options.fields, id, cursor.depthLeft)) || id;
}
