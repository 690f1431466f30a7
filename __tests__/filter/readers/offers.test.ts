import {
  columnsOf,
  fromAgGrid,
  fromDataGrid,
  fromQueryBuilder,
  hasura,
  toAgGridColumns,
  toArgs,
  toDataGridColumns,
  toListQuery,
  toQueryBuilderFields,
} from 'plainql/filter';
import { withSchema } from 'plainql/graphql';
import { fields as common } from './fields';

// A column maker never runs its reader, so these tests hold the two together, on servers that lack one thing or many.

const fields = { ...common, token: 'UUID', tags: { array: 'String' }, moods: { array: common.status } };
const NUMBERS = ['7', '-2.5', '99999999999', '12'];
const TEXTS = ['rope', '50%\\'];
const ENTRIES = {
  id: ['7', '8'],
  title: TEXTS,
  note: TEXTS,
  total: NUMBERS,
  quantity: NUMBERS,
  serial: NUMBERS,
  paid: ['true', 'false'],
  status: ['OPEN', 'VOID'],
  dueOn: ['2026-03-04', '2026-04-04'],
  placedAt: ['2026-03-04', '2026-03-04T12:30:00'],
  token: ['0a', '123e4567-e89b-12d3-a456-426614174000'],
  tags: TEXTS,
  moods: ['OPEN', 'VOID'],
  'customer.name': TEXTS,
  '_count.items': NUMBERS,
  __typename: TEXTS,
  'items.sku': TEXTS,
  'items.quantity': NUMBERS,
};

const only = (spellings, names: string) =>
  Object.fromEntries(names.split(' ').map((name) => [name, spellings[name]]));
const FLAT = { and: undefined, or: undefined, not: undefined, never: undefined };
const SERVERS = {
  everything: {},
  'no or': { or: undefined, never: undefined },
  'no not': { not: undefined, toOne: { ...hasura.toOne, none: undefined, missing: undefined } },
  'no groups': FLAT,
  'one operator a column': { ...FLAT, hasLoneOperators: true },
  'only equality': { ...FLAT, operators: only(hasura.operators, 'eq'), caseless: {} },
  'only bounds': {
    ...FLAT,
    operators: only(hasura.operators, 'gte lte'),
    caseless: only(hasura.caseless, 'contains'),
  },
  'no test for null': { operators: only(hasura.operators, 'eq ne in lt gt contains hasAll') },
  'no filter on note': { field: (name, test) => (name === 'note' ? undefined : { [name]: test }) },
  'no VOID': { values: { ...hasura.values, Enum: (value) => (value === 'VOID' ? undefined : value) } },
};

const MUI_OPERATORS = `contains doesNotContain equals doesNotEqual startsWith endsWith isEmpty isNotEmpty isAnyOf
  = != > >= < <= is not after onOrAfter before onOrBefore`;
const filterOperators = MUI_OPERATORS.split(/\s+/).map((value) => ({ value }));
const columnTypes = Object.fromEntries(
  ['string', 'number', 'boolean', 'date', 'dateTime', 'singleSelect', 'multiSelect'].map((type) => [
    type,
    { filterOperators },
  ]),
);

/** For each UI, the views of all that it offers. */
const VIEWS = {
  'AG Grid': (list) =>
    toAgGridColumns(list).flatMap(({ colId, filter, filterParams, cellDataType }) => {
      if (!filter) return [];
      const { filterOptions = ['true', 'false'], maxNumConditions = 2 } = filterParams ?? {};
      const values = colId === 'status' ? [...ENTRIES.status, 'i', 'x'] : ENTRIES[colId];
      const conditions = filterOptions.flatMap((type) =>
        values.map((value) => ({
          filterType: cellDataType,
          type,
          filter: value,
          filterTo: value,
          dateFrom: value,
          dateTo: value,
        })),
      );
      const pairs = ['AND', 'OR'].map((operator) => ({
        operator,
        conditions: [conditions[0], conditions.at(-1)],
      }));
      const models = filterParams && maxNumConditions > 1 ? [...conditions, ...pairs] : conditions;
      return models.map((model) => fromAgGrid({ filterModel: { [colId]: model } }, list));
    }),
  MUI: (list) =>
    toDataGridColumns({ ...list, columnTypes }).flatMap((column) =>
      (column.filterOperators ?? []).flatMap(({ value: operator }) =>
        ENTRIES[column.field].map((entry) => {
          const takesList = operator === 'isAnyOf' || String(column.type) === 'multiSelect';
          const item = { field: column.field, operator, value: takesList ? ENTRIES[column.field] : entry };
          return fromDataGrid({ filterModel: { items: [item] } }, { ...list, columns: [column] });
        }),
      ),
    ),
  'react-querybuilder': (list) =>
    toQueryBuilderFields(list).flatMap(({ name: field, operators }) =>
      operators.flatMap(({ name: operator }) =>
        ENTRIES[field].map((entry) => {
          const value = /^(not)?(in|between)$/i.test(operator) ? [entry, ENTRIES[field].at(-1)] : entry;
          return fromQueryBuilder({ combinator: 'and', rules: [{ field, operator, value }] }, list);
        }),
      ),
    ),
};

describe.each(Object.keys(VIEWS))('all that %s offers can be read and written', (ui) => {
  test.each(Object.keys(SERVERS))('for a server with %s', (server) => {
    const dialect = { ...hasura, ...SERVERS[server] };
    const list = { dialect, fields, paths: Object.keys(ENTRIES), timeZone: 'America/New_York' };
    const views = VIEWS[ui](list);
    expect(views.length).toBeGreaterThan(0);
    for (const view of views) toArgs(view, list);
  });
});

describe('on a declared list, where two columns of one type differ', () => {
  const list = withSchema(`scalar Date
    type Order { id: ID! title: String! note: String quantity: Int! total: Int dueOn: Date }
    type Query { orders(id: ID, named: String, notes: [String!], quantity: Int, totals: [Int!], min: Int, max: Int, due: Date): [Order!]! }`).list(
    'orders',
    {
      filters: {
        id: { field: 'id', op: 'eq' },
        named: { field: 'title', op: 'contains', ignoreCase: true },
        notes: { field: 'note', op: 'in' },
        quantity: { field: 'quantity', op: 'eq' },
        totals: { field: 'total', op: 'in' },
        min: { field: 'total', op: 'gte' },
        max: { field: 'total', op: 'lte' },
        due: { field: 'dueOn', op: 'eq' },
      },
    },
  );

  test('an argument with one value offers neither a list nor a range', () => {
    const operators = Object.fromEntries(columnsOf(list).map(({ path, operators }) => [path, operators]));
    for (const path of ['id', 'quantity', 'dueOn']) {
      expect(operators[path]).toContain('eq');
      expect(operators[path].filter((op) => op === 'in' || op === 'between')).toEqual([]);
    }
    expect(operators.total).toEqual(expect.arrayContaining(['eq', 'in', 'gte', 'lte']));
  });

  test.each(Object.keys(VIEWS))('all that %s offers can be read and written', (ui) => {
    const views = VIEWS[ui](list);
    expect(views.length).toBeGreaterThan(10);
    for (const view of views) toListQuery(view, list);
  });
});
