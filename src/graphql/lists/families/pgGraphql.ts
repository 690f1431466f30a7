import { getNamedType, isEnumType } from 'graphql';
import { pgGraphql as dialect } from '../../../filter/dialects/pgGraphql';
import type { Family } from '../Family';
import { argumentOf, hasArguments, hasOperator, keysOf } from '../signs';

export const pgGraphql: Family = {
  dialect,
  recognises: (root) =>
    hasArguments(root, 'first', 'after') &&
    hasOperator(root, 'eq') &&
    keysOf(argumentOf(root.field, 'orderBy')?.type).some(({ type }) => {
      const direction = getNamedType(type);
      return isEnumType(direction) && !!direction.getValue('AscNullsLast');
    }),
  totals: ['totalCount'],
};
