import { columnsOf, fromDataGrid, hasura, matches, pgGraphql, search, strapi, toArgs } from 'plainql/filter';
import { refusal } from '../../support/refusal';
import { fields } from '../../support/shop';
import { HASURA, open, POSTGRAPHILE, rule, STRAPI_4 } from './schemas';

const EQUALITY = ['eq', 'ne', 'in', 'notIn', 'isNull'];
const ORDER = ['lt', 'lte', 'gt', 'gte', 'between'];
const { list: boats, print } = open(HASURA, 'boats');

describe('columnsOf', () => {
  test('tells what the server can do with each of the paths, in their order', () => {
    expect(
      columnsOf({ ...boats, paths: ['remote', 'id', 'tags', 'log', 'berths.pier', 'port.name', 'id'] }),
    ).toStrictEqual([
      { path: 'remote', type: 'String', operators: [], sortable: false },
      { path: 'id', type: 'UUID', operators: EQUALITY, sortable: true },
      {
        path: 'tags',
        type: 'String',
        array: true,
        operators: ['hasAny', 'hasAll', 'isNull'],
        sortable: false,
      },
      { path: 'log', type: 'Opaque', operators: ['isNull'], sortable: false },
      { path: 'berths.pier', type: 'Int', operators: [...EQUALITY, ...ORDER], sortable: false },
      {
        path: 'port.name',
        type: 'String',
        operators: [...EQUALITY, ...ORDER, 'contains', 'startsWith', 'endsWith'],
        sortable: true,
      },
    ]);
  });

  test('has every column that can be selected, and no wrapper', () => {
    const columns = columnsOf(open(POSTGRAPHILE, 'boats').list);
    const pathsOf = (some) => some.map(({ path }) => path).join(' ');
    expect(pathsOf(columns)).toBe('id rowId line1 tags port.id port.rowId port.name size.length berths.pier');
    expect(pathsOf(columns.filter(({ operators }) => !operators.length))).toBe('id port.id berths.pier');
    expect(pathsOf(columns.filter(({ sortable }) => sortable))).toBe('rowId line1 port.name');
  });

  test('gives the values of an enum', () => {
    expect(columnsOf({ ...open(STRAPI_4, 'boats').list, paths: ['rig'] })).toMatchObject([
      { type: 'Enum', values: ['ketch', 'sloop'] },
    ]);
  });

  test.each([
    ['Int', 1, 0],
    ['BigInt', '1', '0'],
    ['Date', '2000-01-01', '1999-01-01'],
    ['DateTime', '2000-01-01T00:00:00.000Z', '1999-01-01T00:00:00.000Z'],
  ])('a column of type %s with only gte and lte can say "no rows"', (type, min, max) => {
    const dialect = { ...hasura, never: undefined, not: undefined, operators: { gte: 'min', lte: 'max' } };
    const list = { dialect, fields: { size: `${type}!` } };
    expect(toArgs({ filter: { or: [] } }, list)).toEqual({
      where: { _and: [{ size: { min } }, { size: { max } }] },
    });
    expect(columnsOf(list)[0].operators).toContain('gte');
  });

  test('refuses more paths than would fit in memory, and still takes a few of them', () => {
    const names = [...'abcdefghij'];
    const wrap = (inner) => Object.fromEntries(names.map((name) => [name, { one: inner }]));
    const list = { dialect: hasura, fields: names.reduce(wrap, { id: 'Int' }) };
    expect(refusal(() => columnsOf(list))).toMatchObject({
      code: 'TOO_LARGE',
      message: expect.stringContaining('21111111110 paths'),
    });
    expect(columnsOf({ ...list, paths: [`${names.join('.')}.id`] })).toHaveLength(1);
  });

  test('takes a dialect and recursive fields', () => {
    const item = (dialect) =>
      columnsOf({ dialect, fields }).find(({ path }) => path === 'items.num')?.operators;
    expect([item(hasura), item(strapi), item(pgGraphql)]).toEqual([
      [...EQUALITY, ...ORDER],
      [...EQUALITY, ...ORDER],
      [],
    ]);
  });
});

describe('search', () => {
  const rows = [
    { num: 7, title: 'Brest Tern', note: null, total: 2.5, status: 'OPEN', customer: { name: 'Ann' } },
    { num: 70, title: 'Tern 7', note: '50% off', total: 7, status: 'PAID', customer: null },
    { num: 3, title: 'Gannet', note: 'brest', total: null, status: null, customer: { name: 'Tern' } },
  ];

  test.each<[string | undefined, string[] | undefined, number[]]>([
    ['brest tern', undefined, [7]],
    ['brest tern', ['note', 'customer.name', 'placedAt'], [3]],
    [' TERN\t7 ', undefined, [7, 70]],
    ['2.50', undefined, [7]],
    ['%', undefined, [70]],
    ['pai', undefined, [70]],
    ['7', ['num'], [7]],
    ['x', ['num'], []],
    ['7.0000000000000000001', ['num'], []],
    ['  ', undefined, [7, 70, 3]],
    [undefined, undefined, [7, 70, 3]],
  ])('%j in %j finds %j', (text, paths, found) => {
    const filter = search(text, { dialect: hasura, fields, paths });
    expect(rows.filter((row) => matches(filter, row, { fields })).map(({ num }) => num)).toEqual(found);
  });

  test('leaves out the columns that the server cannot filter, or might fail on', () => {
    expect(
      print({ filter: search('a 1e999', { ...boats, paths: ['remote', 'mood', 'crew', 'hull', 'name'] }) }),
    ).toContain('where: {_and: [{name: {_ilike: "%a%"}}, {name: {_ilike: "%1e999%"}}]}');
  });

  test('refuses what is no text, and too many words', () => {
    expect(refusal(() => search(['a'] as any, boats)).code).toBe('INVALID_VALUE');
    expect(refusal(() => search([...Array(9000).keys()].join(' '), boats)).code).toBe('TOO_LARGE');
  });
});

test('a list is the options of a reader, which passes on what has an exact meaning', () => {
  const items = [
    { field: 'crew', operator: '>', value: '2.5' },
    { field: 'id', operator: 'equals', value: 'ABC' },
  ];
  const view = fromDataGrid({ filterModel: { items, logicOperator: 'or' } }, boats);
  expect(view.filter).toEqual({ or: [rule('crew', 'gt', 2.5), rule('id', 'eq', 'ABC')] });
  expect(print(view)).toContain('where: {crew: {_gte: 3}}');
});
