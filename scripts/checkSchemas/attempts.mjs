// What is tried on a list. An attempt is `{ view, options, promised }`, and a promised one may not be refused.
import { search } from 'plainql/filter';

const SAMPLES = {
  String: ['a%', 'b'],
  ID: ['1', '2'],
  Int: [1, 2],
  Float: [1.5, 2],
  BigInt: ['1', '20'],
  Decimal: ['1.5', '2'],
  Boolean: [true, false],
  Date: ['2026-03-04', '2026-03-05'],
  DateTime: ['2026-03-04T12:00:00Z', '2026-03-05T12:00:00Z'],
  UUID: ['0a1b2c3d-0000-4000-8000-00000000abcd', '9f8e7d6c-1111-4111-9111-111111111111'],
  Bytes: ['0x0a', '0xff00'],
};

const TAKE_LISTS = ['in', 'notIn', 'between', 'hasAny', 'hasAll'];
const TAKE_ONE = ['eq', 'ne', 'lt', 'lte', 'gt', 'gte', 'contains', 'startsWith', 'endsWith'];

/** A column's rules as `{ filter, promised }`: every operator, also negated and without regard to case. */
export function rulesFor({ path, type, values, operators }) {
  const samples = values ? [values[0], values.at(-1)] : (SAMPLES[type] ?? SAMPLES.String);
  // A day stands for a range of instants, and so is sent with other operators than a time is.
  const singles = type === 'DateTime' ? [samples[0], SAMPLES.Date[0]] : [samples[0]];
  const plain = [
    ...TAKE_LISTS.map((op) => ({ field: path, op, value: samples })),
    ...TAKE_ONE.flatMap((op) => singles.map((value) => ({ field: path, op, value }))),
    { field: path, op: 'isNull', value: true },
  ];
  return plain.flatMap((rule) => {
    const listed = operators.includes(rule.op);
    const variants = [{ not: rule }];
    if (rule.op === 'isNull') variants.push({ ...rule, value: false });
    if (listed && type === 'String')
      variants.push({ ...rule, ignoreCase: true }, { not: { ...rule, ignoreCase: true } });
    return [{ filter: rule, promised: listed }, ...variants.map((filter) => ({ filter }))];
  });
}

export function sortsFor({ path, sortable }) {
  return ['asc', 'desc'].flatMap((direction) => [
    { view: { sort: [{ field: path, direction }] }, promised: sortable },
    ...['first', 'last'].map((nulls) => ({ view: { sort: [{ field: path, direction, nulls }] } })),
  ]);
}

/** The rules on a relation itself. `columns` are those of the related rows. */
export function relationRules(relation, columns) {
  const column = columns.find(({ operators }) => operators.includes('eq'));
  const ownName = column?.path.slice(relation.length + 1);
  const inner = column
    ? rulesFor({ ...column, path: ownName }).find(({ filter }) => filter.op === 'eq')
    : undefined;
  const filters = inner ? [{ and: [] }, { or: [] }, inner.filter] : [{ and: [] }, { or: [] }];
  return [
    { field: relation, op: 'isNull' },
    ...['some', 'every', 'none'].flatMap((op) => filters.map((value) => ({ field: relation, op, value }))),
  ].flatMap((filter) => [{ view: { filter } }, { view: { filter: { not: filter } } }]);
}

/** What concerns the list as a whole. `columns` are the row's own. */
export function listAttempts(list, columns) {
  const [a, b, c] = columns.flatMap(
    (column) => rulesFor(column).find(({ promised }) => promised)?.filter ?? [],
  );
  const groups = c ? [{ and: [a, b] }, { or: [a, b] }, { not: { and: [a, { or: [b, { not: c }] }] } }] : [];
  const sortable = columns.filter((column) => column.sortable).slice(0, 3);
  const pages = [{ limit: 0 }, { offset: 20 }, { limit: 10, offset: 20 }, { limit: 10, after: 'YQ==' }];
  return [
    { view: {}, options: { paths: undefined }, promised: columns.length > 0 },
    { view: {}, options: { paths: [] } },
    { view: {}, options: { total: false }, promised: true },
    { view: { filter: search('tern 12', list) } },
    ...[{ or: [] }, ...groups].map((filter) => ({ view: { filter } })),
    { view: { sort: sortable.map(({ path }) => ({ field: path, direction: 'desc' })) } },
    ...[{ limit: 10 }, ...pages].map((page) => ({ view: { page } })),
    { view: { page: { limit: 10 } }, options: { cursors: true } },
  ];
}
