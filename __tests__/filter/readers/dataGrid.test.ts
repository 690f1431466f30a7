import { fromDataGrid } from 'plainql/filter';
import { and, caseless, fault, fields, is, isNull, notNull, or } from './fields';

// The meanings are those of the operators in @mui/x-data-grid 9.19.0.

const columns = [
  { field: 'placedAt', type: 'date' },
  { field: 'note', type: 'singleSelect' },
];
const read = (models, options?) => fromDataGrid(models, { fields, timeZone: 'America/New_York', ...options });
const item = (field, operator, value?) => ({ id: 1, field, operator, value });
const only = (...items) => ({ filterModel: { items } });
const [MINUTE, NEXT] = ['2026-03-04T17:30:00.000Z', '2026-03-04T17:31:00.000Z'];
const NEXT_DAY = '2026-03-05T05:00:00.000Z';

test.each([
  [item('note', 'contains', ' a '), caseless('note', 'contains', 'a')],
  [item('note', undefined, 'a'), caseless('note', 'contains', 'a')],
  [item('note', 'doesNotContain', 'a'), { not: caseless('note', 'contains', 'a') }],
  [item('note', 'doesNotEqual', 'a'), caseless('note', 'ne', 'a')],
  [item('note', 'equals', ' '), caseless('note', 'eq', '')],
  [item('note', 'isAnyOf', [' a', 'b']), caseless('note', 'in', ['a', 'b'])],
  [item('note', 'isEmpty'), or(isNull('note'), is('note', 'eq', ''))],
  [item('note', 'isNotEmpty', []), and(notNull('note'), is('note', 'ne', ''))],
  [item('title', 'isEmpty'), is('title', 'eq', '')],
  [item('total', '!=', '0'), is('total', 'ne', 0)],
  [item('total', '<=', 0), is('total', 'lte', 0)],
  [item('total', 'isAnyOf', ['1', 2.5]), is('total', 'in', [1, 2.5])],
  [item('id', '=', 7), is('id', 'eq', '7')],
  [item('id', 'equals', '7'), is('id', 'eq', '7')],
  [item('paid', 'is', 'true'), is('paid', 'eq', true)],
  [item('paid', 'is', false), is('paid', 'ne', true)],
  [item('status', 'not', { value: 'OPEN', label: 'Open' }), is('status', 'ne', 'OPEN')],
  [item('status', 'startsWith', 'pa'), is('status', 'eq', 'PAID')],
  [item('dueOn', 'is', new Date('2026-03-04')), is('dueOn', 'eq', '2026-03-04')],
  [item('dueOn', 'not', '2026-03-04'), and(is('dueOn', 'ne', '2026-03-04'), notNull('dueOn'))],
  [item('placedAt', 'after', '2026-03-04'), is('placedAt', 'gte', NEXT_DAY)],
  [item('placedAt', 'after', '2026-03-04T12:30:45'), is('placedAt', 'gt', MINUTE)],
  [item('placedAt', 'is', new Date(MINUTE)), and(is('placedAt', 'gte', MINUTE), is('placedAt', 'lt', NEXT))],
  [item('placedAt', 'not', MINUTE), or(is('placedAt', 'lt', MINUTE), is('placedAt', 'gte', NEXT))],
])('%j selects what the grid does', (input, filter) => {
  expect(read(only(input))).toStrictEqual({ filter });
});

test('columns tell a day from a minute, and a choice from text', () => {
  const models = only(item('placedAt', 'is', new Date('2026-03-04')), item('note', 'isAnyOf', [' a']));
  expect(read(models, { columns }).filter).toEqual(
    and(
      is('placedAt', 'gte', '2026-03-04T05:00:00.000Z'),
      is('placedAt', 'lt', NEXT_DAY),
      is('note', 'in', [' a']),
    ),
  );
  const midnight = only(item('placedAt', 'after', new Date('2026-03-04')));
  expect(read(midnight).filter).toEqual(is('placedAt', 'gte', NEXT_DAY));
  expect(read(midnight, { columns: [{ field: 'placedAt', type: 'dateTime' }] }).filter).toEqual(
    is('placedAt', 'gt', '2026-03-04T00:00:00.000Z'),
  );
});

