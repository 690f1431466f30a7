import { declaredSuite } from '../support/declared/declaredSuite';

const custom = (name: string, operators: Record<string, object>) =>
  Object.fromEntries(
    Object.entries(operators).map(([key, rule]) => [
      `ProductFilterParameter.${name}.${key}`,
      { field: `customFields.${name}`, op: key, ...rule },
    ]),
  );

// The schema offers these, and the server fails on them.
const UNKNOWN = { 'ProductFilterParameter.languageCode': null };

declaredSuite('vendure', {
  path: 'products',
  columns: {
    name: 'name',
    active: 'enabled',
    ...Object.fromEntries(
      ['num', 'note', 'price', 'stock', 'listedAt'].map((name) => [name, `customFields.${name}`]),
    ),
  },
  declaration: {
    filters: {
      ...UNKNOWN,
      'StringOperators.eq': { op: 'eq' },
      'StringOperators.notEq': { op: 'ne', dropsNulls: true },
      'StringOperators.in': { op: 'in' },
      'StringOperators.notIn': { op: 'notIn', dropsNulls: true },
      // It is a LIKE that trims, and SQLite folds the case of ASCII only.
      'StringOperators.contains': { op: 'contains', ignoreCase: true, refuse: '[%_]|^\\s|\\s$|[^ -~]' },
      'BooleanOperators.eq': { op: 'eq' },
      ...custom('note', { eq: {}, notEq: { op: 'ne', dropsNulls: true }, isNull: {} }),
      ...custom('price', { eq: {}, lt: {}, gte: {}, isNull: {} }),
      ...custom('stock', { eq: {}, gt: {}, lte: {}, between: {} }),
    },
    sorts: { 'customFields.price': 'price', 'customFields.stock': 'stock', 'customFields.num': 'num' },
  },
  answersAtLeast: 200,
  naive: {
    filters: {
      ...UNKNOWN,
      'StringOperators.contains': { op: 'contains', ignoreCase: true },
      'DateOperators.eq': { op: 'eq' },
      'DateOperators.before': { op: 'lt' },
      ...custom('note', { notEq: { op: 'ne' } }),
    },
  },
  traps: [
    'StringOperators.contains',
    'DateOperators.eq',
    'DateOperators.before',
    'ProductFilterParameter.note.notEq',
  ],
});
