import {
  columnsOf,
  fromAgGrid,
  fromDataGrid,
  fromQueryBuilder,
  fromTanStackTable,
  hasura,
  matches,
  restrict,
  search,
  toAgGridColumns,
  toArgs,
  toDataGridColumns,
  toListQuery,
  toQueryBuilderFields,
} from 'plainql/filter';
import { refusal } from '../../support/refusal';
import { HASURA, open, rule } from './schemas';

const whole = open(HASURA, 'boats', { depth: 3 });
const ALLOWED = ['name', 'crew', 'port.code', 'port.boats.crew', 'berths.pier'];
const boats: any = restrict(whole.list, ALLOWED);

// `port.boats.name` is a way back to a column that is allowed, but only by its own path.
const HIDDEN = ['email', 'port.name', 'port.boats.email', 'port.boats.name', '_count.berths', '__typename'];
const item = (field) => ({ field, operator: 'isEmpty' });

describe.each<[string, (path: string) => unknown]>([
  ['selecting', (path) => toListQuery({}, { ...boats, paths: [path] })],
  ['filtering', (path) => toListQuery({ filter: rule(path, 'isNull') }, boats)],
  ['toArgs', (path) => toArgs({ filter: { not: rule(path, 'isNull') } }, boats)],
  ['sorting', (field) => toListQuery({ sort: [{ field, direction: 'asc' }] }, boats)],
  ['matches', (path) => matches(rule(path, 'isNull'), {}, boats)],
  ['search', (path) => search('a', { ...boats, paths: [path] })],
  ['columnsOf', (path) => columnsOf({ ...boats, paths: [path] })],
  ['a column maker', (path) => toAgGridColumns({ ...boats, paths: [path] })],
  ['fromDataGrid', (path) => fromDataGrid({ filterModel: { items: [item(path)] } }, boats)],
  ['fromAgGrid', (path) => fromAgGrid({ filterModel: { [path]: { type: 'blank' } } }, boats)],
  ['fromTanStackTable', (id) => fromTanStackTable({ columnFilters: [{ id, value: 'a' }] }, boats)],
  [
    'fromQueryBuilder',
    (field) =>
      fromQueryBuilder({ combinator: 'and', rules: [{ field, operator: 'null', value: '' }] }, boats),
  ],
  ['restrict', (path) => restrict(boats, [path])],
])('%s', (_, use) => {
  test.each(HIDDEN)('cannot reach %s, nor learn of other columns', (path) => {
    const { code, message } = refusal(() => use(path));
    expect(code).toBe('UNKNOWN_FIELD');
    expect(message.replaceAll(path, '')).not.toMatch(/email|hull|number| id\b/);
  });
});

test('it holds inside some', () => {
  const some = (field) => ({ filter: rule('port.boats', 'some', rule(field, 'isNull')) });
  expect(refusal(() => toListQuery(some('email'), boats)).message).toMatch(/Use one of crew\.$/);
  expect(toListQuery(some('crew'), boats).query).toEqual(
    toListQuery(some('crew'), { ...whole.list, paths: ['name', 'crew'] }).query,
  );
});

test('columns and searches have just the allowed paths', () => {
  expect(columnsOf(boats).map(({ path }) => path)).toEqual(ALLOWED);
  expect(toDataGridColumns(boats).map(({ field }) => field)).toEqual(['name', 'crew']);
  expect(toQueryBuilderFields(boats).map(({ name }) => name)).toEqual(['name', 'crew']);
  expect(search('ann', boats)).toEqual({ ...rule('name', 'contains', 'ann'), ignoreCase: true });
});

test('the hidden key still ends the sort, and is not selected', () => {
  expect(whole.print({ page: { limit: 5 } }, { ...boats, total: false })).toBe(
    'boats (order_by: [{id: asc}], limit: 6) { name crew }',
  );
});

test('a count can be allowed without its rows, and __typename is still no default', () => {
  const counted: any = restrict(whole.list, ['name', '_count.berths', '__typename']);
  expect(columnsOf(counted).map(({ path }) => path)).toEqual(['name', '_count.berths', '__typename']);
  expect(whole.print({}, counted)).toContain('{ name }');
  expect(whole.print({}, { ...counted, paths: ['_count.berths', '__typename'] })).toContain(
    '{ berths_aggregate { aggregate { count } } __typename }',
  );
  expect(refusal(() => toArgs({ filter: rule('berths.pier', 'eq', 1) }, counted)).code).toBe('UNKNOWN_FIELD');
});

test('it takes recursive fields that are written by hand, keeps the options, and leaves the list alone', () => {
  const fields: any = { id: 'Int!', note: 'String' };
  fields.parent = { one: fields, required: true };
  expect(restrict({ dialect: hasura, fields, timeZone: 'UTC' }, ['parent.id', 'parent.parent.id'])).toEqual({
    dialect: hasura,
    timeZone: 'UTC',
    fields: {
      parent: { one: { id: 'Int!', parent: { one: { id: 'Int!' }, required: true } }, required: true },
    },
  });
  expect(Object.keys(fields)).toEqual(['id', 'note', 'parent']);
});

test.each<[any, string]>([
  [undefined, 'INVALID_OPTION'],
  ['name', 'INVALID_OPTION'],
  [['port'], 'UNKNOWN_FIELD'],
  [['__proto__'], 'UNKNOWN_FIELD'],
])('it refuses %j as paths', (paths, code) => {
  expect(refusal(() => restrict(whole.list, paths)).code).toBe(code);
});
