import { getNamedType, GraphQLInputObjectType, type GraphQLSchema } from 'graphql';
import { payload as dialect } from '../../../filter/dialects/payload';
import type { KnownType } from '../columnType';
import type { ColumnClues, RelationClues } from '../Conventions';
import type { Family } from '../Family';
import { comparesId } from '../filterKeys';
import { argumentOf, keyOf } from '../inputTypes';
import { depthOfLists } from '../rows';
import { hasArguments } from './signs';

/** What its `EmailAddress` takes, which is what the HTML standard calls a valid address. */
const LABEL = '[a-zA-Z0-9]([a-zA-Z0-9-]{0,61}[a-zA-Z0-9])?';
const EMAIL = `^[\\w.!#$%&'*+/=?^\`{|}~-]+@${LABEL}(\\.${LABEL})*$`;

/** A relationship takes any key as JSON. A key that is text may be a UUID or an ObjectId, on which `contains` fails. */
const KEYS = new Map<string, KnownType>([
  ['Int', { type: 'Int' }],
  ['Float', { type: 'Float' }],
  ['String', { type: 'ID' }],
]);

export const payload: Family = {
  dialect,
  recognises: (list) => hasArguments(list, 'limit', 'page', 'sort') && list.filter.name.endsWith('_where'),
  sortArguments: ['sort'],
  pageArguments: ['limit', 'page'],
  // The server fails on a part of an address, so it cannot be searched.
  scalars: { EmailAddress: { type: 'ID' } },
  column(clues) {
    const { name, type } = clues.field;
    const scalar = getNamedType(type).name;
    return {
      known: name === 'id' ? KEYS.get(scalar) : undefined,
      required: name === 'id' || undefined,
      form: scalar === 'EmailAddress' ? EMAIL : undefined,
      isUnsortable: isHidden(clues),
      isUnfilterable: depthOfLists(type) > 0 && !pagesJoins(clues.schema),
    };
  },
  relationSuffix: /^__/,
  relatedFilter,
  relation: (clues) => ({
    isEmbedded: isGroup(clues),
    // It passes over a sort key that it does not know, such as one into a relationship to several collections.
    isUnsortable: !isGroup(clues) && !('id' in clues.related.getFields()),
  }),
  logic: { AND: { list: 'Filter' }, OR: { list: 'Filter' } },
  hasGroupsOutside: true,
  totals: ['totalDocs'],
  // Past the last page, a list that joins a table says that its own total is 0.
  prefersCounter: true,
  // The field that counts takes `draft`, and passes over it.
  uncounted: ['draft'],
  // `countallMedia` counts `allMedia`, and `countcountries` counts `countries`.
  stem: (name) => name.replace(/^(count)+/, ''),
  provenKeys: () => [['id']],
  source: (list) => ({
    hasFlatGroups: !keyOf(keyOf(list.filter, 'AND')?.type, 'OR'),
    sortsByOneColumn: !hasArguments(list, 'select'),
  }),
};

/** Older versions, which have no `select`, count each joined row towards the page's limit, and so cut the page short. */
function pagesJoins(schema: GraphQLSchema): boolean {
  return Object.values(schema.getQueryType()?.getFields() ?? {}).some((field) => argumentOf(field, 'select'));
}

/** It fails on a sort by a hidden column, such as a user's `salt`, which is one that its collection's filter lacks. */
function isHidden({ schema, row, field }: ColumnClues): boolean {
  const filter = schema.getType(`${row.name}_where`);
  return !!filter && !keyOf(filter, field.name);
}

/** The filter has the field `title` of the group `meta` as `meta__title`. An array's fields stand there alike. */
function isGroup({ isMany, keys }: RelationClues): boolean {
  return !isMany && keys.size > 0 && !keys.has('');
}

/** The schema has no input for the rows of a group, an array or a relationship to many, so one is made of their keys. */
function relatedFilter({ schema, related, isMany, keys }: RelationClues): GraphQLInputObjectType | undefined {
  if (isMany && !pagesJoins(schema)) return undefined;
  const byId = keys.get('');
  if (byId && !(isMany && comparesId(byId))) return undefined;
  const own = [...keys].map(([suffix, { type }]) => [suffix.slice('__'.length) || 'id', { type }] as const);
  if (!own[0]) return undefined;
  const name = `${related.name}_in_${getNamedType(own[0][1].type).name}`;
  return new GraphQLInputObjectType({ name, fields: Object.fromEntries(own) });
}
