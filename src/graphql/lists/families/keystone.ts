import { keystone as dialect } from '../../../filter/dialects/keystone';
import type { Family } from '../Family';
import { argumentOf, defaultOf } from '../inputTypes';
import { hasArguments, hasOperator } from './signs';

export const keystone: Family = {
  dialect,
  recognises: (list) =>
    hasArguments(list, 'take', 'orderBy') &&
    String(argumentOf(list.field, 'skip')?.type) === 'Int!' &&
    ['IDFilter', 'OrderDirection'].some((name) => list.schema.getType(name)) &&
    hasOperator(list, 'equals'),
  sortArguments: ['orderBy'],
  pageArguments: ['take', 'skip'],
  logicKeys: ['AND', 'OR', 'NOT'],
  toOneFilterAt: [{ suffix: '' }],
  toManyFilterAt: [{ inside: ['some'] }],
  // Access control makes every field nullable in the output. Only the name of its filter tells what the column is.
  column: ({ operators }) => ({ required: operators ? !operators.includes('Nullable') : undefined }),
  countsOf: (name) => [`${name}Count`],
  totals: [''],
  stem: (name) => name.replace(/Count$/, ''),
  provenKeys: () => [['id']],
  source({ field }) {
    // A list's `maxTake` shows as the default of `take`.
    const maxTake = defaultOf(field, 'take');
    return { maxPageSize: typeof maxTake === 'number' ? maxTake : undefined };
  },
};
