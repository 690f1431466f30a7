import fc from 'fast-check';
import { jsonToGraphQLQuery } from 'plainql';
import { hasura, matches, pgGraphql, postgraphile, toArgs } from 'plainql/filter';
import { holds } from '../support/property';
import { refusal } from '../support/refusal';
import savedView from './saved-view-0.2.json';

const print = (view, options) => jsonToGraphQLQuery({ f: { __args: toArgs(view, options) } }).slice(3, -1);
const written = (type, op, value, options = {}) =>
  print({ filter: { field: 'x', op, value } }, { dialect: hasura, fields: { x: type }, ...options }).replace(
    'where: ',
    '',
  );
const passes = (type, cell, op, value) =>
  matches({ field: 'x', op, value }, { x: cell }, { fields: { x: type } });

test('a view that was saved with arrays, relative days, nulls and a cursor keeps its meaning', () => {
  const fields = { tags: { array: 'String' }, sizes: { array: 'Int' }, placedAt: 'DateTime', dueOn: 'Date' };
  const options = {
    dialect: pgGraphql,
    fields,
    now: new Date('2026-01-30T23:00Z'),
    timeZone: 'Europe/Helsinki',
  };
  expect(print(savedView, options)).toBe(
    'filter: {and: [{tags: {overlaps: ["rope", "sail"]}}, {sizes: {contains: [1, 2]}}, {placedAt: {gte: "2026-01-23T22:00:00.000Z"}}, ' +
      '{placedAt: {lte: "2026-01-29T23:00:00.000Z"}}, {dueOn: {in: ["2026-01-31", "2026-02-28"]}}]}, ' +
      'orderBy: [{dueOn: AscNullsFirst}], first: 20, after: "WzQwXQ=="',
  );
});

describe('whole numbers', () => {
  test.each<[string, unknown, string]>([
    ['gt', 2.5, '{x: {_gte: 3}}'],
    ['lt', '-2.5', '{x: {_lte: -3}}'],
    ['gte', '2.00000000000000000001', '{x: {_gte: 3}}'],
    ['eq', '1e3', '{x: {_eq: 1000}}'],
    ['eq', 2.5, '{_or: []}'],
    ['in', [1, 2.5, 2 ** 31], '{x: {_in: [1]}}'],
    ['lt', 9999999999, '{x: {_is_null: false}}'],
    ['gt', -1e300, '{x: {_is_null: false}}'],
    ['gt', 2 ** 31 - 0.5, '{_or: []}'],
  ])('on an Int, %s %j is %s', (op, value, text) => expect(written('Int', op, value)).toBe(text));

  test('compare with any number as arithmetic does', () => {
    const edge = fc.constantFrom(0, 2, -2, 2 ** 31 - 1, -(2 ** 31));
    const number = fc.tuple(edge, fc.constantFrom(0, 0.5, -0.5, 1, -1, 1e10)).map(([a, b]) => a + b);
    const ops = fc.constantFrom('eq', 'ne', 'lt', 'lte', 'gt', 'gte');
    holds(fc.tuple(fc.constantFrom('Int', 'BigInt'), fc.option(edge), ops, number), ([type, a, op, b]) => {
      const expected =
        a === null
          ? op === 'ne'
          : { eq: a === b, ne: a !== b, lt: a < b, lte: a <= b, gt: a > b, gte: a >= b }[op];
      expect(passes(type, a, op, b)).toBe(expected);
    });
  });

  test('beyond 64 bits never reach a server whose BigInt has no more', () => {
    expect(written('BigInt', 'gte', -(2n ** 63n) - 1n, { dialect: postgraphile })).toBe(
      'filter: {x: {isNull: false}}',
    );
  });
});

