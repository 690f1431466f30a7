import { getNullableType } from 'graphql';
import type { Keys, PageArguments } from '../../../filter/server/Structure';
import type { Place } from '../locate';
import { isRowType, type RowsAt, type RowType, type SchemaField } from '../rows';
import { findPageArguments } from './findPageArguments';
import { findRows } from './findRows';

/** How a field gives its rows. */
export interface Shape {
  readonly rows: RowsAt;
  /** The field that takes the page's arguments: the list's own, or its parent. */
  readonly pagedField: SchemaField;
  readonly pageArguments: PageArguments | undefined;
  /** The object that may tell of the page, and the keys to it from that field. */
  readonly page: { readonly type: RowType; readonly at: Keys } | undefined;
}

export function findShape({ field, parents }: Place): Shape | undefined {
  const rows = findRows(field);
  if (!rows) return undefined;
  const pageArguments = findPageArguments(field, rows.type);
  const own = { rows, pagedField: field, pageArguments, page: pageOf(field, []) };

  // A parent that is a list itself pages only its own rows.
  const parent = parents.at(-1);
  if (pageArguments || !parent || findRows(parent)) return own;
  // As in `Page(page: 2) { pageInfo { … } media { … } }`.
  const above = findPageArguments(parent);
  const page = pageOf(field, [field.name]) ?? pageOf(parent, []);
  return above ? { rows, pagedField: parent, pageArguments: above, page } : own;
}

/** Whether the field only holds the rows of its parent, which is the list. */
export function isHolder({ field, parents }: Place): boolean {
  const parent = parents.at(-1);
  const holder = parent && findRows(parent)?.keys[0];
  const isOfConnection = (name: string): boolean => name === 'nodes' || name === 'edges';
  return holder !== undefined && (holder === field.name || [holder, field.name].every(isOfConnection));
}

function pageOf(field: SchemaField, at: Keys): Shape['page'] {
  const type = getNullableType(field.type);
  return isRowType(type) ? { type, at } : undefined;
}
