import { hasura as dialect } from '../../../filter/dialects/hasura';
import type { Family } from '../Family';
import { hasOperator } from '../signs';

export const hasura: Family = {
  dialect,
  recognises: (root) => hasOperator(root, '_is_null', '_isNull') && hasOperator(root, '_eq'),
  // The graphql-default convention writes the names of Postgres's types with a capital.
  scalars: { Timestamp: { type: 'DateTime' } },
  totals: ['aggregate.count', '_count'],
  stem: (name) => name.replace(/(_a|A)ggregate$/, ''),
};
