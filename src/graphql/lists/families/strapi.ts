import { getNamedType } from 'graphql';
import { strapi as dialect } from '../../../filter/dialects/strapi';
import type { Family } from '../Family';
import { keyOf } from '../inputTypes';
import { depthOfLists, isRowType, rowsOfPage, type RowsAt, type RowType } from '../rows';
import { hasArguments, hasOperator } from './signs';

export const strapi: Family = {
  dialect,
  recognises: (list) =>
    hasArguments(list, 'sort', 'pagination') && !!keyOf(list.filter, 'and') && hasOperator(list, 'eq'),
  sortArguments: ['sort'],
  pageArguments: ['pagination'],
  logicKeys: ['and', 'or', 'not'],
  toOneFilterAt: [{ suffix: '' }],
  toManyFilterAt: [{ suffix: '' }],
  wrapping: { rowsIn, fieldsUnder: (row) => (isEnvelope(row) ? 'attributes' : undefined) },
  // Its sort takes any text, so the filter is the only sign of what the database has.
  column({ row, field, isFilterable }) {
    const isVersion4Id = isEnvelope(row) && field.name === 'id';
    // Version 5 takes a sort by `status` for one by draft or published, whatever the column holds.
    const isShadowed = !isEnvelope(row) && field.name === 'status';
    return {
      isUnsortable: !isFilterable || isShadowed,
      ...(isVersion4Id && { known: { type: 'Int' }, required: true }),
    };
  },
  relation: ({ isFilterable }) => ({ isUnsortable: !isFilterable }),
  allRelated: [{ pagination: { limit: -1 } }],
  totals: ['pageInfo.total', 'meta.pagination.total'],
  stem: (name) => name.replace(/_connection$/, ''),
  provenKeys: (_, { key }) => [[key === 'documentId' ? key : 'id']],
  source: ({ rows }) => ({ variant: isEnvelope(rows.type) ? 'version4' : undefined }),
};

/** Version 4 has one row or many under `data`. Version 5 has related rows in a collection that lacks `pageInfo`. */
function rowsIn(type: RowType): RowsAt | undefined {
  const { data } = type.getFields();
  const row = getNamedType(data?.type);
  if (data && isRowType(row) && isEnvelope(row))
    return { type: row, keys: ['data'], isMany: depthOfLists(data.type) > 0 };
  return type.name.endsWith('ResponseCollection') ? rowsOfPage(type) : undefined;
}

/** Version 4 wraps a row as `{ id, attributes }`. */
function isEnvelope(type: RowType): boolean {
  return type.name.endsWith('Entity') && Object.keys(type.getFields()).sort().join() === 'attributes,id';
}
