import { fromAgGrid, fromDataGrid, hasura, pgGraphql } from 'plainql/filter';
import { and, caseless, fault, fields as common, is, or } from './fields';

const fields = { ...common, token: 'UUID', hash: 'Bytes', details: 'Opaque', tags: { array: 'String' } };
const UUID = 'abcdef00-0000-4000-8000-000000000001';
const mui = (state, options = {}) => fromDataGrid(state, { fields, ...options });
const ag = (state) => fromAgGrid(state, { fields });
const muiItem = (field, operator, value?) =>
  mui({ filterModel: { items: [{ field, operator, value }] } }).filter;
const agItem = (field, filterType, type, filter) =>
  ag({ filterModel: { [field]: { filterType, type, filter } } }).filter;

describe('a whole state', () => {
  const view = {
    filter: is('total', 'gt', 5),
    sort: [{ field: 'title', direction: 'desc' }],
    page: { limit: 10, offset: 20 },
  };
  const models = {
    filterModel: { items: [{ field: 'total', operator: '>', value: 5 }] },
    sortModel: [{ field: 'title', sort: 'desc' }],
    paginationModel: { page: 2, pageSize: 10 },
  };
  const request = {
    filterModel: { total: { filterType: 'number', type: 'greaterThan', filter: 5 } },
    sortModel: [{ colId: 'title', sort: 'desc' }],
  };

  test("may be the parameters of MUI's data source", () => {
    const params = { ...models, start: 20, end: 29, groupKeys: [], groupFields: [], aggregationModel: {} };
    expect(mui(params)).toEqual(view);
    expect(mui({ ...params, start: 35, end: 49 }).page).toEqual({ limit: 15, offset: 35 });
    expect(mui({ paginationModel: { page: 0, pageSize: -1 }, start: -0, end: -2 })).toEqual({});
  });

  test("may be MUI's state", () => {
    const { filterModel, sortModel, paginationModel } = models;
    const state = {
      filter: { filterModel },
      sorting: { sortModel, sortedRows: [] },
      pagination: { paginationModel },
      density: 'compact',
    };
    expect(mui(state)).toEqual(view);
  });

  test("may be AG Grid's state, or the parameters of its server-side row model", () => {
    const { filterModel, sortModel } = request;
    expect(
      ag({
        version: '36.3.0',
        filter: { filterModel },
        sort: { sortModel },
        pagination: { page: 2, pageSize: 10 },
        scroll: {},
      }),
    ).toEqual(view);
    expect(ag({ request: { ...request, startRow: 20, endRow: 30 }, success() {}, parentNode: {} })).toEqual(
      view,
    );
  });

  test.each([
    [mui, { ...models, groupKeys: ['a'] }, 'UNSUPPORTED groupKeys'],
    [mui, { ...models, aggregationModel: { total: 'sum' } }, 'UNSUPPORTED aggregationModel'],
    [mui, { sorting: {}, rowGrouping: { model: ['title'] } }, 'UNSUPPORTED rowGrouping.model'],
    [mui, { start: 'row-7', end: 9 }, 'UNSUPPORTED start'],
    [mui, view, 'INVALID_FILTER'],
    [ag, { version: '36.3.0', rowGroup: { groupColIds: ['title'] } }, 'UNSUPPORTED rowGroup'],
    [ag, view, 'INVALID_FILTER'],
  ])('is refused where a part of it would be lost: %#', (read, state, expected) => {
    expect(fault(() => read(state))).toBe(expected);
  });
});

describe("MUI's quick filter", () => {
  const columns = [
    { field: 'title' },
    { field: 'customer.name' },
    { field: 'actions' },
    { field: 'dueOn', type: 'date' },
  ];
  const [title, name] = [caseless('title', 'contains', '7'), caseless('customer.name', 'contains', '7')];
  const search = (options, columnVisibilityModel = {}, more = {}) =>
    mui({ filterModel: { quickFilterValues: ['7'], ...more }, columnVisibilityModel }, options).filter;

  test('follows the columns, or else the paths', () => {
    expect(search({ columns })).toEqual(or(title, name));
    expect(search({ paths: ['customer.name', 'quantity'] })).toEqual(or(name, is('quantity', 'eq', 7)));
  });

  test('leaves out hidden columns, unless the model says otherwise', () => {
    expect(search({ columns }, { title: false })).toEqual(name);
    expect(search({ quickFilterFields: ['title', 'customer.name'] }, { title: false })).toEqual(name);
    expect(search({ columns }, { title: false }, { quickFilterExcludeHiddenColumns: false })).toEqual(
      or(title, name),
    );
    const state = {
      filter: { filterModel: { quickFilterValues: ['7'] } },
      columns: { columnVisibilityModel: { title: false } },
    };
    expect(mui(state, { columns }).filter).toEqual(name);
  });

  test('leaves out a column that opts out, or that the server cannot search', () => {
    expect(search({ columns: [{ field: 'title', getApplyQuickFilterFn: () => null }, columns[1]] })).toEqual(
      name,
    );
    expect(search({ columns, dialect: pgGraphql })).toEqual(title);
    expect(search({ columns, dialect: hasura })).toEqual(or(title, name));
  });

  test('finds a whole UUID', () => {
    expect(search({ paths: ['token'] }, {}, { quickFilterValues: [UUID.toUpperCase()] })).toEqual(
      is('token', 'eq', UUID),
    );
  });
});

describe('a key', () => {
  test.each(['id', 'token', 'hash', 'details', 'tags', 'total'])(
    'choosing %s is no fault before it has a value',
    (field) => {
      for (const value of [undefined, '', null]) expect(muiItem(field, 'contains', value)).toBeUndefined();
    },
  );

  test('is compared whole', () => {
    for (const field of ['id', 'token']) {
      expect(muiItem(field, 'equals', UUID)).toEqual(is(field, 'eq', UUID));
      expect(agItem(field, 'text', 'notEqual', 'ab')).toEqual(is(field, 'ne', 'ab'));
    }
    expect(muiItem('id', 'equals', UUID.toUpperCase())).toEqual(is('id', 'in', [UUID.toUpperCase(), UUID]));
    expect(muiItem('token', 'contains', UUID)).toEqual(is('token', 'eq', UUID));
    expect(fault(() => muiItem('token', 'contains', 'ab'))).toBe('UNSUPPORTED filterModel.items.0.value');
  });
});

test('a number that has lost digits stands for all that round to it', () => {
  const typed = Number('9007199254740997');
  const [least, most] = ['9007199254740995', '9007199254740997'];
  expect(muiItem('serial', '=', typed)).toEqual(is('serial', 'between', [least, most]));
  expect(muiItem('serial', '>', typed)).toEqual(is('serial', 'gt', most));
  expect(agItem('serial', 'number', 'lessThan', typed)).toEqual(is('serial', 'lt', least));
  expect(ag({ filterModel: { serial: { type: 'inRange', filter: -typed, filterTo: 5 } } }).filter).toEqual(
    and(is('serial', 'gt', `-${least}`), is('serial', 'lt', '5')),
  );
});
