import { getNamedType, type GraphQLInputObjectType } from 'graphql';
import { directus as dialect } from '../../../filter/dialects/directus';
import type { Scalar } from '../../../filter/meaning/fields';
import type { ColumnClues, RelationClues } from '../Conventions';
import type { Family, ListField } from '../Family';
import { inputObjectOf, keyOf } from '../inputTypes';
import { hasArguments } from './signs';

/** Days, instants and times of day are all a `Date`. They differ in the functions of the field `…_func` beside them. */
const BY_FUNCTIONS = new Map<string | undefined, Scalar>([
  ['date_functions', 'Date'],
  ['time_functions', 'Opaque'],
]);

/** Any primary key is an `ID`, and so is a UUID. They differ in their operators. */
const BY_OPERATORS = new Map<string, Scalar>([
  ['number_filter_operators', 'Int'],
  ['big_int_filter_operators', 'BigInt'],
  ['id_filter_operators', 'UUID'],
]);

export const directus: Family = {
  dialect,
  recognises: (list) =>
    hasArguments(list, 'sort', 'search', 'page') &&
    !hasArguments(list, 'groupBy') &&
    !!keyOf(list.filter, '_and'),
  sortArguments: ['sort'],
  pageArguments: ['limit', 'offset'],
  // `placedAt_func` has the year, the month and the other parts of `placedAt`.
  twinSuffix: /_func$/,
  scalars: { GraphQLBigInt: { type: 'BigInt' } },
  column(clues) {
    const type = typeOf(clues);
    // Older versions show the key as nullable.
    const isKey = clues.field.name === 'id' && getNamedType(clues.field.type).name === 'ID';
    return { known: type && { type }, required: isKey || undefined, isUnsortable: !clues.isFilterable };
  },
  relatedFilter,
  logic: { _and: { list: 'Filter' }, _or: { list: 'Filter' }, _some: 'Filter', _none: 'Filter' },
  countsOf: (name) => [`${name}_func.count`],
  countFilterAt: ['count'],
  allRelated: [{ limit: -1 }],
  // `countAll` counts a row once for each row that is joined to it.
  totals: (list) => primaryKeyOf(list).map((name) => `countDistinct.${name}`),
  stem: (name) => name.replace(/_aggregated$/, ''),
  provenKeys: (list) => primaryKeyOf(list).map((name) => [name]),
};

/**
 * The filter of a to-many is that of its rows, perhaps with `_some` and `_none` added. The first versions, which cannot
 * yet ignore case, ask each test of a to-many apart, so that two could be met by different rows.
 */
function relatedFilter({ schema, isMany, keys }: RelationClues): GraphQLInputObjectType | undefined {
  const sharesJoins = keyOf(schema.getType('string_filter_operators') ?? undefined, '_icontains');
  return isMany && !sharesJoins ? undefined : inputObjectOf(keys.get(''));
}

function typeOf({ schema, row, field, operators }: ColumnClues): Scalar | undefined {
  const { name } = getNamedType(field.type);
  if (name === 'Date')
    return BY_FUNCTIONS.get(getNamedType(row.getFields()[`${field.name}_func`]?.type)?.name) ?? 'DateTime';
  if (name !== 'ID') return undefined;
  // Older versions give a UUID the operators of text, and fail on most of them.
  return BY_OPERATORS.get(operators) ?? (schema.getType('id_filter_operators') ? 'String' : 'ID');
}

/** The name of the key, if the schema shows it. A required UUID is an `ID!` too, but has the operators of a UUID. */
function primaryKeyOf({ rows, filter }: ListField): string[] {
  const fields = rows.type.getFields();
  const ids = Object.keys(fields).filter((name) => String(fields[name]?.type) === 'ID!');
  const certain = ids.filter((name) => inputObjectOf(keyOf(filter, name))?.name !== 'id_filter_operators');
  const isIdMereUuid = ids.includes('id') && !certain.includes('id') && certain.length === 1;
  if (getNamedType(fields.id?.type)?.name === 'ID' && !isIdMereUuid) return ['id'];
  return [certain, ids].find((names) => names.length === 1) ?? [];
}
