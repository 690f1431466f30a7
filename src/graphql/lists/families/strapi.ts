import { strapi as dialect } from '../../../filter/dialects/strapi';
import type { Family } from '../Family';
import { isEnvelope } from '../rows';
import { hasArguments, hasOperator, keyOf } from '../signs';

export const strapi: Family = {
  dialect,
  recognises: (root) =>
    hasArguments(root, 'sort', 'pagination') && !!keyOf(root.filter, 'and') && hasOperator(root, 'eq'),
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
  uniqueKeys: (_, { key }) => (key === 'documentId' ? [[key]] : []),
  source: ({ rows }) => ({ variant: isEnvelope(rows.type) ? 'version4' : undefined }),
};
