import { hasura, pgGraphql, toAgGridColumns, toDataGridColumns } from 'plainql/filter';
import { fault, fields as common } from './fields';

// examples/tables tries these columns in the real grids.

const fields = { ...common, price: 'Decimal', token: 'UUID', details: 'Opaque', tags: { array: 'String' } };
const mui = (path: string, options = {}) =>
  toDataGridColumns({ dialect: hasura, fields, paths: [path], ...options })[0];
const ag = (path: string, options = {}) =>
  toAgGridColumns({ dialect: hasura, fields, paths: [path], ...options })[0];

test.each([
  ['title', 'Title', 'string', 'text', true],
  ['quantity', 'Quantity', 'number', 'number', true],
  ['serial', 'Serial', 'number', 'bigint', true],
  ['paid', 'Paid', 'boolean', 'boolean', true],
  ['status', 'Status', 'singleSelect', 'text', true],
  ['dueOn', 'Due on', 'date', 'date', true],
  ['placedAt', 'Placed at', 'dateTime', 'dateTime', true],
  ['customer.name', 'Customer name', 'string', 'text', true],
  ['_count.items', 'Count items', 'number', 'number', true],
  ['__typename', 'Typename', 'string', 'text', false],
  ['items.quantity', 'Items quantity', 'string', 'text', false],
])('%s has its header, its type and its order', (field, headerName, type, cellDataType, sortable) => {
  expect(mui(field)).toMatchObject({ field, headerName, type, sortable });
  expect(ag(field)).toMatchObject({ field, colId: field, headerName, cellDataType, sortable });
});

test('an enum has its options', () => {
  expect(mui('status').valueOptions).toEqual(fields.status.enum);
  expect(ag('status').filterParams!.values).toEqual(fields.status.enum);
});

test.each([
  ['customer.name', { customer: { name: 'Ada' } }, 'Ada'],
  ['customer.name', { customer: null }, null],
  ['dueOn', { dueOn: '2026-03-04' }, new Date(2026, 2, 4)],
  ['placedAt', { placedAt: '2026-03-04T12:00:00+02:00' }, new Date('2026-03-04T10:00Z')],
  ['placedAt', { placedAt: '2026-03-04T12:00:00' }, new Date('2026-03-04T12:00Z')],
  ['items.sku', { items: [{ sku: 'a' }, { sku: null }, { sku: 'b' }] }, 'a, b'],
  ['items.quantity', { items: [{ quantity: 7n }] }, '7'],
  ['_count.items', { _count: { items: 3 } }, 3],
  ['tags', { tags: ['a', 'b'] }, 'a, b'],
  ['details', { details: { a: 1 } }, '{"a":1}'],
])('the cell of %s in %p', (path, data, cell) => {
  expect(mui(path).valueGetter(undefined, data)).toEqual(cell);
  expect(ag(path).valueGetter({ data })).toEqual(cell);
});

test('AG Grid shows every digit, and nothing for a row that is still loading', () => {
  const data = { serial: '9007199254740993', price: '12345678901234567890.10' };
  expect(String(ag('serial').valueGetter({ data }))).toBe(data.serial);
  expect(ag('price').valueFormatter!({ data })).toBe(data.price);
  expect(ag('serial').valueGetter({})).toBeUndefined();
});

test("MUI's operators are trimmed if it lends them, and otherwise a column has all of them or no filter", () => {
  const [contains, equals] = [{ value: 'contains' }, { value: 'equals' }];
  const columnTypes = { string: { filterOperators: [contains, equals] } };
  expect(mui('token', { columnTypes })).toMatchObject({ filterable: true, filterOperators: [equals] });
  expect(mui('items.sku', { columnTypes }).filterOperators).toEqual([contains]);
  expect(['title', 'token', 'tags'].map((path) => mui(path).filterable)).toEqual([true, false, false]);
  expect(fault(() => mui('title', { columnTypes: () => columnTypes }))).toBe('INVALID_OPTION');
});

test('what the server lacks is not offered', () => {
  expect(mui('customer.name', { dialect: pgGraphql })).toMatchObject({ filterable: false, sortable: false });
  expect(mui('customer.name', { dialect: pgGraphql }).getApplyQuickFilterFn!('a')).toBeNull();
  expect(ag('customer.name', { dialect: pgGraphql })).toMatchObject({ filter: false, sortable: false });
  expect(ag('note', { dialect: { ...hasura, caseless: {} } }).filterParams!.filterOptions).toEqual([
    'empty',
    'blank',
    'notBlank',
  ]);
  expect(ag('id').filterParams!.filterOptions).toEqual(['equals', 'notEqual', 'blank', 'notBlank']);
});
