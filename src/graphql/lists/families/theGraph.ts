import { getNamedType, isEnumType } from 'graphql';
import { theGraph as dialect } from '../../../filter/dialects/theGraph';
import type { Family } from '../Family';
import { argumentOf, keyOf } from '../inputTypes';
import { hasArguments } from './signs';

export const theGraph: Family = {
  dialect,
  recognises: (list) =>
    hasArguments(list, 'first', 'skip') &&
    // A full-text search has no sort.
    (isEnumType(getNamedType(argumentOf(list.field, 'orderDirection')?.type)) ||
      hasArguments(list, 'text', 'block')) &&
    !!keyOf(list.filter, 'id_not') &&
    // Subsquid can imitate this schema, but does not mean the same by it.
    !keyOf(list.filter, 'id_is_null'),
  sortArguments: ['orderBy', 'orderDirection'],
  pageArguments: ['first', 'skip'],
  logicKeys: ['and', 'or'],
  relationSuffix: /^_$/,
  foreignKeySuffix: /^_(not_|gt|lt|in|contains|starts|ends)/,
  toOneFilterAt: [{ suffix: '_' }],
  toManyFilterAt: [{ suffix: '_' }],
  scalars: {
    Bytes: { type: 'Bytes' },
    // Its BigInt has any number of digits.
    BigInt: { type: 'BigInt' },
    // A count of microseconds, in and out.
    Timestamp: { type: 'BigInt', bits: 64 },
  },
  allRelated: [{ first: 1000 }],
  totals: [],
  provenKeys: () => [['id']],
  source: () => ({ addsKey: true }),
};
