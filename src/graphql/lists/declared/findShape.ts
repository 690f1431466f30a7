import { getNamedType, getNullableType } from 'graphql';
import type { PageArguments } from '../../../filter/server/Structure';
import type { Place } from '../locate';
import { isRowType, type RowsAt, type RowType, type SchemaField } from '../rows';
import { findPageArguments } from './findPageArguments';
import { findRows } from './findRows';
import { findSigns } from './pageParts';

/** How a field gives its rows. */
export interface Shape {
  readonly rows: RowsAt;
  /** The field that takes the page's arguments: the list's own, or its parent. */
  readonly pagedField: SchemaField;
  readonly pageArguments: PageArguments | undefined;
  /** The type of that field, if it is an object that may tell of the page. */
  readonly page: RowType | undefined;
}

export function findShape({ field, parents }: Place): Shape | undefined {
  const rows = findRows(field);
  if (!rows) return undefined;
  const own = shapeOf(rows, field);
  const parent = parents.at(-1);
  // A parent that is a list itself pages only its own rows.
  if (own.pageArguments || rows.keys.length || !parent || findRows(parent)) return own;
  const above = shapeOf(rows, parent);
  return pagesItsArrays(above) ? above : own;
}

/** Whether the field only holds the rows of its parent, which is the list. */
export function isHolder({ field, parents }: Place): boolean {
  const parent = parents.at(-1);
  const holder = parent && findRows(parent)?.keys[0];
  const isOfConnection = (name: string): boolean => name === 'nodes' || name === 'edges';
  return holder !== undefined && (holder === field.name || [holder, field.name].every(isOfConnection));
}

function shapeOf(rows: RowsAt, pagedField: SchemaField): Shape {
  const type = getNullableType(pagedField.type);
  const page = isRowType(type) ? type : undefined;
  return { rows, pagedField, pageArguments: findPageArguments(pagedField, rows.type), page };
}

/** As in `Page(page: 2) { pageInfo { … } media { … } }`. */
function pagesItsArrays({ pagedField, pageArguments = {} }: Shape): boolean {
  const type = getNamedType(pagedField.type);
  const count = Object.keys(pageArguments).length;
  if (!count || !isRowType(type) || 'id' in type.getFields()) return false;
  return count > 1 || Object.keys(findSigns(type)).length > 0;
}
