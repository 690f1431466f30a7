import { hasura as dialect } from '../../../filter/dialects/hasura';
import type { Family } from '../Family';
import { hasOperator } from './signs';

export const hasura: Family = {
  dialect,
  recognises: (list) => hasOperator(list, '_is_null', '_isNull') && hasOperator(list, '_eq'),
  sortArguments: ['order_by', 'orderBy'],
  pageArguments: ['limit', 'offset', 'first', 'after'],
  logicKeys: ['_and', '_or', '_not'],
  toOneFilterAt: [{ suffix: '' }],
  toManyFilterAt: [{ suffix: '' }],
  // The graphql-default convention writes the names of Postgres's types with a capital.
  scalars: { Timestamp: { type: 'DateTime' } },
  // Its Relay API shows the node id under the name of the column `id`, while the filter still has the column.
  column: ({ row, field }) =>
    field.name === 'id' && row.getInterfaces().some(({ name }) => name === 'Node')
      ? { known: { type: 'Opaque' } }
      : {},
  totals: ['aggregate.count', '_count'],
  stem: (name) => name.replace(/(_a|A)ggregate$/, ''),
};
