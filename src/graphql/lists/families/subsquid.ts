import { subsquid as dialect } from '../../../filter/dialects/subsquid';
import type { Family } from '../Family';
import { keyOf } from '../inputTypes';
import { hasArguments } from './signs';

export const subsquid: Family = {
  dialect,
  recognises: (list) =>
    (hasArguments(list, 'limit', 'offset') || hasArguments(list, 'first', 'after')) &&
    ['id_eq', 'id_not_eq', 'AND'].every((name) => keyOf(list.filter, name)),
  sortArguments: ['orderBy'],
  pageArguments: ['limit', 'offset', 'first', 'after'],
  toOneFilterAt: [{ suffix: '' }],
  toManyFilterAt: [{ suffix: '_some' }],
  // Its BigInt has any number of digits.
  scalars: { BigInt: { type: 'BigInt' }, Bytes: { type: 'Bytes' } },
  relationSuffix: /^_(some|none|every)$/,
  logic: { AND: { list: 'Filter' }, OR: { list: 'Filter' } },
  hasGroupsOutside: true,
  totals: ['totalCount'],
  provenKeys: () => [['id']],
  stem: (name) => name.replace(/Connection$/, ''),
};
