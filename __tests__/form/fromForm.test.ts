import { jsonToGraphQLQuery } from 'plainql';
import { hasura, matches, pgGraphql, restrict, toArgs, toListQuery } from 'plainql/filter';
import { fromForm } from 'plainql/form';
import { refusal } from '../support/refusal';
import { fields as shop } from '../support/shop';
import { issues } from './declared';

const fields = { ...shop, tags: { array: 'String' }, total_net: 'Float', sort: 'Int', details: 'Opaque' };
const orders = { dialect: hasura, fields };

const read = (values, options = {}) =>
  fromForm(typeof values === 'string' ? new URLSearchParams(values) : values, { ...orders, ...options });
const rule = (field, op, value) => ({ field, op, value });

test.each([
  'status=&title=+&total_gte=&q=&sort=&page=&perPage=&tags[]=&customer=&details=&total_between=&total_between=',
  'utm_source=mail&after=login&customer.nickname=x&_=1&totally=1&=1&__proto__[title]=x&constructor=x',
  { status: [], title: null, note: undefined, customer: { __typename: 'Customer' }, items: [] },
])('%j asks for nothing', (values) => expect(read(values)).toEqual({}));

test.each([
  ['quantity=0', rule('quantity', 'eq', 0)],
  [{ paid: false }, rule('paid', 'eq', false)],
  [{ title: 123 }, rule('title', 'eq', '123')],
  ['title=a,+b', rule('title', 'eq', 'a, b')],
  ['paid=on', rule('paid', 'eq', true)],
  ['paid=off&paid=on', rule('paid', 'eq', true)],
  ['paid=true&paid=false', rule('paid', 'in', [true, false])],
  ['status=OPEN&status=&status=PAID', rule('status', 'in', ['OPEN', 'PAID'])],
  ['status[]=OPEN&status[]=PAID', rule('status', 'in', ['OPEN', 'PAID'])],
  ['status[0]=OPEN&status[1]=PAID', rule('status', 'in', ['OPEN', 'PAID'])],
  [{ status: { 0: 'OPEN', 30: 'PAID' } }, rule('status', 'in', ['OPEN', 'PAID'])],
  [{ status_ne: ['OPEN', 'PAID'] }, rule('status', 'notIn', ['OPEN', 'PAID'])],
  ['status_in=OPEN', rule('status', 'in', ['OPEN'])],
  [
    'title_contains=a&title_contains=b',
    { or: [rule('title', 'contains', 'a'), rule('title', 'contains', 'b')] },
  ],
  ['tags=red', rule('tags', 'hasAny', ['red'])],
  ['tags_hasAll=red&tags_hasAll=blue', rule('tags', 'hasAll', ['red', 'blue'])],
  ['total[gte]=5', rule('total', 'gte', 5)],
  ['total_net=5', rule('total_net', 'eq', 5)],
  ['total_net_lt=5', rule('total_net', 'lt', 5)],
  ['total_between[1]=9&total_between[0]=5', rule('total', 'between', [5, 9])],
  [{ total_between: [null, 9] }, rule('total', 'lte', 9)],
  ['sort_eq=1', rule('sort', 'eq', 1)],
  ['serial=9007199254740993', rule('serial', 'eq', '9007199254740993')],
  ['placedAt_gte=today-7d', rule('placedAt', 'gte', 'today-7d')],
  [{ placedAt_lt: new Date(0) }, rule('placedAt', 'lt', '1970-01-01T00:00:00.000Z')],
  ['note_isNull=false', rule('note', 'isNull', false)],
  ['customer_isNull=on', rule('customer', 'isNull', true)],
  ['customer[name]=Ann', rule('customer.name', 'eq', 'Ann')],
  [{ customer: { age_gt: 3 } }, rule('customer.age', 'gt', 3)],
  [{ items: [{ sku: 'a' }, { sku: 'b' }] }, rule('items.sku', 'in', ['a', 'b'])],
  ['items_none=on', rule('items', 'none', { and: [] })],
  [
    'items_some.sku=a&items[some][quantity_gt]=1',
    rule('items', 'some', { and: [rule('sku', 'eq', 'a'), rule('quantity', 'gt', 1)] }),
  ],
  ['_count.items_gte=2', rule('_count.items', 'gte', 2)],
])('%j', (values, filter) => expect(read(values, { dialect: undefined })).toEqual({ filter }));

