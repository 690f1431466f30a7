import { jsonToGraphQLQuery } from 'plainql';
import {
  fromAgGrid,
  fromDataGrid,
  fromQueryBuilder,
  fromTanStackTable,
  hasura,
  matches,
  toArgs,
  type View,
} from 'plainql/filter';
import { and, is, isNull, notNull, or } from './fields';

const fields = { at: 'DateTime', dueOn: 'Date', visits: { many: { at: 'DateTime' } } };
const newYork = { fields, timeZone: 'America/New_York' };

const mui =
  (operator, value, field = 'at') =>
  (options) =>
    fromDataGrid({ filterModel: { items: [{ field, operator, value }] } }, options);
const ag =
  (model, more = {}) =>
  (options) =>
    fromAgGrid({ filterModel: { at: { filterType: 'date', ...model } } }, { ...options, ...more });
const builder =
  (operator, value, field = 'at') =>
  (options) =>
    fromQueryBuilder({ combinator: 'and', rules: [{ field, operator, value }] }, options);
const tanStack =
  (value, id = 'at') =>
  (options) =>
    fromTanStackTable({ columnFilters: [{ id, value }] }, options);

// The 8th of March has 23 hours in New York.
const DAY = '2026-03-08';
const wholeDays = { filterParams: { wholeDays: true } };
const BY_DAY: [string, (options) => View][] = [
  ...['is', 'not', 'after', 'onOrAfter', 'before', 'onOrBefore'].map((op) => [`MUI's ${op}`, mui(op, DAY)]),
  ...['=', '!=', '<', '>', '<=', '>='].map((op) => [`the builder's ${op}`, builder(op, DAY)]),
  ...['in', 'notIn', 'between', 'notBetween'].map((op) => [
    `the builder's ${op}`,
    builder(op, ['2026-03-07', DAY]),
  ]),
  ...['equals', 'notEqual', 'lessThan', 'greaterThan', 'inRange'].map((type) => [
    `AG Grid's ${type}`,
    ag({ type, dateFrom: '2026-03-07', dateTo: '2026-03-09' }, wholeDays),
  ]),
  ["AG Grid's set", ag({ filterType: 'set', values: [DAY, null] })],
  ["AG Grid's preset", ag({ type: 'thisWeek' }, { now: new Date('2026-03-07T12:00Z') })],
  ['a day behind a to-many', mui('is', DAY, 'visits.at')],
  ['the last day', builder('<=', '9999-12-31')],
] as any;

const hours = Array.from({ length: 120 }, (_, hour) => new Date(Date.UTC(2026, 2, 6, hour)).toISOString());
const rows = [...hours, null, '9999-12-31T23:00:00Z'].map((at) => ({
  at,
  visits: [{ at }, { at: hours[0] }, { at: hours[119] }],
}));

test.each(BY_DAY)("%s selects the user's rows when only the reader knows the zone", (_, read) => {
  const select = ({ filter }: View, options) => rows.filter((row) => matches(filter!, row, options));
  // Without a zone a reader keeps days, which `matches` then places.
  expect(select(read(newYork), { fields })).toEqual(select(read({ fields }), newYork));
});

test.each(['=', '!=', '<', '>=', 'in', 'between'])(
  'a program that gives the zone to toArgs too sends the same %s as with days',
  (op) => {
    const read = builder(op, op.length > 1 && /\w/.test(op) ? ['2026-03-07', DAY] : DAY);
    const print = (view) =>
      jsonToGraphQLQuery({ rows: { __args: toArgs(view, { ...newYork, dialect: hasura }) } });
    expect(print(read(newYork))).toBe(print(read({ fields })));
  },
);

test.each([
  ['repeat', '2026-11-01T01:30', '2026-11-01T05:30:00.000Z'],
  ['skip', '2026-03-08T02:30', '2026-03-08T07:30:00.000Z'],
])('every reader takes a time that the clocks %s as a browser does', (_, time, instant) => {
  const reads = [
    mui('onOrAfter', time),
    ag({ type: 'greaterThanOrEqual', dateFrom: `${time.replace('T', ' ')}:00` }),
    builder('>=', time),
    tanStack([time, '']),
  ];
  for (const read of reads) expect(read(newYork).filter).toEqual(is('at', 'gte', instant));
});

test("MUI's `is` finds both of the minutes that the clock shows", () => {
  const minute = (hour) =>
    and(is('at', 'gte', `2026-11-01T${hour}:30:00.000Z`), is('at', 'lt', `2026-11-01T${hour}:31:00.000Z`));
  expect(mui('is', '2026-11-01T01:30')(newYork).filter).toEqual(or(minute('05'), minute('06')));
});

test('a year with a digit too many is after all rows', () => {
  const date = new Date('+020260-03-04');
  expect(mui('before', date)(newYork).filter).toEqual(notNull('at'));
  expect(mui('is', date.toJSON(), 'dueOn')(newYork).filter).toEqual(or());
  expect(
    ag(
      { type: 'lessThan', dateFrom: '20260-03-04' },
      { filterParams: { includeBlanksInLessThan: true } },
    )(newYork).filter,
  ).toEqual(or(notNull('at'), isNull('at')));
  expect(tanStack(['20260-03-04', ''])(newYork).filter).toEqual(or());
});
