import { EnumType } from 'plainql';
import { theGraph, toArgs } from 'plainql/filter';
import { refusal } from '../../support/refusal';
import { each, open, rule, typed } from '../lists/schemas';

const operators = (name: string, type: string, suffixes = ' _not _gt _gte _lt _lte') =>
  each(suffixes, (suffix) => `${name}${suffix}: ${type}`);

const SDL = `
  scalar Int8 enum OrderDirection { asc desc } enum Aggregation_interval { hour day } enum Kind { buy sell }
  type Swap { id: ID! amount_in: Int! fee_not: Int! opted_in: Boolean! kind: Kind! owner: Swap! twin: Swap token_in: Swap }
  input Swap_filter { ${typed('and or', '[Swap_filter]')} ${operators('id', 'ID')}
    ${operators('amount_in', 'Int')} ${operators('fee_not', 'Int')} ${typed('amount_in_in fee_not_in', '[Int!]')}
    ${operators('opted_in', 'Boolean', ' _not')} ${typed('owner token_in token_in_not', 'String')}
    ${typed('owner_ twin_ token_in_', 'Swap_filter')} }
  enum Swap_orderBy { id kind owner owner__id owner__kind owner__amount_in twin twin__id }
  type Volume { id: Int8! sum: Int! } input Volume_filter { ${operators('sum', 'Int', ' _gt _lt')} or: [Volume_filter] }
  type Query {
    swaps(where: Swap_filter, orderBy: Swap_orderBy, orderDirection: OrderDirection, first: Int, skip: Int): [Swap!]!
    volumes(where: Volume_filter, interval: Aggregation_interval!, first: Int, skip: Int): [Volume!]!
  }`;
const { print } = open(SDL, 'swaps');
const sortedBy = (field: string) => print({ sort: [{ field, direction: 'asc' }] });

test.each([
  [rule('amount_in', 'eq', 3), '{amount_in_gte: 3, amount_in_lte: 3}'],
  [rule('amount_in', 'in', [3]), '{amount_in_gte: 3, amount_in_lte: 3}'],
  [rule('amount_in', 'ne', 3), '{amount_in_not: 3}'],
  [rule('fee_not', 'in', [3]), '{fee_not_gte: 3, fee_not_lte: 3}'],
  [rule('fee_not', 'ne', 3), '{or: [{fee_not_lt: 3}, {fee_not_gt: 3}]}'],
  [rule('opted_in', 'eq', true), '{opted_in_not: false}'],
  [rule('token_in.id', 'eq', 'a'), '{token_in_: {id: "a"}}'],
])('a name that ends as an operator does: %j', (filter, where) => {
  expect(print({ filter })).toContain(`where: ${where},`);
});

test('such a name cannot be tested for null', () => {
  expect(refusal(() => print({ filter: rule('token_in', 'isNull') })).code).toBe('UNSUPPORTED');
});

test('a sort may pass through a to-one', () => {
  expect(sortedBy('owner.amount_in')).toContain('orderBy: owner__amount_in,');
});

test.each(['kind', 'owner.kind', 'owner.id', 'twin.id'])(
  'a sort by %s is refused, though the schema offers it',
  (field) => {
    expect(refusal(() => sortedBy(field)).code).toBe('UNSUPPORTED');
  },
);

test('an aggregation is a list', () => {
  expect(
    open(SDL, 'volumes').print({ filter: rule('sum', 'ne', 3) }, { args: { interval: new EnumType('day') } }),
  ).toContain('interval: day, where: {or: [{sum_lt: 3}, {sum_gt: 3}]}');
});

test('a BigDecimal that the server would round is refused', () => {
  const write = (value: string) =>
    toArgs({ filter: rule('price', 'eq', value) }, { dialect: theGraph, fields: { price: 'Decimal' } });
  const longest = `0.00${'1'.repeat(34)}000`;
  expect(write(longest)).toEqual({ where: { price: longest } });
  expect(refusal(() => write(`1.${'0'.repeat(33)}1`)).code).toBe('UNSUPPORTED');
});
