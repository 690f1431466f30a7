import { fromTanStackTable, matches, pgGraphql } from 'plainql/filter';
import { refusal } from '../../support/refusal';
import { and, caseless, fault, fields as common, is, isNull, notNull, or } from './fields';

// The meanings are those of TanStack Table 9.3. examples/tables holds them to the real table.

const fields = {
  ...common,
  token: 'UUID',
  tags: { array: 'String' },
  ship_to: { one: { post_code: 'String' } },
};
const read = (state, options = {}) => fromTanStackTable(state, { fields, ...options });
const filterOf = (id, filterFn, value) =>
  read({ columnFilters: [{ id, value }] }, { columns: [{ id, filterFn }] }).filter;

test.each([
  ['note', undefined, 'a', caseless('note', 'contains', 'a')],
  ['status', 'auto', 'o', is('status', 'in', ['OPEN', 'VOID'])],
  ['_count_items', undefined, [2, ''], is('_count.items', 'gte', 2)],
  ['paid', undefined, false, is('paid', 'eq', false)],
  ['total', undefined, ['5', null], is('total', 'gte', 5)],
  ['total', undefined, [9, '2kg'], and(is('total', 'gte', 2), is('total', 'lte', 9))],
  ['total', undefined, ['-', ''], notNull('total')],
  ['serial', undefined, ['9007199254740993', ''], is('serial', 'gte', '9007199254740993')],
  ['dueOn', undefined, ['2026-03-04', '2026-0'], is('dueOn', 'gte', '2026-03-04')],
  ['dueOn', 'inDateRange', [new Date('2026-03-04T05:00Z'), undefined], is('dueOn', 'gt', '2026-03-04')],
  ['placedAt', 'inDateRange', ['', '2026-03-04'], is('placedAt', 'lte', '2026-03-04T00:00:00.000Z')],
  ['tags', undefined, ['a', 'b'], is('tags', 'hasAny', ['a', 'b'])],
  ['tags', 'arrIncludesAll', ['a', 'b'], is('tags', 'hasAll', ['a', 'b'])],
  ['items_sku', 'arrIncludesAll', ['a', 'b'], and(is('items.sku', 'eq', 'a'), is('items.sku', 'eq', 'b'))],
  ['note', 'includesStringSensitive', 'a', is('note', 'contains', 'a')],
  ['note', 'equalsString', 5, caseless('note', 'eq', '5')],
  ['note', 'notEmpty', true, and(notNull('note'), is('note', 'ne', ''))],
  ['token', 'equalsString', 'AB', is('token', 'eq', 'ab')],
  ['status', 'arrHas', ['OPEN', 'LOST'], is('status', 'eq', 'OPEN')],
  ['total', 'weakEquals', '5', is('total', 'eq', 5)],
  ['total', 'equals', '5', or()],
  ['total', 'greaterThan', 5, is('total', 'gt', 5)],
  ['total', 'lessThan', 5, or(is('total', 'lt', 5), isNull('total'))],
  ['quantity', 'between', [1, 5], and(is('quantity', 'gt', 1), is('quantity', 'lt', 5))],
  ['quantity', 'betweenInclusive', [5, 1], is('quantity', 'gte', 5)],
  ['note', undefined, '', undefined],
  ['total', undefined, ['', undefined], undefined],
  ['tags', undefined, [], undefined],
  ['note', 'empty', false, undefined],
])('%s by %s with %j', (id, filterFn, value, filter) =>
  expect(filterOf(id, filterFn, value)).toEqual(filter),
);

test('reads a whole state', () => {
  const state = {
    columnFilters: [],
    sorting: [{ id: 'customer_name', desc: true }],
    pagination: { pageIndex: 2, pageSize: 10 },
    grouping: [],
    rowSelection: { 1: true },
  };
  expect(read(state)).toEqual({
    sort: [{ field: 'customer.name', direction: 'desc' }],
    page: { limit: 10, offset: 20 },
  });
  expect(read({ pagination: { pageIndex: 0, pageSize: Infinity } })).toEqual({});
});

test('finds the field of a column by its accessor, or by its id', () => {
  const columns = [{ header: 'Who', columns: [{ id: 'buyer', accessorKey: 'customer.name' }] }];
  const fieldOf = (id) => read({ sorting: [{ id, desc: false }] }, { columns }).sort![0].field;
  expect(['buyer', 'ship_to_post_code'].map(fieldOf)).toEqual(['customer.name', 'ship_to.post_code']);
});