describe('relative days', () => {
  const options = { now: new Date('2026-03-31T21:30Z'), timeZone: 'Europe/Helsinki' };

  test.each([
    ['Date', 'today', '2026-04-01'],
    ['Date', 'today-1d', '2026-03-31'],
    ['Date', 'today+2w', '2026-04-15'],
    ['Date', 'today-14m', '2025-02-01'],
    ['Date', 'today+1y', '2027-04-01'],
    ['Date', 'now-1h', '2026-03-31'],
    ['DateTime', 'today-7d', '2026-03-24T22:00:00.000Z'],
    ['DateTime', 'now', '2026-03-31T21:30:00.000Z'],
    ['DateTime', 'now-90min', '2026-03-31T20:00:00.000Z'],
    ['DateTime', 'now-7d', '2026-03-24T21:30:00.000Z'],
    ['DateTime', 'now-1m', '2026-02-28T22:30:00.000Z'],
  ])('on a %s, %s starts at %s', (type, value, start) => {
    expect(written(type, 'gte', value, options)).toBe(`{x: {_gte: "${start}"}}`);
  });

  test('count from the present by default, and are text anywhere else', () => {
    expect(passes('DateTime', new Date(), 'between', ['now-1h', 'now+1h'])).toBe(true);
    expect(passes('String', 'today', 'eq', 'today')).toBe(true);
    expect(refusal(() => passes('Date', 'today', 'eq', 'today')).path).toEqual(['x']);
  });

  test('need a valid now, and a year that can be written', () => {
    expect(refusal(() => written('Date', 'eq', 'today', { now: 'noon' })).code).toBe('INVALID_OPTION');
    for (const value of ['today+99999y', 'now-99999y'])
      expect(refusal(() => written('DateTime', 'gt', value, options)).code).toBe('INVALID_VALUE');
  });
});

test('an instant whose day in the zone is after the year 9999 is refused', () => {
  const refused = refusal(() => written('Date', 'eq', '9999-12-31T23:59Z', { timeZone: 'Asia/Tokyo' }));
  expect(refused.code).toBe('INVALID_VALUE');
});

describe('arrays', () => {
  test.each<[unknown, string, unknown[], boolean]>([
    [[1, null, 2], 'hasAny', ['2', 3], true],
    [[1, 2], 'hasAll', [2, 3], false],
    [[1, 2], 'hasAll', [2, 1, 1], true],
    [[1, 2], 'hasAll', [1, 1.5], false],
    [[1], 'hasAny', [], false],
    [null, 'hasAny', [1], false],
    [null, 'hasAll', [1], false],
    [null, 'hasAll', [], true],
  ])('%j %s %j is %j, also behind a to-one', (x, op: any, value, expected) => {
    const fields = { to: { one: { x: { array: 'Int' } } } };
    const filter = { field: 'to.x' as string, op, value };
    for (const row of x ? [{ to: { x } }] : [{ to: { x } }, { to: null }])
      expect([matches(filter, row, { fields }), matches({ not: filter }, row, { fields })]).toEqual([
        expected,
        !expected,
      ]);
  });

  test('take their own operators, and only instants for instants', () => {
    expect(refusal(() => written({ array: 'Int' }, 'eq', 1)).code).toBe('INVALID_FILTER');
    expect(refusal(() => written('Int', 'hasAny', [1])).code).toBe('INVALID_FILTER');
    expect(refusal(() => written({ array: 'DateTime' }, 'hasAny', ['2026-03-04'])).message).toContain(
      'Add the time',
    );
  });
});

test.each<[string, string, string, unknown, boolean]>([
  ['UUID', '0A1B2C3D-0000-4000-8000-00000000000f', 'eq', '0a1b2c3d-0000-4000-8000-00000000000F', true],
  ['UUID', '0a1b2c3d-0000-4000-8000-00000000000f', 'ne', '0a1b', true],
  ['Bytes', '0xab', 'in', ['0XAB'], true],
  ['Citext', 'Ann@Example.com', 'eq', 'ann@example.COM', true],
  ['String', 'Ann', 'eq', 'ann', false],
])('a %s of %j with %s %j gives %j', (type, cell, op, value, expected) => {
  expect(passes(type, cell, op, value)).toBe(expected);
});

test.each([
  ['Int', /takes a whole number of 32 bits\. Write it like 1500\.$/],
  ['BigInt', /takes a whole number with all its digits\. Write it like "1500"\.$/],
])('a word for a column of type %s is told to be a whole number', (type, message) => {
  expect(() => matches({ field: 'n', op: 'eq', value: 'abc' }, {}, { fields: { n: type } })).toThrow(message);
});
