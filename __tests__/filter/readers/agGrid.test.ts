import { fromAgGrid } from 'plainql/filter';
import { and, caseless, fault, fields, is, isNull, notNull, or } from './fields';

// The meanings are those of AG Grid 36.3.0.

const read = (request, options?) => fromAgGrid(request, { fields, timeZone: 'Europe/Helsinki', ...options });
const text = (type, filter?) => ({ filterType: 'text', type, filter });
const number = (type, filter?, filterTo?) => ({ filterType: 'number', type, filter, filterTo });
const date = (type, dateFrom?) => ({ filterType: 'date', type, dateFrom, dateTo: null });
const set = (...values) => ({ filterType: 'set', values });

test.each([
  [{ note: text('contains', ' a') }, caseless('note', 'contains', ' a')],
  [{ note: text('notEqual', 'a') }, caseless('note', 'ne', 'a')],
  [{ note: text('blank') }, or(isNull('note'), is('note', 'eq', ''))],
  [{ paid: text('false') }, is('paid', 'eq', false)],
  [{ total: number('notEqual', 0) }, and(is('total', 'ne', 0), notNull('total'))],
  [{ quantity: { type: 'notEqual', filter: 0 } }, is('quantity', 'ne', 0)],
  [{ total: number('inRange', 1, 5) }, and(is('total', 'gt', 1), is('total', 'lt', 5))],
  [
    { serial: { filterType: 'bigint', type: 'equals', filter: '9007199254740993' } },
    is('serial', 'eq', '9007199254740993'),
  ],
  [{ dueOn: date('lessThan', '2026-03-04 00:00:00') }, is('dueOn', 'lt', '2026-03-04')],
  [{ placedAt: date('equals', '2026-03-04 00:00:00') }, is('placedAt', 'eq', '2026-03-03T22:00:00.000Z')],
  [
    { placedAt: date('greaterThan', '2026-03-04T12:30:00') },
    is('placedAt', 'gt', '2026-03-04T10:30:00.000Z'),
  ],
  [
    { total: { filterType: 'number', operator: 'OR', conditions: [number('lessThan', 1), number('blank')] } },
    or(is('total', 'lt', 1), isNull('total')),
  ],
  [{ note: set('a', null) }, or(caseless('note', 'in', ['a']), isNull('note'), is('note', 'eq', ''))],
  [
    { total: set('1', '2.5'), status: set('OPEN') },
    and(is('total', 'in', [1, 2.5]), is('status', 'in', ['OPEN'])),
  ],
  [{ status: set() }, or()],
  [
    { placedAt: set('2026-03-04T12:30:00') },
    and(is('placedAt', 'gte', '2026-03-04T10:30:00.000Z'), is('placedAt', 'lt', '2026-03-04T10:30:01.000Z')),
  ],
  [{ total: { filterType: 'multi', filterModels: [null, set('1')] } }, is('total', 'in', [1])],
  [
    { 'items.quantity': number('inRange', 1, 5) },
    is('items', 'some', and(is('quantity', 'gt', 1), is('quantity', 'lt', 5))),
  ],
  [
    {
      filterType: 'join',
      type: 'OR',
      conditions: [
        { filterType: 'dateString', colId: 'dueOn', type: 'equals', filter: '2026-03-04' },
        { ...set('OPEN', null), colId: 'status', type: 'isNoneOf' },
      ],
    },
    or(is('dueOn', 'eq', '2026-03-04'), and(is('status', 'notIn', ['OPEN']), notNull('status'))),
  ],
])('%j selects what the grid does', (filterModel, filter) => {
  expect(read({ filterModel })).toStrictEqual({ filter });
});

