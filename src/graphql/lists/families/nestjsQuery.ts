import { getNamedType } from 'graphql';
import { nestjsQuery as dialect, MAX_RESULTS_SIZE } from '../../../filter/dialects/nestjsQuery';
import type { Family, ListField } from '../Family';
import { argumentOf, inputObjectOf, keyOf, keysOf } from '../inputTypes';

export const nestjsQuery: Family = {
  dialect,
  recognises,
  sortArguments: ['sorting'],
  pageArguments: ['paging'],
  logicKeys: ['and', 'or'],
  // Its filter may take an Int as a Float, and takes a Date as a DateTime.
  column({ field }) {
    const { name } = getNamedType(field.type);
    return name === 'Int' || name === 'Date' ? { known: { type: name } } : {};
  },
  relatedFilter: ({ keys }) => inputObjectOf(keys.get('')),
  allRelated: [{ paging: { first: MAX_RESULTS_SIZE } }, { paging: { limit: MAX_RESULTS_SIZE } }],
  // A relation's `totalCount` is 0 for some rows that have related ones.
  countsOf: () => [],
  totals: ['totalCount'],
  provenKeys,
};

/** A resolver may switch off its sort or its pages, so either is enough. */
function recognises({ field, filter }: ListField): boolean {
  const [sorting, paging] = ['sorting', 'paging'].map((name) => argumentOf(field, name)?.type);
  const hasSort = ['field', 'direction', 'nulls'].every((name) => keyOf(sorting, name));
  const hasPages = /^(Cursor|Offset)Paging!?$/.test(String(paging));
  const hasComparisons = keysOf(filter).some(({ type }) => getNamedType(type).name.endsWith('Comparison'));
  return (hasSort || hasPages) && hasComparisons;
}

/** The key is called `id`, or else shows as the row's one `ID!`. Where the two signs disagree, neither proves it. */
function provenKeys({ rows }: ListField): string[][] {
  const fields = rows.type.getFields();
  const ids = Object.keys(fields).filter((name) => String(fields[name]?.type) === 'ID!');
  if (fields.id) return !ids.length || ids.includes('id') ? [['id']] : [];
  return ids.length === 1 ? [ids] : [];
}