test('the global filter looks for the whole text in the columns that take part', () => {
  const columns = [
    { accessorKey: 'title' },
    { accessorKey: 'customer.name' },
    { accessorKey: 'total' },
    { accessorKey: 'note', enableGlobalFilter: false },
    { id: 'status' },
    { id: 'sum', accessorFn: () => 1 },
  ];
  const texts = (text) => [caseless('title', 'contains', text), caseless('customer.name', 'contains', text)];
  expect(read({ globalFilter: 'a b' }, { columns }).filter).toEqual(or(...texts('a b')));
  expect(read({ globalFilter: '5' }, { columns }).filter).toEqual(or(...texts('5'), is('total', 'eq', 5)));
  expect(read({ globalFilter: 'a' }, { columns, dialect: pgGraphql }).filter).toEqual(texts('a')[0]);
  expect(read({ globalFilter: 'a' }, { paths: ['title'], globalFilterFn: 'startsWith' }).filter).toEqual(
    caseless('title', 'startsWith', 'a'),
  );
});

test('a custom function is refused by name', () => {
  const nearby = () => true;
  expect(refusal(() => filterOf('note', 'fuzzy', 'a')).message).toMatch(/"fuzzy" filters note/);
  expect(refusal(() => filterOf('note', nearby, 'a')).message).toMatch(/function "nearby" filters note/);
  expect(refusal(() => read({ globalFilter: 'a' }, { globalFilterFn: 'fuzzy' })).message).toMatch(
    /"fuzzy" searches/,
  );
});

test.each([
  [{ grouping: ['status'] }, 'UNSUPPORTED grouping'],
  [{ columnFilters: [{ id: 'nope', value: 1 }] }, 'UNKNOWN_FIELD columnFilters.0.id'],
  [{ columnFilters: [{ id: 'total', value: '5' }] }, 'INVALID_VALUE columnFilters.0.value'],
  [{ columnFilters: [{ id: 'dueOn', value: '2026' }] }, 'UNSUPPORTED columnFilters.0.value'],
  [{ sorting: [{ id: 'items_sku', desc: true }] }, 'UNSUPPORTED sorting.0.id'],
  [{ pagination: { pageIndex: -1, pageSize: 5 } }, 'INVALID_VALUE pagination.pageIndex'],
])('%j is refused', (state, expected) => expect(fault(() => read(state))).toBe(expected));

// The meanings are those of TanStack Table 8.21.3.
describe('version 8', () => {
  const boxes = { size: 'Int', lid: { one: { size: 'Int' } } };
  const rows = [
    { size: 5, lid: { size: 5 } },
    { size: null, lid: { size: null } },
    { size: -5, lid: null },
  ];
  const passing = (id, value, version) => {
    const { filter } = read({ columnFilters: [{ id, value }] }, { fields: boxes, version });
    return rows.flatMap((row, index) => (matches(filter, row, { fields: boxes }) ? [index] : []));
  };

  test.each([
    ['size', [0, 9], [0, 1], [0]],
    ['size', [9, -9], [0, 1, 2], [0, 2]],
    ['size', ['', -1], [2], [2]],
    ['size', [1, ''], [0], [0]],
    ['lid_size', ['', 9], [0, 1], [0]],
  ])('counts a null as 0 in a range of %s, %j, and version 9 does not', (id, value, in8, in9) => {
    expect([passing(id, value, 8), passing(id, value, 9)]).toEqual([in8, in9]);
  });

  test('finds the items of an array function inside text', () => {
    const has = (text) => is('note', 'contains', text);
    expect(filterOf('note', 'arrIncludesSome', ['a', 'b'])).toEqual(or(has('a'), has('b')));
    expect(filterOf('note', 'arrIncludesAll', ['a', 'b'])).toEqual(and(has('a'), has('b')));
    expect(filterOf('status', 'arrIncludesSome', ['OPEN', 'PAID'])).toEqual(
      or(is('status', 'eq', 'OPEN'), is('status', 'eq', 'PAID')),
    );
  });

  test('is the only other version', () => {
    expect(fault(() => read({}, { version: '8.21' }))).toBe('INVALID_OPTION');
  });
});