test.each([
  [{ caseSensitive: true }, { note: text('equals', 'a') }, is('note', 'eq', 'a')],
  [{ inRangeInclusive: true }, { total: number('inRange', 1, 5) }, is('total', 'between', [1, 5])],
  [{ includeBlanksInNotEqual: true }, { total: number('notEqual', 1) }, is('total', 'ne', 1)],
  [
    { includeBlanksInLessThan: true },
    { total: number('lessThanOrEqual', 1) },
    or(is('total', 'lte', 1), isNull('total')),
  ],
  [
    { wholeDays: true },
    { placedAt: date('equals', '2026-03-04 00:00:00') },
    and(is('placedAt', 'gte', '2026-03-03T22:00:00.000Z'), is('placedAt', 'lt', '2026-03-04T22:00:00.000Z')),
  ],
])('the setting %j applies to all columns, or to one', (filterParams, filterModel, filter) => {
  const onlyFor = (name) => ({ filterParams: (colId) => (colId === name ? filterParams : undefined) });
  expect(read({ filterModel }, { filterParams })).toEqual({ filter });
  expect(read({ filterModel }, onlyFor(Object.keys(filterModel)[0]))).toEqual({ filter });
  expect(read({ filterModel }, onlyFor('title'))).not.toEqual({ filter });
});

test.each([
  ['yesterday', 'eq', '2026-02-28'],
  ['thisWeek', 'between', ['2026-02-23', '2026-03-01']],
  ['lastMonth', 'between', ['2026-02-01', '2026-02-28']],
  ['lastQuarter', 'between', ['2025-10-01', '2025-12-31']],
  ['nextYear', 'between', ['2027-01-01', '2027-12-31']],
  ['yearToDate', 'between', ['2026-01-01', '2026-03-01']],
  ['last7Days', 'between', ['2026-02-22', '2026-03-01']],
  ['last6Months', 'between', ['2025-09-01', '2026-03-01']],
])("%s counts from the user's day", (type, op, value) => {
  const now = new Date('2026-02-28T22:30:00Z');
  expect(read({ filterModel: { dueOn: date(type) } }, { now }).filter).toEqual(is('dueOn', op, value));
});

test('weeks start on the day that is asked for', () => {
  const options = { now: new Date('2026-03-01T12:00:00Z'), firstDayOfWeek: 0 };
  expect(read({ filterModel: { dueOn: date('thisWeek') } }, options).filter).toEqual(
    is('dueOn', 'between', ['2026-03-01', '2026-03-07']),
  );
});

test.each([
  [
    { filterModel: null, sortModel: [], startRow: 0, groupKeys: [], pivotMode: false, successCallback() {} },
    {},
  ],
  [{ filterModel: { note: null, paid: text('empty'), total: { operator: 'OR', conditions: [] } } }, {}],
  [{ startRow: 100, endRow: 150 }, { page: { limit: 50, offset: 100 } }],
  [
    { sortModel: [{ colId: 'total', sort: 'asc', type: 'default' }] },
    { sort: [{ field: 'total', direction: 'asc' }] },
  ],
])('%j gives only what it asks for', (request, view) => {
  expect(read(request)).toStrictEqual(view);
});

test.each([
  [JSON.parse('{"__proto__": {"type": "blank"}}'), 'UNKNOWN_FIELD', '__proto__'],
  [{ note: text('toString', 'a') }, 'INVALID_FILTER', 'note.type'],
  [{ note: { filterType: 'custom' } }, 'INVALID_FILTER', 'note.filterType'],
  [{ note: { operator: 'OR', condition1: text('blank') } }, 'INVALID_FILTER', 'note'],
  [{ note: text('contains', '') }, 'INVALID_VALUE', 'note.filter'],
  [{ note: text('contains', {}) }, 'INVALID_VALUE', 'note.filter'],
  [{ total: text('contains', '1') }, 'UNSUPPORTED', 'total.type'],
  [{ total: number('inRange', 1) }, 'INVALID_VALUE', 'total.filterTo'],
  [{ total: set('1', '1,5') }, 'INVALID_VALUE', 'total.values.1'],
  [{ dueOn: date('equals', '03/04/2026') }, 'INVALID_VALUE', 'dueOn.dateFrom'],
  [{ dueOn: date('equals', '2026-03-04 12:00:00') }, 'INVALID_VALUE', 'dueOn.dateFrom'],
  [{ placedAt: date('equals', '2026-03-04T12:00:00Z') }, 'INVALID_VALUE', 'placedAt.dateFrom'],
  [{ filterType: 'join', type: 'AND', conditions: [text('blank')] }, 'INVALID_FILTER', 'conditions.0.colId'],
])('%j is refused', (filterModel, code, path) => {
  expect(fault(() => read({ filterModel }))).toBe(`${code} filterModel.${path}`);
});

