import { jsonToGraphQLQuery } from 'plainql';
import * as filter from 'plainql/filter';
import { refusal } from '../support/refusal';
import { fields } from '../support/shop';
import savedView from './saved-view.json';

const { hasura, like, toArgs } = filter;
const rule = (field, op, value?) => ({ field, op, value });
const print = (view, options = {}) =>
  jsonToGraphQLQuery({ f: { __args: toArgs(view, { dialect: hasura, fields, ...options }) } }).slice(3, -1);
const refused = (view, options?) => refusal(() => print(view, options));

test.each([
  [
    'hasura',
    'where: {_and: [{status: {_eq: PAID}}, {total: {_gt: 5}}]}, order_by: [{placedAt: desc}], limit: 20, offset: 40',
  ],
  [
    'postgraphile',
    'filter: {and: [{status: {equalTo: PAID}}, {total: {greaterThan: 5}}]}, orderBy: [PLACED_AT_DESC], first: 20, offset: 40',
  ],
  [
    'prisma',
    'where: {AND: [{status: {equals: PAID}}, {total: {gt: 5}}]}, orderBy: [{placedAt: {sort: desc}}], take: 20, skip: 40',
  ],
  [
    'keystone',
    'where: {AND: [{status: {equals: PAID}}, {total: {gt: 5}}]}, orderBy: [{placedAt: desc}], take: 20, skip: 40',
  ],
  [
    'strapi',
    'filters: {and: [{status: {eq: "PAID"}}, {total: {gt: 5}}]}, sort: ["placedAt:desc"], pagination: {start: 40, limit: 20}',
  ],
  [
    'theGraph',
    'where: {and: [{status: PAID}, {total_gt: 5}]}, orderBy: placedAt, orderDirection: desc, first: 20, skip: 40',
  ],
  [
    'pgGraphql',
    'filter: {and: [{status: {eq: PAID}}, {total: {gt: 5}}]}, orderBy: [{placedAt: DescNullsFirst}], first: 20, offset: 40',
  ],
])('a simple view for %s is what a person would write', (name, text) => {
  const view = {
    filter: { and: [rule('status', 'eq', 'PAID'), { or: [rule('total', 'gt', '5')] }] },
    sort: [{ field: 'placedAt', direction: 'desc' }],
    page: { limit: 20, offset: 40 },
  };
  expect(print(view, { dialect: filter[name] })).toBe(text);
  expect(
    toArgs({ filter: { and: [] }, sort: [], page: {} }, { dialect: filter[name], fields }),
  ).toStrictEqual({});
  expect(print({ page: { limit: 5 } }, { dialect: filter[name] })).toMatch(/^(pagination: \{)?\w+: 5\}?$/);
});

test('a saved view keeps its meaning', () => {
  expect(print(savedView)).toBe(
    'where: {_and: [{title: {_ilike: "%50\\\\%%"}}, {placedAt: {_gte: "2026-03-01T00:00:00.000Z"}}, {placedAt: {_lt: "2026-04-01T00:00:00.000Z"}}, ' +
      '{_or: [{status: {_nin: [VOID]}}, {status: {_is_null: true}}, {_not: {customer: {name: {_is_null: false}}}}]}, ' +
      '{_not: {items: {quantity: {_lt: 1}}}}]}, order_by: [{customer: {name: asc}}], limit: 20, offset: 40',
  );
});

