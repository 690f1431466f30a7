import { getNamedType, isEnumType, isLeafType, isNonNullType, isRequiredInputField } from 'graphql';
import { prisma as dialect } from '../../../filter/dialects/prisma';
import { scalarNamed } from '../columnType';
import type { ColumnClues, ColumnFacts } from '../Conventions';
import type { Family, ListField } from '../Family';
import { argumentOf, keyOf, keysOf } from '../inputTypes';
import { depthOfLists } from '../rows';
import { hasArguments, hasOperator } from './signs';

/** TypeGraphQL-Prisma, prisma-nestjs-graphql, Pothos, Nexus and the others that pass Prisma Client's inputs through. */
export const prisma: Family = {
  dialect,
  filterArguments: ['where', 'filter'],
  recognises: (list) =>
    hasOperator(list, 'equals') &&
    !hasOperator(list, 'not_equals', 'notEquals', 'not_in') &&
    hasPrismaArguments(list),
  sortArguments: ['orderBy'],
  pageArguments: ['take', 'skip', 'first', 'after', 'limit', 'offset'],
  logicKeys: ['AND', 'OR', 'NOT'],
  toOneFilterAt: [{ inside: ['is'] }, { suffix: '' }],
  toManyFilterAt: [{ inside: ['some'] }],
  // Prisma has no type for a day, whatever its scalar is called.
  scalars: { Date: { type: 'DateTime' } },
  column,
  countsOf: (name) => [`_count.${name}`, `${name}.totalCount`],
  totals: ['', 'totalCount', '_count._all', 'count._all', 'count', 'total', '_count'],
  stem,
  provenKeys,
};

/** A generator may leave out the sort, the page or `AND`, so any one of them is enough. */
function hasPrismaArguments(list: ListField): boolean {
  const sortsByObjects = keysOf(argumentOf(list.field, 'orderBy')?.type).length > 0;
  const hasPrismaFilter = list.filter.name.endsWith('WhereInput') && !!keyOf(list.filter, 'AND');
  return sortsByObjects || hasArguments(list, 'take', 'skip') || hasPrismaFilter;
}

/** Some generators show a BigInt or a UUID as a String, and tell only by the name of its filter: `BigIntNullableFilter`. */
function column({ schema, field, operators }: ColumnClues): ColumnFacts {
  const known = scalarNamed(/^(BigInt|Decimal|Uuid)(Nullable)?(List)?Filter$/i.exec(operators)?.[1] ?? '');
  // Prisma fails on a test for null of a required column, which a generator may show as nullable. The column is
  // required if its filter has a twin for nullable columns.
  const twins = [operators.replace(/Filter$/, 'NullableFilter'), `Nullable${operators}`];
  const isRequiredByName = /Filter$/.test(operators) && twins.some((name) => schema.getType(name));
  // Pothos, which is known by its `Asc`, drops a null from the filter of an array.
  const order = schema.getType('OrderBy');
  const lacksNullTest = depthOfLists(field.type) > 0 && isEnumType(order) && !!order.getValue('Asc');
  const isKey = field.name === 'id' && !operators.includes('Nullable');
  return {
    known,
    lacksNullTest,
    required: isNonNullType(field.type) || isRequiredByName || isKey,
  };
}

/** `posts`, `findManyPost`, `aggregatePost` and `postsCount` are all about `post`. */
function stem(name: string): string {
  const noun = name
    .replace(/(find|count)(many|count)/i, '')
    .replace(/^(aggregate|count|all)(?=[A-Z])|^_/, '')
    .replace(/(Count|Aggregate|Connection|Meta)$/, '');
  const regular = noun
    .toLowerCase()
    .replace(/people$/, 'person')
    .replace(/children$/, 'child');
  // Without the letters that a plural may change, `movies` meets `movie`, and `companies` meets `company`.
  return regular.replace(/[eisy]{1,5}$/, '');
}

/** The keys by which one row can be found, from `PostWhereUniqueInput`. Without that input, `id` is trusted. */
function provenKeys({ schema, field, filter, rows }: ListField): string[][] {
  const names = [
    filter.name.replace(/WhereInput$/, 'WhereUniqueInput'),
    filter.name.replace(/(Filter|Where)$/, 'Unique$1'),
  ];
  const unique =
    argumentOf(field, 'cursor')?.type ??
    names.map((name) => schema.getType(name)).find((type) => type && type !== filter);
  if (!unique || !keysOf(unique).length) return [['id']];
  const keys = keysOf(unique).flatMap(({ name, type }) => {
    if (isLeafType(getNamedType(type))) return [[name]];
    const parts = keysOf(type);
    return parts.length && parts.every(isRequiredInputField) ? [parts.map((part) => part.name)] : [];
  });
  const isShownRequired = (name: string): boolean =>
    name === 'id' || isNonNullType(rows.type.getFields()[name]?.type);
  const rank = (key: string[]): number => (key.join() === 'id' ? 0 : key.every(isShownRequired) ? 1 : 2);
  return keys.sort((a, b) => rank(a) - rank(b));
}
