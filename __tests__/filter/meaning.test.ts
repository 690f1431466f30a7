import { matches } from 'plainql/filter';
import { holds } from '../support/property';
import { refusal } from '../support/refusal';
import { fields, makeRows, randomFilter, ZONE } from '../support/shop';

// The servers are held to `matches`, which shares its normal form with `toArgs`. So `matches` is held to this
// reading of the manual, which shares nothing.

const dayInZone = new Intl.DateTimeFormat('sv', { timeZone: ZONE });

function means(filter, row, shape) {
  if (filter.and) return filter.and.every((part) => means(part, row, shape));
  if (filter.or) return filter.or.some((part) => means(part, row, shape));
  if (filter.not) return !means(filter.not, row, shape);
  const { op, value, ignoreCase } = filter;
  const [name, ...rest] = filter.field.split('.');
  const [type, cell] = [shape[name], row?.[name] ?? null];
  const further = { ...filter, field: rest.join('.') };
  if (type.one && rest.length) return means(further, cell, type.one);
  if (type.many) {
    const passes = (child) => means(rest.length ? further : value, child, type.many);
    return rest.length || op === 'some'
      ? (cell ?? []).some(passes)
      : (cell ?? []).every((child) => passes(child) === (op === 'every'));
  }
  if (op === 'isNull') return (cell === null) === value;
  if (op === 'ne' || op === 'notIn') return !means({ ...filter, op: op === 'ne' ? 'eq' : 'in' }, row, shape);
  if (op === 'in') return value.some((item) => means({ ...filter, op: 'eq', value: item }, row, shape));
  if (op === 'between')
    return ['gte', 'lte'].every((op, end) => means({ ...filter, op, value: value[end] }, row, shape));
  if (cell === null) return false;
  const read = (text) =>
    type === 'BigInt'
      ? BigInt(text)
      : type === 'Decimal'
        ? Number(text)
        : ignoreCase
          ? text.toLowerCase()
          : text;
  const [a, b] = [
    type === 'DateTime' && value.length === 10 ? dayInZone.format(new Date(cell)) : read(cell),
    read(value),
  ];
  return (
    { eq: a === b, lt: a < b, lte: a <= b, gt: a > b, gte: a >= b }[op] ??
    a[op === 'contains' ? 'includes' : op](b)
  );
}

test('random filters mean what the manual says', () => {
  const { orders } = makeRows();
  holds(
    randomFilter,
    (filter) => {
      const selected = orders.map((row) => matches(filter, row, { fields, timeZone: ZONE }));
      expect(selected).toEqual(orders.map((row) => means(filter, row, fields)));
    },
    800,
  );
});

test.each<[string, unknown, string, unknown]>([
  ['Decimal', '1.10', 'eq', 1.1],
  ['Decimal', '0.1000000000000000000001', 'gt', '0.1'],
  ['Decimal', '1e3', 'eq', '1000.0'],
  ['Decimal', { toJSON: () => '-2' }, 'lt', '-1.5'],
  ['BigInt', 9007199254740993n, 'gt', '9007199254740992'],
  ['BigInt', '10', 'gt', 9],
  ['DateTime', '2026-03-04T12:00:00.123456+00:00', 'gt', '2026-03-04T12:00:00.123Z'],
  ['DateTime', new Date('2026-03-04T12:00Z'), 'eq', '2026-03-04 14:00+02'],
  ['DateTime', '2026-03-04T12:00Z', 'lte', '9999-12-31'],
  ['Date', new Date('2026-03-04'), 'eq', '2026-03-04'],
  ['ID', 7, 'eq', '7'],
  ['String', '😀', 'gt', '\uffff'],
  ['String', undefined, 'ne', 'a'],
])('a %s of %p is %s %p', (type, cell, op: any, value) => {
  const options = { fields: { x: type } };
  expect(matches({ field: 'x', op, value }, { x: cell }, options)).toBe(true);
  expect(matches({ not: { field: 'x', op, value } }, { x: cell }, options)).toBe(false);
});

test('the zone is that of the filter, not of the rows', () => {
  const options = { fields: { day: 'Date', at: 'DateTime' }, timeZone: 'America/New_York' };
  const row = { day: new Date('2026-03-04'), at: '2026-03-04T02:00:00' };
  expect(matches({ field: 'day', op: 'eq', value: '2026-03-04' }, row, options)).toBe(true);
  expect(matches({ field: 'at', op: 'eq', value: '2026-03-03' }, row, options)).toBe(true);
  expect(refusal(() => matches(undefined, Promise.resolve(row), options)).code).toBe('INVALID_VALUE');
});

test('what every object inherits is no value', () => {
  expect(matches({ field: 'constructor', op: 'isNull' }, {}, { fields: { constructor: 'String' } })).toBe(
    true,
  );
});

test('a row of the wrong shape is refused at its path', () => {
  const filter = { field: 'items.quantity', op: 'gt', value: 1 } as const;
  expect(refusal(() => matches(filter, { items: [{ quantity: 'many' }] }, { fields })).path).toEqual([
    'items',
    0,
    'quantity',
  ]);
  expect(refusal(() => matches(filter, { items: { nodes: [] } }, { fields })).path).toEqual(['items']);
});
