import { subsquid as dialect } from '../../../filter/dialects/subsquid';
import type { Family } from '../Family';
import { hasArguments, keyOf } from '../signs';

export const subsquid: Family = {
  dialect,
  recognises: (root) =>
    (hasArguments(root, 'limit', 'offset') || hasArguments(root, 'first', 'after')) &&
    ['id_eq', 'id_not_eq', 'AND'].every((name) => keyOf(root.filter, name)),
  // Its BigInt has any number of digits.
  scalars: { BigInt: { type: 'BigInt' }, Bytes: { type: 'Bytes' } },
  relationSuffix: /^_(some|none|every)$/,
  logic: { AND: { list: 'Filter' }, OR: { list: 'Filter' } },
  hasGroupsOutside: true,
  totals: ['totalCount'],
  stem: (name) => name.replace(/Connection$/, ''),
};