test('FormData is read too, and an empty file input is blank', () => {
  const values = new FormData();
  values.append('quantity', '3');
  values.append('title', new File([], ''));
  expect(read(values)).toEqual({ filter: rule('quantity', 'eq', 3) });
});

test("a day is the whole of the user's day, and a time is on the user's clock", () => {
  const list = { fields, timeZone: 'Europe/Helsinki' };
  const instants = [
    '2026-03-28T21:59:59Z',
    '2026-03-28T22:00:00Z',
    '2026-03-29T20:59:59Z',
    '2026-03-29T21:00:00Z',
  ];
  const found = (text) => instants.map((placedAt) => matches(read(text, list).filter, { placedAt }, list));
  expect(found('placedAt=2026-03-29')).toEqual([false, true, true, false]);
  expect(found('placedAt_lte=2026-03-29')).toEqual([true, true, true, false]);
  expect(found('placedAt_gte=2026-03-29T23:59')).toEqual([false, false, true, true]);
});

test('q, sort, page and perPage', () => {
  expect(read('q=a+b&sort=-placedAt,+num&sort=customer.name&page=3&perPage=20')).toEqual({
    search: 'a b',
    sort: [
      { field: 'placedAt', direction: 'desc' },
      { field: 'num', direction: 'asc' },
      { field: 'customer.name', direction: 'asc' },
    ],
    page: { limit: 20, offset: 40 },
  });
  expect(read('page=2')).toEqual({ page: { limit: 25, offset: 25 } });
  expect(read('', { perPage: 10 })).toEqual({ page: { limit: 10 } });
});

describe('inputs', () => {
  const inputs = {
    min: { field: 'total', op: 'gte' },
    who: { field: 'customer.name', op: 'contains', ignoreCase: true, refuse: '[%_]' },
    unpaid: { field: 'paid', op: 'ne', value: true },
    state: { field: 'status', values: { OPEN: 'new' } },
    except: { field: 'status', op: 'ne', dropsNulls: true },
    goto: { field: 'num', alone: true },
    'filter[*]': {},
    'from_*': { op: 'gte' },
    text: 'search',
    p: 'page',
    title: null,
  };
  test.each([
    ['min=5&title=x', { filter: rule('total', 'gte', 5) }],
    ['who=ann', { filter: { ...rule('customer.name', 'contains', 'ann'), ignoreCase: true } }],
    ['unpaid=0&unpaid=1', { filter: rule('paid', 'ne', true) }],
    ['unpaid=0', {}],
    ['state=new&state=PAID', { filter: rule('status', 'in', ['OPEN', 'PAID']) }],
    ['except=VOID', { filter: { and: [rule('status', 'ne', 'VOID'), rule('status', 'isNull', false)] } }],
    ['min=5&goto=7', { filter: rule('num', 'eq', 7) }],
    ['filter[customer][age]=3&filter[x]=1', { filter: rule('customer.age', 'eq', 3) }],
    ['from_dueOn=2026-03-04', { filter: rule('dueOn', 'gte', '2026-03-04') }],
    ['text=a&p=2', { search: 'a', page: { limit: 25, offset: 25 } }],
  ])('%s', (text, view) => expect(read(text, { inputs })).toEqual(view));

  test.each([
    ['min=cheap', 'min'],
    ['who=50%25', 'who'],
    ['from_dueOn=soon', 'from_dueOn'],
    ['p=0', 'p'],
    ['q=a&text=b', 'text'],
  ])('the error for %s names %s', (text, name) =>
    expect(refusal(() => read(text, { inputs })).path).toEqual([name]),
  );

  test.each([
    [[]],
    [{ min: 'total' }],
    [{ min: { field: 'totl' } }],
    [{ min: { field: 'total', opp: 'gte' } }],
    [{ x: 'param' }],
  ])('%j is refused', (inputs) => expect(refusal(() => read('', { inputs })).code).toBe('INVALID_OPTION'));
});

