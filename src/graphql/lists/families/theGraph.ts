import { getNamedType, isEnumType } from 'graphql';
import { BIG_DECIMAL, theGraph as dialect } from '../../../filter/dialects/theGraph';
import type { Family, ListField } from '../Family';
import { argumentOf, keyOf } from '../inputTypes';
import { hasArguments } from './signs';

export const theGraph: Family = {
  dialect,
  recognises: (list) => hasArguments(list, 'first', 'skip') && (hasEntities(list) || hasAggregations(list)),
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
  // No row equals a longer number, so a search need not be refused for one.
  column: ({ field }) => (getNamedType(field.type).name === 'BigDecimal' ? { form: BIG_DECIMAL.source } : {}),
  allRelated: [{ first: 1000 }],
  totals: [],
  provenKeys: () => [['id']],
  source: () => ({ addsKey: true }),
};

function hasEntities(list: ListField): boolean {
  const hasSort = isEnumType(getNamedType(argumentOf(list.field, 'orderDirection')?.type));
  const isFullTextSearch = hasArguments(list, 'text', 'block');
  // Subsquid can imitate this schema, but does not mean the same by it.
  const isImitation = !!keyOf(list.filter, 'id_is_null');
  return (hasSort || isFullTextSearch) && !!keyOf(list.filter, 'id_not') && !isImitation;
}

/** The filter of an aggregation has no negations. */
function hasAggregations({ field }: ListField): boolean {
  return getNamedType(argumentOf(field, 'interval')?.type)?.name === 'Aggregation_interval';
}
