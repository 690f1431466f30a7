import { getNamedType, getNullableType, isRequiredArgument } from 'graphql';
import { depthOfLists, isRowType, type RowsAt, type RowType, type SchemaField } from '../rows';
import { findPageArguments } from './findPageArguments';
import { findSigns, findSureTotal, isInfoName } from './pageParts';

/** The usual keys for the rows of a page, best first. */
const HOLDERS = [
  'nodes',
  'edges',
  'items',
  'results',
  'data',
  'docs',
  'records',
  'rows',
  'entries',
  'hits',
  'content',
  'list',
];
/** Lists that stand beside the rows. */
const ASIDES = /errors$|^(facets?|facetValues|aggregations|aggregates|filters|warnings|suggestions)$/i;
const PAGE_TYPE =
  /(Connection|Collection|List|Page|Paginator|Pagination|Results?|Response|Payload)$|^Paginated/;

/** The rows that a field gives: an array, or what a connection or another wrapper holds. */
export function findRows(field: SchemaField): RowsAt | undefined {
  const type = getNamedType(field.type);
  const lists = depthOfLists(field.type);
  if (!isRowType(type) || lists > 1) return undefined;
  if (lists === 1) return { type, keys: [], isMany: true };
  const rows = heldRows(type);
  return rows && (looksLikePage(type) || isAskedForPage(field, type, rows)) ? rows : undefined;
}

/** The rows in an object whose type alone shows that it is a page. */
export function rowsInPage(type: RowType): RowsAt | undefined {
  const rows = heldRows(type);
  return rows && looksLikePage(type) ? rows : undefined;
}

/** A page may repeat its own `page` or `limit`. In other objects, an argument with a field's name may pick the object. */
function isAskedForPage(field: SchemaField, type: RowType, { keys: [holder = ''] }: RowsAt): boolean {
  if (findPageArguments(field, type)) return true;
  const repeated = Object.keys(findPageArguments(field) ?? {});
  return repeated.length >= (HOLDERS.includes(holder) ? 1 : 2);
}

function heldRows(page: RowType): RowsAt | undefined {
  const fields = page.getFields();
  // An order has `items` too, but it has an identity, and a page has none.
  if ('id' in fields && !('pageInfo' in fields)) return undefined;
  const arrays = Object.values(fields).filter(
    ({ name, type }) => depthOfLists(type) === 1 && !ASIDES.test(name) && holdsObjects(type),
  );
  const [usual] = HOLDERS.flatMap((name) => arrays.filter((array) => array.name === name));
  const holder = usual ?? (arrays.length === 1 ? arrays[0] : undefined);
  // An array that has its own arguments is a list itself, and the object is only its parent.
  if (!holder || (usual ? needsArguments(holder) : holder.args.length > 0)) return undefined;

  const item = getNamedType(holder.type);
  const node = isRowType(item) && isEdge(holder, item) ? item.getFields().node : undefined;
  const type = node ? getNamedType(node.type) : item;
  return isRowType(type) ? { type, keys: [holder.name, ...(node ? ['node'] : [])], isMany: true } : undefined;
}

function holdsObjects(type: SchemaField['type']): boolean {
  const item = getNamedType(type);
  return isRowType(item) || 'getTypes' in item;
}

function needsArguments(holder: SchemaField): boolean {
  return holder.args.some(isRequiredArgument) || findPageArguments(holder) !== undefined;
}

function isEdge(holder: SchemaField, item: RowType): boolean {
  return holder.name === 'edges' || item.name.endsWith('Edge');
}

function looksLikePage(type: RowType): boolean {
  const fields = Object.values(type.getFields());
  const hasInfo = fields.some(
    (field) => isRowType(getNullableType(field.type)) && /^pag/.test(field.name) && isInfoName(field.name),
  );
  const { hasNextPage, endCursor } = findSigns(type);
  if (hasInfo || hasNextPage || endCursor) return true;
  // A cart has `items` and a `total`, so that name alone proves nothing.
  const total = findSureTotal(type)?.at(-1);
  if (total !== undefined && total !== 'total') return true;
  const hasUsualHolder = fields.some(({ name }) => HOLDERS.includes(name));
  const isAllAboutPage = fields.every(
    ({ name, type }) => depthOfLists(type) > 0 || isInfoName(name) || /^(total|count)$/.test(name),
  );
  return PAGE_TYPE.test(type.name) ? hasUsualHolder || isAllAboutPage : hasUsualHolder && isAllAboutPage;
}