test.each([
  ['total_gt3=5', 'total_gt3', /"gt3" is not an operator for total/],
  ['total_over=', 'total_over', /not an operator/],
  ['status_gte=OPEN', 'status_gte', /not an operator/],
  ['total[from]=5', 'total[from]', /not an operator/],
  ['customer=3', 'customer', /is a relation/],
  ['status[]=OPEN&status[]=LOST', 'status[]', /one of OPEN, PAID, VOID/],
  ['status=OPEN,PAID', 'status', /not valid/],
  [{ num: 1, customer: { age: 'old' } }, 'customer.age', /not valid/],
  ['num=1&placedAt_gte=04/03/2026', 'placedAt_gte', /a date/],
  ['total_between=5', 'total_between', /two ends/],
  ['items_every=on', 'items_every', /needs a column/],
  ['sort=-nothing', 'sort', /not a field/],
  ['page[size]=5', 'page[size]', /one value/],
  ['page=0', 'page', /1 or more/],
  ['page=1&page=2', 'page', /2 values/],
  ['page=2000000000', 'page', /not valid/],
  ['perPage=5000', 'perPage', /maxPageSize/],
])('the error for %j names %s', (values, name, cause) => {
  const { path, message } = refusal(() => read(values));
  expect([path, message.startsWith(`${name}: `)]).toEqual([[name], true]);
  expect(message).toMatch(cause);
});

test('so does a rule that the server cannot express, unless it is for a scan', () => {
  const values = 'num=1&customer.name=Ann';
  expect(refusal(() => read(values, { dialect: pgGraphql }))).toMatchObject({
    code: 'UNSUPPORTED',
    path: ['customer.name'],
  });
  expect(read(values, { dialect: pgGraphql, scan: 100 }).filter).toHaveProperty('and.length', 2);
});

test('a restricted list has no other columns', () => {
  const list = restrict(orders, ['title', 'customer.name']);
  const view = read('note=a&customer.age=3&_count.items=1&q=x', list);
  expect(JSON.stringify(toArgs(view, list))).toBe('{"where":{"title":{"_ilike":"%x%"}}}');
  expect(refusal(() => read('sort=note', list)).path).toEqual(['sort']);
});

describe('a declared list', () => {
  const argsFor = (text, list: any = issues) => {
    const { query } = toListQuery(fromForm(new URLSearchParams(text), list), list);
    return query.query.issues['__args'];
  };
  const printed = (args) =>
    Object.keys(args)
      .sort()
      .map((key) => jsonToGraphQLQuery({ f: { __args: { [key]: args[key] } } }).slice(3, -1));

  test('has its search, its params and its cursor read', () => {
    const text =
      'q=a+b&state=OPEN&archived=0&archived=on&scopes[]=MINE&near[lat]=1.5&near[lon]=2&after=abc&perPage=5';
    expect(printed(argsFor(text))).toEqual([
      'after: "abc"',
      'archived: true',
      'first: 5',
      'near: {lat: 1.5, lon: 2}',
      'scopes: [MINE]',
      'states: [OPEN]',
      'text: "a b"',
    ]);
    expect(Object.keys(argsFor('q=&archived=&scopes=&near.lat=&near.lon='))).toEqual(['first']);
  });

  test('has no param that restrict leaves out', () => {
    expect(Object.keys(argsFor('archived=on', restrict(issues, ['id'])))).toEqual(['first']);
  });

  test.each([
    ['archived=maybe', 'archived'],
    ['scopes[]=YOURS', 'scopes[]'],
    ['near[lat]=1&near[lon]=east', 'near[lon]'],
    ['near[height]=1', 'near[height]'],
    ['state=OPEN&weight_gte=1', 'weight_gte'],
    ['state=OPEN&title_contains=a', 'title_contains'],
    ['sort=title', 'sort'],
    ['page=2', 'page'],
  ])('the error for %s names %s', (text, name) => expect(refusal(() => argsFor(text)).path).toEqual([name]));
});

test('the limits hold', () => {
  const circle: any = {};
  circle.customer = circle;
  expect(refusal(() => read(circle)).code).toMatch(/CYCLE/);
  expect(refusal(() => read('num=1&'.repeat(20), { maxNodes: 10 })).code).toBe('TOO_LARGE');
  expect(refusal(() => read('num=1&total=1&title=a', { maxRules: 2 }))).toMatchObject({
    code: 'TOO_LARGE',
    path: ['title'],
  });
  expect(read(`${'x_'.repeat(100_000)}=1`)).toEqual({});
  expect(read(JSON.parse('{"__proto__":{"num":1}}'))).toEqual({});
  expect(refusal(() => fromForm('num=1' as any, orders)).message).toContain('URLSearchParams');
});
