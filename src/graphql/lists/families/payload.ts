import { getNamedType, GraphQLInputObjectType } from 'graphql';
import { payload as dialect } from '../../../filter/dialects/payload';
import type { Family, RelationClues } from '../Family';
import { depthOfLists } from '../rows';
import { hasArguments, keyOf } from '../signs';

export const payload: Family = {
  dialect,
  recognises: (root) => hasArguments(root, 'limit', 'page', 'sort') && root.filter.name.endsWith('_where'),
  // The server fails on a part of an address, so it cannot be searched.
  scalars: { EmailAddress: { type: 'ID' } },
  column: ({ field }) => ({
    // A key that is text may be a UUID or an ObjectId, on which `contains` fails.
    known: field.name === 'id' && getNamedType(field.type).name === 'String' ? { type: 'ID' } : undefined,
    required: field.name === 'id' || undefined,
    // A list of values is a table of its own, in which a test for null finds the empty lists.
    lacksNullTest: depthOfLists(field.type) > 0,
  }),
  relationSuffix: /^__/,
  relatedFilter: filterOfGroup,
  relation: (clues) => ({
    isEmbedded: isGroup(clues),
    // It passes over a sort key that it does not know, such as one into a relationship to several collections.
    isUnsortable: !isGroup(clues) && !('id' in clues.related.getFields()),
  }),
  logic: { AND: { list: 'Filter' }, OR: { list: 'Filter' } },
  totals: ['totalDocs'],
  // Past the last page, a list that joins a table says that its own total is 0.
  prefersCounter: true,
  // The field that counts takes `draft`, and passes over it.
  uncounted: ['draft'],
  stem: (name) => name.replace(/^count(?=[A-Z])/, ''),
  source: (root) => ({
    hasFlatGroups: !keyOf(keyOf(root.filter, 'AND')?.type, 'OR'),
    sortsByOneColumn: !hasArguments(root, 'select'),
  }),
};

/** The filter has the field `title` of the group `meta` as `meta__title`. */
function isGroup({ isMany, keys }: RelationClues): boolean {
  return !isMany && keys.size > 0 && !keys.has('');
}

function filterOfGroup(clues: RelationClues): GraphQLInputObjectType | undefined {
  if (!isGroup(clues)) return undefined;
  const own = [...clues.keys].map(([suffix, { type }]) => [suffix.slice('__'.length), { type }] as const);
  const filter: GraphQLInputObjectType = new GraphQLInputObjectType({
    name: `${clues.related.name}_group`,
    fields: () => ({ ...Object.fromEntries(own), AND: { type: filter }, OR: { type: filter } }),
  });
  return filter;
}
