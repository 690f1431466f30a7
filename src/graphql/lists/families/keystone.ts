import { keystone as dialect } from '../../../filter/dialects/keystone';
import type { Family } from '../Family';
import { argumentOf, defaultOf, hasArguments, hasOperator } from '../signs';

export const keystone: Family = {
  dialect,
  recognises: (root) =>
    hasArguments(root, 'take', 'orderBy') &&
    String(argumentOf(root.field, 'skip')?.type) === 'Int!' &&
    ['IDFilter', 'OrderDirection'].some((name) => root.schema.getType(name)) &&
    hasOperator(root, 'equals'),
  // Access control makes every field nullable in the output. Only the name of its filter tells what the column is.
  column: ({ operators }) => ({ required: operators ? !operators.includes('Nullable') : undefined }),
  totals: [''],
  stem: (name) => name.replace(/Count$/, ''),
  source({ field }) {
    // A list's `maxTake` shows as the default of `take`.
    const maxTake = defaultOf(field, 'take');
    return { maxPageSize: typeof maxTake === 'number' ? maxTake : undefined };
  },
};