test.each([
  [{ groupKeys: ['a'] }, 'UNSUPPORTED groupKeys'],
  [{ sortModel: [{ colId: 'total', sort: 'asc', type: 'absolute' }] }, 'UNSUPPORTED sortModel.0.type'],
  [{ startRow: 10, endRow: 5 }, 'INVALID_VALUE endRow'],
  [{ note: text('blank') }, 'INVALID_FILTER'],
])('the request %j is refused', (request, expected) => {
  expect(fault(() => read(request))).toBe(expected);
});

describe('the quick filter of a state', () => {
  const paths = ['note', 'quantity', 'dueOn'];
  const inNote = (word) => caseless('note', 'contains', word);

  test('finds each word in some column, beside the other filters', () => {
    const state = { quickFilter: { text: ' rope  7' }, filter: { filterModel: { paid: text('true') } } };
    expect(read(state, { paths }).filter).toEqual(
      and(is('paid', 'eq', true), inNote('rope'), or(inNote('7'), is('quantity', 'eq', 7))),
    );
  });

  test('leaves out hidden columns', () => {
    const state = { quickFilter: { text: '7' }, columnVisibility: { hiddenColIds: ['quantity'] } };
    expect(read(state, { paths }).filter).toEqual(inNote('7'));
  });

  test('asks for nothing without words, and refuses what is no text or too much', () => {
    expect(read({ quickFilter: { text: ' ' } })).toEqual({});
    expect(fault(() => read({ quickFilter: { text: 7 } }))).toBe('INVALID_VALUE quickFilter.text');
    expect(fault(() => read({ quickFilter: { text: [...Array(9000).keys()].join(' ') } }))).toMatch(
      /^TOO_LARGE/,
    );
  });
});

describe('a week', () => {
  const thisWeek = (options?) =>
    read({ filterModel: { dueOn: date('thisWeek') } }, { now: new Date('2026-03-04T12:00Z'), ...options })
      .filter;

  afterEach(() => {
    Reflect.deleteProperty(globalThis, 'window');
    jest.restoreAllMocks();
  });

  test("starts as in the browser's first language, unless it is told otherwise", () => {
    Object.assign(globalThis, { window: { navigator: { languages: ['en-US', 'fi'] } } });
    // Node 20 does not know the weeks of a locale.
    const locale = (language) => ({ getWeekInfo: () => ({ firstDay: language === 'en-US' ? 7 : 1 }) });
    jest.spyOn(Intl, 'Locale').mockImplementation(locale as any);
    expect(thisWeek()).toEqual(is('dueOn', 'between', ['2026-03-01', '2026-03-07']));
    expect(thisWeek({ firstDayOfWeek: 1 })).toEqual(is('dueOn', 'between', ['2026-03-02', '2026-03-08']));
  });

  test('starts on Monday outside a browser', () => {
    expect(thisWeek()).toEqual(is('dueOn', 'between', ['2026-03-02', '2026-03-08']));
  });
});

test('a set of more days than maxRules allows is refused where it stands, before its rules are made', () => {
  const days = set('2026-03-04', '2026-03-05', '2026-03-06');
  expect(fault(() => read({ filterModel: { placedAt: days } }, { maxRules: 2 }))).toBe(
    'TOO_LARGE filterModel.placedAt.values',
  );
});
