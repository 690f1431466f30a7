import { fromQueryBuilder } from 'plainql/filter';
import { refusal } from '../../support/refusal';
import { and, fault, fields, is, isNull, notNull, or } from './fields';

const rule = (field, operator, value?, more?) => ({ field, operator, value, ...more });
const read = (query, options?) => fromQueryBuilder(query, { fields, ...options });
const all = (...rules) => ({ combinator: 'and', rules });
const [a, b, c] = [1, 2, 3].map((value) => rule('quantity', '=', value));
const [A, B, C] = [1, 2, 3].map((value) => is('quantity', 'eq', value));

test.each([
  [rule('total', '>=', ' 4.5 '), is('total', 'gte', 4.5)],
  [rule('title', '!=', 'a'), is('title', 'ne', 'a')],
  [rule('note', '!=', 'a'), and(is('note', 'ne', 'a'), notNull('note'))],
  [rule('customer.name', '!=', 'a'), and(is('customer.name', 'ne', 'a'), notNull('customer.name'))],
  [rule('note', 'BEGINSWITH', '50%'), is('note', 'startsWith', '50%')],
  [rule('note', '=', 42), is('note', 'eq', '42')],
  [rule('note', '=', '', { disabled: true }), is('note', 'eq', '')],
  [rule('note', 'in', 'a\\,b, c, ,'), is('note', 'in', ['a,b', 'c'])],
  [rule('serial', 'in', ['9007199254740993', 1n]), is('serial', 'in', ['9007199254740993', '1'])],
  [rule('total', 'between', '10,2,7'), is('total', 'between', [10, 2])],
  [rule('placedAt', '<', new Date(0)), is('placedAt', 'lt', '1970-01-01T00:00:00.000Z')],
  [rule('placedAt', '=', '2026-03-04'), is('placedAt', 'eq', '2026-03-04')],
  [rule('status', 'contains', 'ID'), is('status', 'in', ['PAID', 'VOID'])],
  [rule('customer', 'null'), isNull('customer')],
  [rule('items.sku', '=', 'a'), is('items.sku', 'eq', 'a')],
  [rule('items.sku', '!=', 'a'), is('items', 'some', and(is('sku', 'ne', 'a'), notNull('sku')))],
  [{ ...all(rule('items.sku', '=', 'a')), not: true }, { not: is('items.sku', 'eq', 'a') }],
  [{ rules: [a, 'or', b, 'and', c] }, or(A, and(B, C))],
  [{ rules: [a, 'or', { ...b, muted: true }, 'and', c] }, and(A, C)],
])('case %# gives the filter that a person would write', (part, filter) => {
  expect(read(all(part))).toStrictEqual({ filter });
});

test('and binds before xor, and xor before or', () => {
  const grouped = { combinator: 'or', rules: [c, { combinator: 'xor', rules: [a, all(b, c)] }] };
  expect(read({ rules: [c, 'or', a, 'xor', b, 'and', c] })).toEqual(read(grouped));
});

test.each([
  rule('~', '=', 1),
  rule('total', '~', 1),
  rule('total', 'in', ' , '),
  rule('total', 'notIn', []),
  rule('total', 'between', '1,'),
  rule('total', 'notBetween', [1]),
  rule('gone', '=', 1, { muted: true }),
  { ...all(b), muted: true },
])('%j is skipped', (part) => {
  expect(read({ combinator: 'or', rules: [part, a] })).toEqual({ filter: A });
  expect(read(all(part))).toStrictEqual({});
});

test.each([
  [rule('gone', '=', 1), 'UNKNOWN_FIELD rules.1.field'],
  [rule('constructor', '=', 1), 'UNKNOWN_FIELD rules.1.field'],
  [rule('total', '__proto__', 1), 'INVALID_FILTER rules.1.operator'],
  [rule('total', 'contains', '1'), 'UNSUPPORTED rules.1.operator'],
  [rule('items', '=', 1), 'UNSUPPORTED rules.1.operator'],
  [rule('total', '=', ''), 'INVALID_VALUE rules.1.value'],
  [rule('total', '=', '1,5'), 'INVALID_VALUE rules.1.value'],
  [rule('dueOn', '=', '03/04/2026'), 'INVALID_VALUE rules.1.value'],
  [rule('note', '=', { _neq: '' }), 'INVALID_VALUE rules.1.value'],
  [rule('total', 'in', [1, null]), 'INVALID_VALUE rules.1.value.1'],
  [rule('total', 'in', {}), 'INVALID_FILTER rules.1.value'],
  [rule('note', '=', 'title', { valueSource: 'field' }), 'UNSUPPORTED rules.1.valueSource'],
  [rule('note', '=', 'a', { lhs: {} }), 'UNSUPPORTED rules.1.lhs'],
  [rule('items', '=', all(), { match: { mode: 'some' } }), 'UNSUPPORTED rules.1.match'],
  [{ combinator: 'nand', rules: [] }, 'INVALID_FILTER rules.1.combinator'],
  [{ ...all(a), not: 'false' }, 'INVALID_FILTER rules.1.not'],
  [{ rules: [a, b] }, 'INVALID_FILTER rules.1.rules.1'],
  [{ rules: [a, 'or'] }, 'INVALID_FILTER rules.1.rules.1'],
  ['or', 'INVALID_FILTER rules.1'],
])('%j is refused', (part, expected) => {
  expect(fault(() => read(all(a, part)))).toBe(expected);
});

test('a refusal names the rule, the cause and the way out', () => {
  expect(refusal(() => read(all(rule('total', 'contains', '1')))).message).toBe(
    'rules.0.operator: "contains" does not apply to total, which is of type Float. Take it out of the UI, or change the field.',
  );
});

test('xor stays in proportion, or is refused', () => {
  const chain = (length) => ({ combinator: 'xor', rules: Array(length).fill(a) });
  expect(JSON.stringify(read(chain(16))).match(/"field"/g)).toHaveLength(16 * 16);
  expect(fault(() => read(chain(17)))).toBe('UNSUPPORTED rules');
  let nested: object = a;
  for (let depth = 0; depth < 25; depth++) nested = { combinator: 'xor', rules: [b, nested] };
  expect(refusal(() => read(nested)).code).toBe('UNSUPPORTED');
});

test('limits hold, also for the items of a comma list', () => {
  expect(fault(() => read(all(a, b, c), { maxRules: 2 }))).toBe('TOO_LARGE');
  expect(fault(() => read(all(rule('total', 'in', '1,'.repeat(2e5)))))).toBe('TOO_LARGE rules.0.value');
});
