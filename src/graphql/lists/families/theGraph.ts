import { getNamedType, isEnumType } from 'graphql';
import { theGraph as dialect } from '../../../filter/dialects/theGraph';
import type { Family } from '../Family';
import { argumentOf, hasArguments, keyOf } from '../signs';

export const theGraph: Family = {
  dialect,
  recognises: (root) =>
    hasArguments(root, 'first', 'skip') &&
    // A full-text search has no sort.
    (isEnumType(getNamedType(argumentOf(root.field, 'orderDirection')?.type)) ||
      hasArguments(root, 'text', 'block')) &&
    !!keyOf(root.filter, 'id_not') &&
    // Subsquid can imitate this schema, but does not mean the same by it.
    !keyOf(root.filter, 'id_is_null'),
  scalars: {
    Bytes: { type: 'Bytes' },
    // Its BigInt has any number of digits.
    BigInt: { type: 'BigInt' },
    // A count of microseconds, in and out.
    Timestamp: { type: 'BigInt', bits: 64 },
  },
  allRelated: [{ first: 1000 }],
  totals: [],
};
