import type { Column, Fields } from '../meaning/fields';

/**
 * Whether a column is Relay's node id, which no filter has. Only a schema can tell for sure, so this goes by the names
 * that Relay servers use: where the node id is called `id`, the column of that name becomes `rowId`.
 */
export function looksLikeNodeId(fields: Fields, { name, type }: Column): boolean {
  return type === 'ID' && (name === 'nodeId' || (name === 'id' && 'rowId' in fields));
}
