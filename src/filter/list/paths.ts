import { mapItems } from '../../walk/copy';
import { under, type Cursor } from '../../walk/Cursor';
import { describe } from '../../walk/describe';
import {
  countIn,
  findField,
  isRelation,
  joinNames,
  readField,
  type Column,
  type ColumnAt,
  type Fields,
  type Relation,
} from '../meaning/fields';
import { COUNT, TYPENAME } from '../meaning/impliedFields';
import type { Context, FilterOptions } from '../meaning/reading';

export interface PathOptions extends FilterOptions {
  /** The columns to use, in order, such as `['id', 'customer.name', 'items.sku']`. */
  paths?: readonly string[];
}

/** The columns that `paths` names, each once. Without `paths`, those of the row itself or all that `fields` has. */
export function chosenColumns(
  { cursor, options }: Context<PathOptions>,
  byDefault: 'own' | 'all',
): ColumnAt[] {
  const { fields, paths } = options;
  if (paths === undefined || paths === null) return columnsIn(cursor, fields, byDefault === 'all');
  return under(cursor, 'paths', () => {
    if (!Array.isArray(paths))
      cursor.fail(
        'INVALID_OPTION',
        `${describe(paths)} is not a list of paths. Give an array, such as ["id"].`,
      );
    const columns = mapItems(cursor, paths, (path: unknown) => readPath(cursor, fields, path));
    return withoutRepeats(columns);
  });
}

export function withoutRepeats(columns: readonly ColumnAt[]): ColumnAt[] {
  return [...new Map(columns.map((at) => [at.path, at])).values()];
}

function readPath(cursor: Cursor, fields: Fields, path: unknown): ColumnAt {
  const { through, field } = findField(cursor, fields, path);
  if (isRelation(field)) {
    const inside = Object.keys(field.fields).map((name) => `${path as string}.${name}`);
    cursor.fail(
      'UNKNOWN_FIELD',
      `${describe(path)} is a relation, not a column. Use one of ${joinNames(inside)}.`,
    );
  }
  return { path: path as string, through, column: field };
}

function columnsIn(cursor: Cursor, root: Fields, followsRelations: boolean): ColumnAt[] {
  const columns: ColumnAt[] = [];
  add(root, [], '');
  return columns;

  function add(fields: Fields, through: Relation[], prefix: string): void {
    const push = (column: Column): unknown => columns.push({ path: prefix + column.name, through, column });
    cursor.enter(fields);
    for (const name of Object.keys(fields)) {
      cursor.visit(name);
      const field = readField(fields, name);
      if (!isRelation(field)) {
        if (followsRelations || name !== TYPENAME) push(field);
      } else if (followsRelations && name === COUNT) {
        Object.keys(field.fields)
          .flatMap((counted) => countIn(fields, counted) ?? [])
          .forEach(push);
      } else if (followsRelations && !leadsBack(field, through)) {
        add(field.fields, [...through, field], `${prefix}${name}.`);
      }
    }
    cursor.leave();
  }

  /** Fields that are written by hand may be recursive. */
  function leadsBack({ fields }: Relation, through: readonly Relation[]): boolean {
    return fields === root || through.some((relation) => relation.fields === fields);
  }
}
