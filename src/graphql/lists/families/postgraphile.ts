import { getNamedType, type GraphQLSchema } from 'graphql';
import { postgraphile as dialect } from '../../../filter/dialects/postgraphile';
import { wordsOf } from '../../../filter/server/Source';
import type { Family } from '../Family';
import { keysOfLookUps, lookUpsOf, type LookUp } from '../lookUps';
import type { SchemaField } from '../rows';
import { hasArguments, hasOperator } from './signs';

export const postgraphile: Family = {
  dialect,
  // The filter plugin's options can rename `equalTo`, and leave any operator out.
  recognises: (list) =>
    hasArguments(list, 'first', 'offset') &&
    hasOperator(list, 'equalTo', 'notDistinctFrom', 'greaterThanOrEqualTo'),
  sortArguments: ['orderBy'],
  pageArguments: ['first', 'offset', 'after'],
  logicKeys: ['and', 'or', 'not'],
  primaryKeySort: 'primaryKey',
  operatorSuffix: /^Exists?$/,
  toOneFilterAt: [{ suffix: '' }],
  toManyFilterAt: [{ inside: ['some'] }],
  textOperators: ['like', 'likeInsensitive', 'includes', 'includesInsensitive', 'startsWith'],
  column: ({ row, field }) => ({
    // Where the node id is called `id`, the column `id` is called `rowId`, but version 4 still sorts it as `ID_ASC`.
    isUnsortable: isNodeId(field),
    sortAlias: field.name === 'rowId' && isNodeId(row.getFields().id) ? 'id' : undefined,
  }),
  // A composite value has no node id, and no key that asks whether it exists.
  relation: ({ related, isMany, keys, isFilterable }) => ({
    isEmbedded:
      !isMany && isFilterable && !keys.has('Exists') && !Object.values(related.getFields()).some(isNodeId),
  }),
  // A to-many may be there both as a plain list and as a connection.
  countsOf: (name) => [`${name.replace(/List$/, '')}.totalCount`, `${name}Connection.totalCount`],
  totals: ['totalCount'],
  stem: (name) => name.replace(/(List|Connection)$/, ''),
  provenKeys: (list) => [
    ['primaryKey'],
    ...keysOfLookUps(lookUpsOf(list).filter((lookUp) => isByConstraint(list.schema, lookUp))),
  ],
};

function isNodeId(field: SchemaField | undefined): boolean {
  return getNamedType(field?.type)?.name === 'ID';
}

/**
 * Whether a look-up comes from a unique constraint. A function can have the same name and arguments, and proves nothing.
 * Version 5 describes the look-ups of constraints, and both versions give them mutations, unless those are switched off.
 */
function isByConstraint(schema: GraphQLSchema, { field, key }: LookUp): boolean {
  const isDescribed = ({ description }: SchemaField): boolean => !!description?.startsWith('Get a single `');
  if (Object.values(schema.getQueryType()?.getFields() ?? {}).some(isDescribed)) return isDescribed(field);

  const name = wordsOf(field.name);
  if (!name.endsWith(wordsOf(`By${key.join('And')}`))) return false;
  const changed = Object.keys(schema.getMutationType()?.getFields() ?? {})
    .filter((mutation) => /^(update|delete)\w+By[A-Z]/.test(mutation))
    .map((mutation) => wordsOf(mutation.replace(/^(update|delete)/, '')));
  return !changed.length || changed.includes(name);
}