describe('values', () => {
  const written = (type, value, options = {}) =>
    print({ filter: rule('x', 'eq', value) }, { fields: { x: type }, ...options }).replace(
      /^where: \{x: \{_eq: (.*)\}\}$/,
      '$1',
    );

  test.each<[string, unknown, string]>([
    ['Int', '42', '42'],
    ['Int', ' -7.0 ', '-7'],
    ['Float', ' 4.5 ', '4.5'],
    ['Float', '.5e1', '5'],
    ['Boolean', 'true', 'true'],
    ['Boolean', ' FALSE', 'false'],
    ['String', ' a ', '" a "'],
    ['ID', 7, '"7"'],
    ['ID', '007', '"007"'],
    ['BigInt', '+009007199254740993', '"9007199254740993"'],
    ['BigInt', 2n ** 64n, '"18446744073709551616"'],
    ['Decimal', '0.12345678901234567890120', '"0.12345678901234567890120"'],
    ['Decimal', 1.5, '"1.5"'],
    ['Date', ' 2024-02-29 ', '"2024-02-29"'],
    ['Date', '2026-03-04T23:30', '"2026-03-04"'],
    ['DateTime', new Date(0), '"1970-01-01T00:00:00.000Z"'],
    ['DateTime', '2026-03-04 12:30', '"2026-03-04T12:30:00.000Z"'],
    ['DateTime', '2026-03-04T12:30:01.123456-03:30', '"2026-03-04T16:00:01.123456Z"'],
  ])('%s reads %p', (type, value, text) => expect(written(type, value)).toBe(text));

  test.each<[string, unknown[]]>([
    ['Int', ['12abc', '1,000', '0x10', '', NaN, Infinity, true, [1]]],
    ['Float', ['1,5', '1 000', 'Infinity', '1e999', NaN, ' ', {}, Symbol('1')]],
    ['Boolean', ['yes', 1, '']],
    ['String', [5, { _neq: 'a' }, ['a'], null, undefined]],
    ['BigInt', [2 ** 53, '1,5']],
    ['Decimal', ['1,5', 1e21, '1.2.3']],
    ['Date', ['03/04/2026', '2026-02-30', '0000-01-01', '2026-3-4', 20260304, new Date(NaN)]],
    [
      'DateTime',
      [
        '2026-03-04T24:30',
        '2026-03-04T12',
        'soon',
        'today-24h',
        'now+',
        0,
        '9999-12-31T23:00-05:00',
        '2026-03-04T12:00+25:00',
      ],
    ],
  ])('%s refuses what is ambiguous or of another type', (type, values) => {
    for (const value of values) {
      expect(refusal(() => written(type, value))).toMatchObject({
        code: 'INVALID_VALUE',
        path: ['filter', 'value'],
        message: expect.stringContaining('for x'),
      });
    }
  });

  test.each([
    ['Europe/Helsinki', '2026-03-29', '2026-03-28T22:00', '2026-03-29T21:00'],
    ['America/New_York', '2026-11-01', '2026-11-01T04:00', '2026-11-02T05:00'],
    ['Asia/Kathmandu', '2026-01-01', '2025-12-31T18:15', '2026-01-01T18:15'],
    // Here the clocks skip midnight, and there they repeat it.
    ['America/Sao_Paulo', '2018-11-04', '2018-11-04T03:00', '2018-11-05T02:00'],
    ['America/Havana', '2023-11-05', '2023-11-05T04:00', '2023-11-06T05:00'],
  ])('in %s, %s is a range', (timeZone, day, from, to) => {
    expect(written('DateTime', day, { timeZone })).toBe(
      `where: {_and: [{x: {_gte: "${from}:00.000Z"}}, {x: {_lt: "${to}:00.000Z"}}]}`,
    );
  });

  test('times and instants are read in the zone', () => {
    const options = { timeZone: 'Europe/Helsinki' };
    expect(written('DateTime', '2026-07-01T12:00', options)).toBe('"2026-07-01T09:00:00.000Z"');
    expect(written('Date', new Date('2026-07-01T22:00Z'), options)).toBe('"2026-07-02"');
    for (const time of ['2026-03-29T03:30', '2026-10-25T03:30']) {
      expect(refusal(() => written('DateTime', time, options)).message).toContain('Add an offset');
    }
  });
});

test.each<[string, unknown, string, string]>([
  ['an unknown field', { filter: { or: [rule('pin', 'eq', 1)] } }, 'UNKNOWN_FIELD', 'filter.or.0.field'],
  ['an inherited name', { filter: rule('customer.constructor', 'isNull') }, 'UNKNOWN_FIELD', 'filter.field'],
  ['a path through a scalar', { filter: rule('title.length', 'eq', 1) }, 'UNKNOWN_FIELD', 'filter.field'],
  [
    'a bad rule in a branch that cannot matter',
    { filter: { and: [{ or: [] }, rule('pin', 'eq', 1)] } },
    'UNKNOWN_FIELD',
    'filter.and.1.field',
  ],
  ['an unknown operator', { filter: rule('title', 'toString', 'a') }, 'INVALID_FILTER', 'filter.op'],
  ['an operator of another type', { filter: rule('total', 'contains', '1') }, 'INVALID_FILTER', 'filter.op'],
  [
    'ignoreCase on a number',
    { filter: { ...rule('total', 'eq', 1), ignoreCase: true } },
    'INVALID_FILTER',
    'filter.ignoreCase',
  ],
  [
    'a misspelt key',
    { filter: { ...rule('title', 'eq', 'a'), ignorecase: true } },
    'INVALID_FILTER',
    'filter',
  ],
  [
    'a group that is also a rule',
    { filter: { and: [], ...rule('title', 'eq', 'a') } },
    'INVALID_FILTER',
    'filter',
  ],
  ['an empty object', { filter: {} }, 'INVALID_FILTER', 'filter.field'],
  ['a hole in a group', { filter: { and: [undefined] } }, 'INVALID_FILTER', 'filter.and.0'],
  ['a filter in place of a view', rule('title', 'eq', 'a'), 'INVALID_FILTER', ''],
  [
    'a value outside an enum',
    { filter: rule('status', 'in', ['OPEN', 'x) { y']) },
    'INVALID_VALUE',
    'filter.value.1',
  ],
  ['half a range', { filter: rule('total', 'between', [1]) }, 'INVALID_VALUE', 'filter.value'],
  ['some without a filter', { filter: rule('items', 'some') }, 'INVALID_FILTER', 'filter.value'],
  [
    'a sort through a to-many',
    { sort: [{ field: 'items.sku', direction: 'asc' }] },
    'INVALID_FILTER',
    'sort.0.field',
  ],
  [
    'an unknown direction',
    { sort: [{ field: 'num', direction: 'up' }] },
    'INVALID_FILTER',
    'sort.0.direction',
  ],
  ['a negative offset', { page: { offset: -1 } }, 'INVALID_VALUE', 'page.offset'],
])('refuses %s', (_, view, code, path) => {
  const error = refused(view);
  expect([error.code, error.path.join('.')]).toEqual([code, path]);
});