test.each([
  item('note', 'contains'),
  item('note', 'equals', ''),
  item('note', 'isAnyOf', []),
  item('total', '>', ''),
  item('total', '=', NaN),
  item('total', '=', null),
  item('paid', 'is', ''),
  item('status', 'is', null),
  item('dueOn', 'after'),
  item('status', 'isAnyOf'),
  item('', '=', 1),
])('%j is skipped', (input) => {
  expect(read({ filterModel: { items: [input], logicOperator: 'or' } })).toStrictEqual({});
});

test.each([
  [item('gone', 'contains', 'a'), 'UNKNOWN_FIELD', 'field'],
  [item('note', 'constructor', 'a'), 'INVALID_FILTER', 'operator'],
  [item('note', '>', 1), 'UNSUPPORTED', 'operator'],
  [item('id', 'contains', '1'), 'UNSUPPORTED', 'operator'],
  [item('note', 'contains', {}), 'INVALID_VALUE', 'value'],
  [item('total', '=', '1,5'), 'INVALID_VALUE', 'value'],
  [item('dueOn', 'is', '03/04/2026'), 'INVALID_VALUE', 'value'],
  [item('status', 'isAnyOf', ['OPEN', { value: 'LOST' }]), 'INVALID_VALUE', 'value.1.value'],
])('%j is refused', (input, code, key) => {
  expect(fault(() => read(only(input)))).toBe(`${code} filterModel.items.0.${key}`);
});

test('each word of the quick filter has to be in some column, beside the items', () => {
  const quickFilterFields = ['note', 'quantity', 'status', 'paid'];
  const filterModel = { items: [item('total', '>', 1)], quickFilterValues: ['pa', '2'] };
  const pa = [caseless('note', 'contains', 'pa'), is('status', 'eq', 'PAID')];
  const two = [caseless('note', 'contains', '2'), is('quantity', 'eq', 2)];
  expect(read({ filterModel }, { quickFilterFields }).filter).toEqual(
    and(is('total', 'gt', 1), or(...pa), or(...two)),
  );
  expect(
    read({ filterModel: { ...filterModel, quickFilterLogicOperator: 'or' } }, { quickFilterFields }).filter,
  ).toEqual(and(is('total', 'gt', 1), or(...pa, ...two)));
});

test('the quick filter searches text and numbers by default, and refuses a field that it cannot', () => {
  const models = { filterModel: { items: [], quickFilterValues: ['a'] } };
  expect(read(models, { fields: { note: 'String', total: 'Float', at: 'Date' } }).filter).toEqual(
    caseless('note', 'contains', 'a'),
  );
  expect(fault(() => read(models, { quickFilterFields: ['dueOn'] }))).toBe(
    'UNSUPPORTED filterModel.quickFilterValues',
  );
  expect(read({ filterModel: { items: [], quickFilterValues: [''] } })).toStrictEqual({});
});

test.each([
  [{ paginationModel: { page: 0, pageSize: 25 } }, { page: { limit: 25 } }],
  [{ paginationModel: { page: 3, pageSize: 25 } }, { page: { limit: 25, offset: 75 } }],
  [{ paginationModel: { page: 0, pageSize: -1 }, sortModel: [{ field: 'note', sort: null }] }, {}],
  [
    { sortModel: [{ field: 'customer.name', sort: 'desc' }] },
    { sort: [{ field: 'customer.name', direction: 'desc' }] },
  ],
])('%j gives its order and page', (models, view) => {
  expect(read(models)).toStrictEqual(view);
});

test.each([
  [{ items: [] }, 'INVALID_FILTER'],
  [{ filterModel: { items: [], linkOperator: 'or' } }, 'INVALID_FILTER filterModel'],
  [{ filterModel: { items: [], logicOperator: 'xor' } }, 'INVALID_FILTER filterModel.logicOperator'],
  [{ sortModel: [{ field: 'items.sku', sort: 'asc' }] }, 'UNSUPPORTED sortModel.0.field'],
  [{ sortModel: [{ field: 'note', sort: 'up' }] }, 'INVALID_FILTER sortModel.0.sort'],
  [{ paginationModel: { page: -1, pageSize: 5 } }, 'INVALID_VALUE paginationModel.page'],
])('the models %j are refused', (models, expected) => {
  expect(fault(() => read(models))).toBe(expected);
});
