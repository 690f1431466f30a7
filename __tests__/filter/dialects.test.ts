import { jsonToGraphQLQuery } from 'plainql';
import { hasura, keystone, pgGraphql, postgraphile, prisma, strapi, theGraph, toArgs } from 'plainql/filter';
import { withSchema } from 'plainql/graphql';
import { refusal } from '../support/refusal';

const fields = { title: 'String!', note: 'String' };
const print = (view, dialect, more = {}) =>
  jsonToGraphQLQuery({ f: { __args: toArgs(view, { dialect, fields, ...more }) } }).slice(3, -1);
const sortBy = (field, nulls?) => ({ sort: [{ field, direction: 'asc', nulls }] });

describe('"no rows"', () => {
  const filter = { field: 'status', op: 'in', value: [] };

  test.each<[object, string]>([
    [{ nodeId: 'ID!', computed: 'Int', status: 'String' }, 'status'],
    [{ id: 'ID!', rowId: 'Int!', status: 'String' }, 'status'],
    [{ id: 'ID!', status: 'String' }, 'id'],
  ])('with %j tests %s', (fields, name) => {
    expect(print({ filter }, postgraphile, { fields })).toBe(
      `filter: {and: [{${name}: {isNull: true}}, {${name}: {isNull: false}}]}`,
    );
    expect(print({ filter }, pgGraphql, { fields })).toContain(`{${name}: {is: NULL}}`);
  });

  test('with filterFields tests a column that the filter has', () => {
    const { filterFields } = withSchema(`input Is { isNull: Boolean } input RowFilter { num: Is status: Is }
      type Row { id: ID! computed: Int num: Int status: String } type Query { rows(filter: RowFilter): [Row] }`);
    expect(print({ filter }, postgraphile, { fields: filterFields('Row') })).toContain(
      '{num: {isNull: true}}',
    );
  });
});

test('filterFields can be told that a scalar is a UUID, so that a malformed one is never sent', () => {
  const { filterFields } = withSchema('scalar uuid type Row { id: uuid! } type Query { rows: [Row] }');
  const fields = filterFields('Row', { scalars: { uuid: 'UUID' } });
  expect(print({ filter: { field: 'id', op: 'eq', value: 'abc' } }, hasura, { fields })).toBe(
    'where: {_or: []}',
  );
});

describe('sorts', () => {
  test('Prisma wraps the direction of a nullable column, and Keystone does not', () => {
    const view = { sort: [...sortBy('title').sort, ...sortBy('note').sort] };
    expect(print(view, prisma)).toBe('orderBy: [{title: asc}, {note: {sort: asc}}]');
    for (const dialect of [keystone, { ...prisma, sort: (keys) => prisma.sort(keys) }])
      expect(print(view, dialect)).toBe('orderBy: [{title: asc}, {note: asc}]');
  });

  test.each([
    [hasura, 'order_by: [{note: asc_nulls_first}]'],
    [prisma, 'orderBy: [{note: {sort: asc, nulls: first}}]'],
    [pgGraphql, 'orderBy: [{note: AscNullsFirst}]'],
  ])('place nulls where the server can (%#)', (dialect, text) =>
    expect(print(sortBy('note', 'first'), dialect)).toBe(text),
  );

  const derived = { ...hasura, sort: (keys) => ({ sort: keys.map(({ field }) => field) }) };

  test.each([postgraphile, keystone, strapi, theGraph, derived])(
    '$name refuses to place nulls, unless there are none',
    (dialect) => {
      expect(refusal(() => print(sortBy('note', 'last'), dialect)).code).toBe('UNSUPPORTED');
      expect(print(sortBy('title', 'last'), dialect)).toBe(print(sortBy('title'), dialect));
    },
  );

  test('a derived sort gets the keys as they were given', () => {
    expect(print(sortBy('note'), { ...hasura, sort: (sorting) => ({ sorting }) })).toBe(
      'sorting: [{field: "note", direction: "asc"}]',
    );
  });

  test('an unknown place for nulls is refused', () => {
    expect(refusal(() => print(sortBy('note', 'top'), hasura)).path).toEqual(['sort', 0, 'nulls']);
  });
});

test('a dialect can refuse a page', () => {
  const error = refusal(() => print({ page: { limit: 5 } }, { ...hasura, page: () => undefined }));
  expect([error.code, error.path]).toEqual(['UNSUPPORTED', ['page']]);
});

test('a filter, a sort and a page can share one argument, but not one key', () => {
  const dialect = {
    ...hasura,
    argument: 'input',
    sort: ([{ field }]) => ({ input: { options: { sort: field } } }),
    page: (limit, offset) => ({ input: { options: { limit, offset } } }),
  };
  const view = { filter: { field: 'title', op: 'eq', value: 'a' }, ...sortBy('note'), page: { limit: 5 } };
  expect(print(view, dialect)).toBe('input: {title: {_eq: "a"}, options: {sort: "note", limit: 5}}');
  expect(refusal(() => print(view, { ...dialect, page: (input) => ({ input }) })).code).toBe('CONFLICT');
});

test('without Intl, the engine is blamed and not the time zone', () => {
  const formats = jest.spyOn(Intl, 'DateTimeFormat').mockImplementation(() => {
    throw new ReferenceError('Intl is not defined');
  });
  try {
    expect(refusal(() => print({}, hasura, { timeZone: 'Europe/Paris' })).message).toMatch(
      /engine .* Add a polyfill/,
    );
    expect(print(sortBy('note'), hasura)).toBe('order_by: [{note: asc}]');
  } finally {
    formats.mockRestore();
  }
});