test.each<[string, object, string]>([
  [
    'strapi',
    { filter: { and: [rule('num', 'gt', 1), rule('items', 'none', rule('sku', 'eq', 'a'))] } },
    'filter.and.1',
  ],
  ['strapi', { filter: rule('price', 'eq', '0.1000000000000000000001') }, 'filter'],
  ['strapi', { page: { limit: 0 } }, 'page.limit'],
  ['keystone', { filter: rule('placedAt', 'gt', '2026-03-04T12:00:00.0001Z') }, 'filter'],
  ['postgraphile', { sort: [{ field: 'customer.name', direction: 'asc' }] }, 'sort'],
  ['theGraph', { filter: rule('items.order.num', 'eq', 1) }, 'filter'],
  ['theGraph', { sort: ['num', 'total'].map((field) => ({ field, direction: 'asc' })) }, 'sort'],
  ['pgGraphql', { filter: rule('customer.name', 'eq', 'a') }, 'filter'],
  ['pgGraphql', { page: { limit: 31 } }, 'page.limit'],
])('%s refuses %j', (name, view, path) => {
  const error = refused(view, { dialect: filter[name] });
  expect([error.code, error.path.join('.')]).toEqual(['UNSUPPORTED', path]);
});

test.each([
  { dialect: 'hasura' },
  { dialect: { ...hasura, pageSizes: 500 } },
  { dialect: { operators: {} } },
  { fields: undefined },
  { fields: { num: 'Integer' } },
  { timeZone: 'Mars/Base' },
])('refuses the options %p', (options) => {
  expect(refused({ filter: rule('num', 'eq', 1) }, options).code).toBe('INVALID_OPTION');
});

test.each(['null', '$secret', 'in-progress'])('refuses %s as an enum value', (value) => {
  expect(refused({ filter: rule('e', 'eq', value) }, { fields: { e: { enum: [value] } } }).code).toBe(
    'UNSUPPORTED',
  );
});

test('the first day that can be written starts in year 1 in any zone', () => {
  expect(print({ filter: rule('placedAt', 'gte', '0001-01-01') }, { timeZone: 'Asia/Tokyo' })).toContain(
    '"0001-01-01T00:00:00.000Z"',
  );
});

describe('limits', () => {
  const nest = (times, wrap) => Array.from({ length: times }).reduce(wrap, rule('num', 'eq', 1));

  test('stop deep, cyclic and doubled filters', () => {
    const cycle: any = {};
    cycle.not = cycle;
    expect(refused({ filter: nest(1e5, (not) => ({ not })) }).code).toBe('TOO_DEEP');
    expect(refused({ filter: rule(`${'customer.orders.'.repeat(1e5)}num`, 'eq', 1) }).code).toBe('TOO_DEEP');
    expect(refused({ filter: cycle }).code).toBe('CYCLE');
    expect(refused({ filter: nest(28, (part) => ({ or: [part, part] })) }).code).toBe('TOO_LARGE');
    expect(refused({ filter: rule('num', 'in', new Array(1e6).fill(1)) }).code).toBe('TOO_LARGE');
  });

  test.each<[string, object, number]>([
    ['maxRules', { filter: { or: Array(5001).fill(rule('num', 'eq', 1)) } }, 5001],
    ['maxDepth', { filter: nest(63, (not) => ({ not })) }, 65],
    ['maxPageSize', { page: { limit: 1001 } }, 1001],
  ])('%s can be raised', (name, view, needed) => {
    expect(refused(view).message).toContain(name);
    expect(print(view, { [name]: needed })).not.toBe('');
  });

  test.each(['hasura', 'keystone'])('negation through relations grows in proportion for %s', (name) => {
    const size = (times) =>
      print(
        { filter: nest(times, (inner) => ({ not: rule('customer.orders', 'every', inner) })) },
        { dialect: filter[name] },
      ).length;
    expect(size(20)).toBeLessThan(size(10) * 2.1);
  });
});

test('a derived dialect changes only what it names, and says in other words what it leaves out', () => {
  const operators = {
    ...hasura.operators,
    contains: like('_matches', '%', '%'),
    in: undefined,
    notIn: undefined,
    ne: undefined,
  };
  const dialect = { ...hasura, argument: 'filter', operators };
  expect(
    print({ filter: { and: [rule('title', 'contains', '_'), rule('num', 'notIn', [1, 2])] } }, { dialect }),
  ).toBe(
    'filter: {_and: [{title: {_matches: "%\\\\_%"}}, {_not: {num: {_eq: 1}}}, {_not: {num: {_eq: 2}}}]}',
  );
});
