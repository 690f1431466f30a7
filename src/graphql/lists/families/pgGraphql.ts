import { getNamedType, isEnumType } from 'graphql';
import { pgGraphql as dialect } from '../../../filter/dialects/pgGraphql';
import type { Family } from '../Family';
import { argumentOf, keysOf } from '../inputTypes';
import { hasArguments, hasOperator } from './signs';

export const pgGraphql: Family = {
  dialect,
  recognises: (list) =>
    hasArguments(list, 'first', 'after') &&
    hasOperator(list, 'eq') &&
    keysOf(argumentOf(list.field, 'orderBy')?.type).some(({ type }) => {
      const direction = getNamedType(type);
      return isEnumType(direction) && !!direction.getValue('AscNullsLast');
    }),
  sortArguments: ['orderBy'],
  pageArguments: ['first', 'offset', 'after'],
  logicKeys: ['and', 'or', 'not'],
  totals: ['totalCount'],
  // It serves only tables that have a primary key. It does not show which, but sorts by it.
  provenKeys: () => [],
  source: () => ({ addsKey: true }),
};
